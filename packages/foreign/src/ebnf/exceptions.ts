import { LIMITS, type Diagnostic } from '@ellkit/core/internal';
import { charactersOf, difference, union, type CharSet } from '@ellkit/scanner/internal';
import { attempt, Refusal } from '../terms/refusal.js';
import { bodiesByName, type Definition, type Term } from '../terms/term.js';

/** How far a set may lie behind names and brackets. The search is recursive. */
const DEEPEST = 500;

/** Replaces each `A - B` by the set of characters that it is. */
export function withoutExceptions(
  definitions: readonly Definition[],
  diagnostics: Diagnostic[],
): Definition[] {
  const bodies = bodiesByName(definitions);
  const setsByName = new Map<string, CharSet | undefined>();
  const unionOf = (terms: readonly Term[], depth: number): CharSet | undefined => {
    const sets = terms.map((term) => setOf(term, depth + 1));
    return sets.every((set) => set !== undefined) ? union(sets) : undefined;
  };
  const setOf = (term: Term, depth = 0): CharSet | undefined => {
    if (depth > DEEPEST) return undefined;
    switch (term.kind) {
      case 'set':
        return term.set;
      case 'text':
        return [...term.text].length === 1 ? charactersOf(term.text) : undefined;
      case 'choice':
        return unionOf(term.parts, depth);
      case 'except': {
        const [all, excepted] = [setOf(term.body, depth + 1), setOf(term.excepted, depth + 1)];
        return all && excepted && difference(all, excepted);
      }
      case 'name':
        if (!setsByName.has(term.name) && bodies.has(term.name)) {
          // A rule that leads back to itself finds this, and is no set.
          setsByName.set(term.name, undefined);
          setsByName.set(term.name, unionOf(bodies.get(term.name)!, depth));
        }
        return setsByName.get(term.name);
      default:
        return undefined;
    }
  };

  const replaced = (term: Term): Term => {
    if ('parts' in term) return { ...term, parts: term.parts.map(replaced) };
    if (term.kind === 'repeat') return { ...term, body: replaced(term.body) };
    if (term.kind !== 'except' && term.kind !== 'set') return term;
    const { span, comments } = term;
    const set = setOf(term);
    if (set?.length) return { kind: 'set', set, span, comments };
    if (set || term.kind === 'set') {
      throw new Refusal(span, 'no character is left in this set', undefined, 'empty-set');
    }
    throw new Refusal(
      (setOf(term.body) ? term.excepted : term.body).span,
      'A - B works only where both are sets of characters, and this is not one',
      "write the rule without '-', or leave the exception out and check it after parsing",
      'unsupported-exception',
    );
  };
  return definitions.map((definition) => {
    const canReport = diagnostics.length < LIMITS.syntaxErrors;
    const body = canReport ? attempt(diagnostics, () => replaced(definition.body)) : undefined;
    return { ...definition, body: body ?? definition.body };
  });
}
