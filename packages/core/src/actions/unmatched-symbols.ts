// A designator is one variable for the whole alternative. If its symbol was passed over, it is
// unset, or holds what an earlier round of a repetition left.
import { note, warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import { designators } from '../model/designators.js';
import type { Action, Expression, Name, Reference, Sequence } from '../model/expression.js';
import { sectionCode, type Grammar } from '../model/grammar.js';
import { children } from '../model/walk.js';
import type { CodeLanguage } from '../notation/code/dialects.js';
import type { RuleCode } from './rule-code.js';
import { undeclaredUses } from './unknown-designators.js';
import { usesOf } from './uses.js';
import { spanOf } from './words.js';

interface Doubt {
  readonly action: Action;
  readonly designator: string;
  readonly symbol: Name;
  /** The symbol and the action stand in one repetition. */
  readonly mayBeStale: boolean;
}

/** Gives the check for the actions of one alternative. */
export function unmatchedCheck(
  grammar: Grammar,
  language: CodeLanguage,
): (rule: RuleCode) => Diagnostic[] {
  const nonterminals = new Set(grammar.rules.map(({ name }) => name.name));
  const typed = new Set(grammar.rules.flatMap(({ name, type }) => (type ? name.name : [])));
  const everyLocal = sectionCode(grammar, 'LOCAL');

  return ({ alternative, actions, locals }) => {
    const codes = [...everyLocal, ...locals, ...actions.map(({ code }) => code)];
    const managed = new Map<string, boolean>();
    /** Code that assigns to a designator, or hands it down to its rule, takes care of it itself. */
    const isManaged = ({ designator, symbol }: Doubt): boolean => {
      const takesCare = (code: Action['code']): boolean => {
        if (!code.mentions.some(({ name }) => name === designator)) return false;
        const isAhead = nonterminals.has(symbol.name) && code.span.start < symbol.span.start;
        return usesOf(code, language, designator, true).some(
          ({ role, isArgument }) => role === 'write' || (isAhead && isArgument),
        );
      };
      if (!managed.has(designator)) managed.set(designator, codes.some(takesCare));
      return managed.get(designator)!;
    };

    return doubtsIn(alternative).flatMap((doubt) => {
      const { action, designator, symbol, mayBeStale } = doubt;
      if (isManaged(doubt)) return [];
      const isRecord = nonterminals.has(symbol.name) && !typed.has(symbol.name);
      const uses = usesOf(action.code, language, designator, isRecord || language !== 'typescript');
      const test = uses.find(({ role }) => role === 'test');
      // A test cannot tell this round's symbol from an earlier one.
      const culprit = test
        ? mayBeStale && !test.isConditional && test
        : uses.find(({ isConditional }) => !isConditional);
      if (!culprit || undeclaredUses(action.code, language, new Set([designator])).length === 0) {
        return [];
      }
      const outcome = mayBeStale ? "unset, or an earlier round's" : 'unset';
      const message = `${symbol.name} may not have matched here, so ${designator} may be ${outcome}`;
      return warning(spanOf(action.code, culprit.word), message, {
        code: 'unmatched-symbol',
        notes: [note(symbol.span, `this is ${designator}`)],
        hint: `use ${designator} in an action directly after its symbol, or use a label, as in  x=${symbol.name}, which tells whether it matched`,
      });
    });
  };
}

/** Each designator that an action names, but whose symbol is not on every path to it. */
function doubtsIn(alternative: Sequence): Doubt[] {
  const names = designators(alternative);
  const symbols = new Map([...names].map(([symbol, name]) => [name, symbol as Name]));
  const doubts: Doubt[] = [];
  /** The designators on the path so far, and the order in which they came. */
  const matched = new Set<string>();
  const trail: string[] = [];

  const maybe = (part: Expression, loop: Expression | undefined): void => {
    const { length } = trail;
    visit(part, loop);
    for (const name of trail.splice(length)) matched.delete(name);
  };
  const visit = (part: Expression, outermostLoop: Expression | undefined): void => {
    const repeats = part.kind === 'repetition' || part.kind === 'list';
    const loop = outermostLoop ?? (repeats ? part : undefined);
    if (part.kind === 'name') {
      matched.add(names.get(part)!);
      trail.push(names.get(part)!);
    } else if (part.kind === 'action') {
      for (const designator of new Set(part.code.mentions.map(({ name }) => name))) {
        const symbol = symbols.get(designator);
        if (!symbol || matched.has(designator)) continue;
        const { start } = symbol.span;
        const mayBeStale = loop !== undefined && loop.span.start <= start && start < loop.span.end;
        doubts.push({ action: part, designator, symbol, mayBeStale });
      }
    } else {
      children<Reference>(part).forEach((child, index) =>
        (isCertain(part, index) ? visit : maybe)(child, loop),
      );
    }
  };
  visit(alternative, undefined);
  return doubts;
}

/** Whether each match of `part` includes a match of its child at `index`. */
function isCertain(part: Expression, index: number): boolean {
  if (part.kind === 'choice') return part.alternatives.length === 1;
  if (part.kind === 'repetition') return part.minimum === 1;
  return part.kind === 'list' ? index === 0 : part.kind !== 'option';
}
