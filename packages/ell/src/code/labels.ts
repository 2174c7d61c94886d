import {
  significantTokens,
  type Code,
  type CodeLanguage,
  type Mention,
  type Node,
} from '@ellkit/core/internal';
import { labelledUses, usesIn, type Use } from '../ast/shapes.js';
import { actionsIn } from '../graph/attribute-use.js';

/** A label that the actions of its alternative name. */
export interface Label {
  readonly name: string;
  readonly uses: readonly Use[];
  readonly mentions: readonly Mention[];
  /** An action names it before its symbol, and so may give the symbol what it inherits. */
  readonly isPrepared: boolean;
  /** An action can meet it unmatched. */
  readonly isOptional: boolean;
}

/** A label that is one of the `keywords` is left out: where an action has that word, it is the keyword. */
export function labelsOf(alternative: Node, keywords: ReadonlySet<string>): Label[] {
  const labelled = labelledUses(alternative);
  const mentions = labelled.size > 0 ? actionsIn(alternative).flatMap((code) => code.mentions) : [];
  return [...labelled].flatMap(([name, uses]) => {
    const own = mentions.filter((mention) => mention.name === name);
    if (own.length === 0 || keywords.has(name)) return [];
    const { isEarly, isDoubtful } = readings(alternative, name);
    const isPrepared = isEarly && uses.every(({ kind }) => kind === 'call');
    return { name, uses, mentions: own, isPrepared, isOptional: isDoubtful && !isPrepared };
  });
}

/** Whether an action names the label before any of its symbols, and whether where none need have matched. */
function readings(alternative: Node, name: string): { isEarly: boolean; isDoubtful: boolean } {
  const found = { isEarly: false, isDoubtful: false };
  let isPassed = false;
  const round = (body: Node, before: boolean): boolean =>
    visit(body, before && !usesIn(body).some(({ label }) => label?.name === name));
  /** Returns whether the label has surely matched after the node. */
  const visit = (node: Node, before: boolean): boolean => {
    switch (node.kind) {
      case 'action':
        if (before || !node.code.mentions.some((mention) => mention.name === name)) return before;
        found.isDoubtful = true;
        found.isEarly ||= !isPassed;
        return false;
      case 'sequence':
        return node.items.reduce((matched, item) => visit(item, matched), before);
      case 'choice':
        return node.alternatives.map((each) => visit(each, before)).every(Boolean);
      case 'option':
        return visit(node.body, before) && before;
      case 'repetition':
        return round(node.body, before) && (before || node.minimum > 0);
      case 'list': {
        const afterBody = round(node.body, before);
        return round(node.separator, afterBody) && afterBody;
      }
      default:
        if (node.kind === 'end' || node.label?.name !== name) return before;
        return (isPassed = true);
    }
  };
  visit(alternative, false);
  return found;
}

const VALUE_WORDS = new Set(['this', 'null', 'true', 'false', 'super', 'import', 'new']);

/** Whether the code has the keyword `word` where only a variable can stand. */
export function usesAsVariable({ text }: Code, word: string, language: CodeLanguage): boolean {
  const tokens = significantTokens(text, language).map(({ start, end }) => text.slice(start, end));
  return tokens.some((token, at) => {
    const [previous = ';', next = ';'] = [tokens[at - 1], tokens[at + 1]];
    if (token !== word || previous === '.' || VALUE_WORDS.has(word)) return false;
    // In C a cast such as `(int)` looks like an argument.
    return (
      next === '.' ||
      (/^[=,(+[]$/.test(previous) && /^[;,\]]$/.test(next)) ||
      (language === 'typescript' && /^[=,(+]$/.test(previous) && /^[)?]$/.test(next))
    );
  });
}
