// The short ways to finish a text, by which the search knows what each state still owes.
import type { Bnf, GrammarSymbol } from '../grammar/productions.js';
import type { Ending } from '../runtime/recogniser.js';
import { popsBar, type Fpl, type Group } from '../statements/model.js';
import { orderedGroups } from '../statements/numbering.js';

/** A longer ending is cut short. The search then gives up at the end of the input, not before. */
const LONGEST_ENDING = 200;

/** For each group, the shortest ending for each nonterminal that it may be building. */
export function endingsOf(fpl: Fpl): Map<Group, Ending[]> {
  const sentences = shortestSentences(fpl.bnf);
  const endingsIn = ({ rivals }: Group): Ending[] => {
    const shortest = new Map<string, Ending>();
    // A group that tests the stack has yet to take the token that its descriptors stand after.
    for (const { top, statements } of rivals[0]!.top ? rivals : rivals.slice(0, 1)) {
      for (const statement of statements) {
        for (const { production, position } of statement.descriptors) {
          const head = [production.left.index, Number(popsBar(statement))];
          const rest = spell(production.right.slice(top ? position - 1 : position), sentences)!;
          const ending = [...head, ...rest.filter((token) => token !== 0)];
          const known = shortest.get(head.join());
          if (!known || ending.length < known.length) shortest.set(head.join(), ending);
        }
      }
    }
    return [...shortest.values()];
  };
  return new Map(orderedGroups(fpl).map((group) => [group, endingsIn(group)]));
}

type Sentences = Map<GrammarSymbol, readonly number[]>;

function shortestSentences({ productions }: Bnf): Sentences {
  const sentences: Sentences = new Map();
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const { left, right } of productions) {
      const tokens = spell(right, sentences);
      if (!tokens || tokens.length >= (sentences.get(left)?.length ?? Infinity)) continue;
      sentences.set(left, tokens);
      hasChanged = true;
    }
  }
  return sentences;
}

/** Nothing, while the sentence of one of the symbols is not known. */
function spell(symbols: readonly GrammarSymbol[], sentences: Sentences): number[] | undefined {
  const parts = symbols.map((each) =>
    each.kind === 'terminal' ? [each.index] : sentences.get(each),
  );
  return parts.every((part) => part !== undefined)
    ? parts.flat().slice(0, LONGEST_ENDING)
    : undefined;
}
