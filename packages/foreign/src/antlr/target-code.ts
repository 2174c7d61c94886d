import { note, warning, type Diagnostic } from '@ellkit/core/internal';
import type { TargetCode } from './syntax.js';

const MOST_NOTES = 20;

const WORDING: Record<TargetCode['kind'], readonly [message: string, hint: string]> = {
  action: ['actions are not run', "in ell's notation, write each as { code }"],
  predicate: [
    'predicates count as true',
    "in ell's notation, write each as %test { code }, or use modes or %contextual",
  ],
  argument: [
    'arguments, return values and locals are left out',
    "in ell's notation, use attributes and LOCAL",
  ],
  superClass: ['the superClass is left out', "in ell's notation, put its code in GLOBAL"],
};

/** One warning for each kind of code, with its places. */
export function describeTargetCode(code: readonly TargetCode[]): Diagnostic[] {
  return Object.entries(WORDING).flatMap(([kind, [message, advice]]) => {
    const [first, ...others] = code.filter((each) => each.kind === kind);
    if (!first) return [];
    const unlisted = others.length - MOST_NOTES;
    const notes = others
      .slice(0, MOST_NOTES)
      .map(({ span }, at) =>
        note(
          span,
          at === MOST_NOTES - 1 && unlisted > 0
            ? `also here, and in ${unlisted} more places`
            : 'also here',
        ),
      );
    const hint = `ell import keeps such code as comments; ${advice}`;
    return warning(first.span, message, { code: `ignored-${kind.toLowerCase()}`, notes, hint });
  });
}
