// Kinds of random grammars, in the form that parts.ts describes. Each shrinks within its kind.
// In all of them every rule is reachable and derives a sentence.
import { leftRecursionIn } from '../oracles/left-recursion.js';
import { END, isName, productions, productiveNames, withoutEnd } from '../oracles/productions.js';
import { textbookSets } from '../oracles/sets.js';
import { LETTERS, printRules } from '../parts.js';
import { arbitraryOf, shownBy } from './arbitrary.js';
import { grow, seedling } from './grow.js';
import { reachableFrom, smallerGrammars } from './shrink.js';

const MOST_RULES = 12;

function derivesSentences(grammar, all = productions(grammar)) {
  const productive = productiveNames(all);
  if (!all.every((each) => each.every((symbol) => !isName(symbol) || productive.has(symbol))))
    return false;
  if (!all.some((production) => production.includes(END))) return true;
  const complete = new Set(withoutEnd(all).map(([name]) => name));
  return Object.keys(grammar).every((name) => complete.has(`#${name}:last`));
}

function isLL1(grammar) {
  const all = productions(grammar);
  return derivesSentences(grammar, all) && textbookSets(grammar, all).isLL1;
}

const leftRecursionOf = (grammar) => leftRecursionIn(productions(grammar, { actions: true }));

/** Whether a search can parse by the grammar, with its left-recursive calls where they may be. */
const canBeSearched = (leftRecursion) => (grammar) => {
  if (!derivesSentences(grammar)) return false;
  const { calls, isHidden, takesNoToken } = leftRecursionOf(grammar);
  const isAllowed = ({ from }) =>
    leftRecursion === 'anywhere' || (leftRecursion === 'outermost' && !/^#\d/.test(from));
  return !isHidden && !takesNoToken && calls.every(isAllowed);
};

function shrinking(draw, isSound) {
  const shown = (grammar) => shownBy((rules) => `\n${printRules(rules)}`, grammar);
  return arbitraryOf(
    (dice) => shown(draw(dice)),
    function* (grammar) {
      for (const smaller of smallerGrammars(grammar)) if (isSound(smaller)) yield shown(smaller);
    },
  );
}

/**
 * `alphabets` are the numbers of tokens to pick from. `start` grows the grammar first, under a
 * stricter condition. `isDone` asks for further steps.
 */
function grammarsOf({ alphabets, isSound, start, isDone = () => true, ...style }) {
  const draw = (dice) => {
    const letters = LETTERS.slice(0, dice.pick(alphabets));
    const steps = letters.length > 32 ? 50 + dice.below(30) : 4 + dice.below(dice.pick([20, 80]));
    const chosen = { ...style, letters, rules: MOST_RULES };
    const grammar = seedling(letters[0]);
    grow(grammar, dice, chosen, steps, start ?? isSound);
    while (!isDone(grammar)) grow(grammar, dice, chosen, 1, isSound);
    return grammar;
  };
  return shrinking(draw, isSound);
}

const FEW = [2, 3, 3, 4, 4, 6, 6, 10, 16, LETTERS.length];
const MANY = [4, 8, 12, 20, 26, LETTERS.length];

/** In the classic notation. It may be ambiguous, left-recursive in any way, or repeat nothing. */
export const anyGrammar = grammarsOf({ alphabets: [3, ...MANY], isSound: derivesSentences });

/** Small plain BNF over four tokens: much left recursion, shared prefixes and long lookahead. */
export const denseGrammar = shrinking(({ below, pick, some }) => {
  const names = ['ra', 'rb', 'rc', 'rd', 're'].slice(0, 2 + below(4));
  const symbols = [
    ...[...'aabbcd'].map((token) => ({ token })),
    ...names.map((call) => ({ call })),
  ];
  const way = () => ({ sequence: some(below(5), () => pick(symbols)) });
  for (;;) {
    const rules = names.map((name) => [name, { choice: some(1 + below(3), way) }]);
    const grammar = reachableFrom(names[0], Object.fromEntries(rules));
    if (Object.keys(grammar).length > 1 && derivesSentences(grammar)) return grammar;
  }
}, derivesSentences);

export const ll1Grammar = grammarsOf({ alphabets: MANY, isSound: isLL1 });

/** LL(1) but for one change, so that its conflicts are often of those that draw only a warning. */
export const nearlyLL1Grammar = grammarsOf({
  alphabets: MANY,
  start: isLL1,
  isSound: canBeSearched(),
  isDone: (grammar) => !isLL1(grammar),
});

/**
 * Any grammar that `%lookahead` takes: ambiguous, with shared prefixes.
 * `furtherForms` adds `?`, the lazy forms, `~` and `%eof`. `leftRecursion`, direct and indirect, has
 * its calls at the head of a rule's `'outermost'` alternatives, or `'anywhere'`, in brackets too.
 */
export const contextFreeGrammars = ({ furtherForms = true, leftRecursion } = {}) =>
  grammarsOf({
    alphabets: FEW,
    sharedPrefixes: true,
    furtherForms,
    leftRecursion,
    isSound: canBeSearched(leftRecursion),
    isDone: (grammar) => !leftRecursion || leftRecursionOf(grammar).calls.length > 0,
  });

export const contextFreeGrammar = contextFreeGrammars();
export const leftRecursiveGrammar = contextFreeGrammars({ leftRecursion: 'outermost' });
