import type { Analysis } from '../analysis/analyse.js';
import {
  findConflicts,
  type AlternativeConflict,
  type ExitConflict,
} from '../analysis/conflicts.js';
import { InputFinder } from '../analysis/sentences.js';
import { tokenNames } from '../analysis/token-names.js';
import type { TokenSet } from '../analysis/token-set.js';
import { error, note, warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import { listOf } from '../diagnostics/wording.js';
import type { Node, Nonterminal } from '../model/resolved.js';

/** Finding an input reads much of the grammar, so only the first conflicts get one. */
const MOST_EXAMPLES = 200;

/**
 * LL(1) conflicts: an error where a way can never be taken, else a warning.
 * Those of the rules in `faulty` would only repeat a fault that is already reported.
 */
export function checkConflicts(analysis: Analysis, faulty: ReadonlySet<Nonterminal>): Diagnostic[] {
  const conflicts = findConflicts(analysis).filter(({ rule }) => !faulty.has(rule));
  if (conflicts.length === 0) return [];
  const finder = new InputFinder(analysis);
  const names = (set: TokenSet): string => listOf(tokenNames(analysis.grammar, set));
  return conflicts.map((conflict, count) => {
    const explained = count < MOST_EXAMPLES;
    const diagnostic =
      conflict.kind === 'alternative'
        ? describeAlternative(conflict, names)
        : describeExit(
            conflict,
            names,
            explained ? finder.follower(conflict.node, conflict.target.token) : undefined,
          );
    return { ...diagnostic, example: explained ? finder.describe(conflict.target) : undefined };
  });
}

type Namer = (set: TokenSet) => string;

function describeAlternative(conflict: AlternativeConflict, names: Namer): Diagnostic {
  const { rule, node, tokens, total, winners, target } = conflict;
  const details = {
    notes: winners
      .slice(0, 3)
      .map((winner) => note(winner.node.span, `this one takes ${names(winner.tokens)}`)),
    hint: target.followsNode
      ? 'an alternative that can be empty is also chosen by what follows it; put it last, or make the two differ'
      : 'factor out the common start, as in  a ( b | c )  for  a b | a c',
  };
  return total
    ? error(
        node.span,
        `this alternative of ${rule.name} is never taken: an earlier one takes ${names(tokens)}`,
        details,
      )
    : warning(
        node.span,
        `this alternative of ${rule.name} loses ${names(tokens)} to an earlier one`,
        details,
      );
}

function describeExit(
  conflict: ExitConflict,
  names: Namer,
  follower: Node | undefined,
): Diagnostic {
  const { kind, rule, node, tokens, total } = conflict;
  const subject = kind === 'loop' ? `this ${rule.name}` : `this ${kind} in ${rule.name}`;
  const cause = `${names(tokens)} can both ${kind === 'option' ? 'start' : 'continue'} and follow it`;
  const notes = follower ? [note(follower.span, 'this can follow it')] : [];
  if (total) {
    const hint = 'let something else follow it, or make the following part its last round';
    const fault = kind === 'option' ? 'is never skipped' : 'never ends';
    return error(node.span, `${subject} ${fault}: ${cause}`, {
      notes,
      hint: kind === 'option' ? 'move the option after the part that follows it' : hint,
    });
  }
  const outcome = kind === 'option' ? 'enters it' : 'continues it';
  return warning(node.span, `${subject} is ambiguous: ${cause}`, {
    notes,
    hint: `the parser ${outcome}, as for a dangling else; a closing token would remove the conflict`,
  });
}
