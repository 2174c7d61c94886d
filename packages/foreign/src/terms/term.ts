import type { Commented, Span } from '@ellkit/core/internal';
import type { CharSet } from '@ellkit/scanner/internal';

/** A part of a rule in ABNF or EBNF. Unlike the core model, it has characters, counts and prose. */
export type Term = Commented & { readonly span: Span } & (
    | { readonly kind: 'name'; readonly name: string }
    | { readonly kind: 'text'; readonly text: string; readonly anyCase?: boolean }
    | { readonly kind: 'set'; readonly set: CharSet }
    | { readonly kind: 'prose'; readonly text: string }
    | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Term[] }
    | { readonly kind: 'repeat'; readonly body: Term; readonly min: number; readonly max: number }
    | { readonly kind: 'except'; readonly body: Term; readonly excepted: Term }
  );

export type TermOf<Kind extends Term['kind']> = Term & { readonly kind: Kind };

export interface Definition extends Commented {
  readonly name: TermOf<'name'>;
  readonly body: Term;
  readonly span: Span;
}

/** All the rules of a file, and the comments below the last. */
export interface Definitions {
  readonly definitions: readonly Definition[];
  readonly closing: readonly string[];
}

/** A term and all within it, in the order of the text. What is repeated no times is not there. */
export function termsIn(root: Term): Term[] {
  const found: Term[] = [];
  const visit = (term: Term): void => {
    found.push(term);
    if ('parts' in term) term.parts.forEach(visit);
    else if (term.kind === 'except') [term.body, term.excepted].forEach(visit);
    else if (term.kind === 'repeat' && term.max > 0) visit(term.body);
  };
  visit(root);
  return found;
}

export function namesIn(root: Term): TermOf<'name'>[] {
  return termsIn(root).filter((term) => term.kind === 'name');
}

/** The right-hand sides of each name. */
export function bodiesByName(
  definitions: readonly Definition[],
  keyOf = (name: string): string => name,
): Map<string, Term[]> {
  const bodies = new Map<string, Term[]>();
  for (const { name, body } of definitions) {
    const known = bodies.get(keyOf(name.name));
    if (known) known.push(body);
    else bodies.set(keyOf(name.name), [body]);
  }
  return bodies;
}
