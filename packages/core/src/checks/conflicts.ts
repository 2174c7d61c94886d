import type { Analysis } from '../analysis/facts.js';
import {
  findConflicts,
  type AlternativeConflict,
  type ExitConflict,
} from '../analysis/conflicts.js';
import { InputFinder } from '../analysis/sentences.js';
import { tokenNames } from '../analysis/token-names.js';
import type { TokenSet } from '../analysis/token-set.js';
import { error, note, warning, type Diagnostic, type Note } from '../diagnostics/diagnostic.js';
import { listOf } from '../diagnostics/wording.js';
import { LIMITS } from '../limits.js';
import type { Nonterminal } from '../model/resolved.js';

/**
 * LL(1) conflicts: an error where a way can never be taken, else a warning.
 * Those of the rules in `faulty` would only repeat a fault that is already reported.
 */
export function checkConflicts(analysis: Analysis, faulty: ReadonlySet<Nonterminal>): Diagnostic[] {
  const conflicts = findConflicts(analysis).filter(({ rule }) => !faulty.has(rule));
  if (conflicts.length === 0) return [];
  const finder = new InputFinder(analysis);
  const names = (set: TokenSet): string => listOf(tokenNames(analysis.grammar, set));
  // Errors go first, so that the limit never leaves only warnings.
  const ranked = conflicts.toSorted((a, b) => Number(b.total) - Number(a.total));
  const shown = conflicts.length > LIMITS.conflicts ? ranked.slice(0, LIMITS.conflicts) : conflicts;
  const diagnostics = shown.map((conflict): Diagnostic => {
    const described =
      conflict.kind === 'alternative'
        ? describeAlternative(conflict, names)
        : describeExit(conflict, names, finder);
    const hint = `${described.hint}; or add %lookahead after TOKEN, and the parser looks further`;
    return { ...described, hint, example: finder.describe(conflict.target) };
  });
  const next = ranked[LIMITS.conflicts];
  if (!next) return diagnostics;
  const message = `there are more conflicts, here and elsewhere; only ${LIMITS.conflicts} are shown`;
  return [...diagnostics, warning(next.node.span, message, { code: 'too-many-conflicts' })];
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
      : 'factor out the common start, as in  a ( b | c )  for  a b | a c ',
  };
  return total
    ? error(
        node.span,
        `this alternative of ${rule.name} is never taken: an earlier one takes ${names(tokens)}`,
        { code: 'dead-alternative', ...details },
      )
    : warning(
        node.span,
        `this alternative of ${rule.name} loses ${names(tokens)} to an earlier one`,
        { code: 'alternative-conflict', ...details },
      );
}

const SUBJECTS = {
  option: 'option in',
  repetition: 'repetition in',
  list: 'list in',
  loop: 'call of',
};

const CURES = {
  option: 'it takes every token that could follow it; write  a [ a ]  for  [ a ] a ',
  repetition: 'end it with a token of its own, or write  a +  for  a * a ',
  list: "for a separator after the last item, write a rule such as  items : item [ ',' [ items ] ] . ",
  loop: 'let a token follow it that is no operator of its rule',
};

function describeExit(conflict: ExitConflict, names: Namer, finder: InputFinder): Diagnostic {
  const { kind, rule, node, tokens, total } = conflict;
  const subject = `this ${SUBJECTS[kind]} ${rule.name}`;
  const cause = `${names(tokens)} can both ${kind === 'option' ? 'start' : 'continue'} and follow it`;
  const notes = followerNotes(conflict, finder);
  if (total) {
    const fault = kind === 'option' ? 'is never skipped' : 'never ends';
    return error(node.span, `${subject} ${fault}: ${cause}`, {
      code: 'forced-part',
      notes,
      hint: CURES[kind],
    });
  }
  const outcome = kind === 'option' ? 'enters it' : 'continues it';
  return warning(node.span, `${subject} is ambiguous: ${cause}`, {
    code: 'ambiguous-part',
    notes,
    hint: `the parser ${outcome}, as for a dangling else; a closing token would remove the conflict`,
  });
}

function followerNotes({ node, target }: ExitConflict, finder: InputFinder): Note[] {
  const follower = finder.follower(node, target.token);
  // A dangling else follows itself, so the second place is the call that nests it.
  const call = follower === node ? finder.followedCall(node, target.token) : undefined;
  if (call) return [note(call.span, `it can stand at the end of this ${call.nonterminal.name}`)];
  return follower ? [note(follower.span, 'this can follow it')] : [];
}
