import type { Expression, Reference, Sequence } from './expression.js';
import type { SymbolUse } from './resolved.js';
import { descendants } from './walk.js';

/**
 * The names by which actions reach the attributes in one outermost alternative: `term1`, `term2`.
 * Literals have none. The left-hand side's is its name and 0.
 */
export function designators<Leaf extends Reference | SymbolUse>(
  alternative: Sequence<Leaf>,
): Map<Expression<Leaf>, string> {
  const counts = new Map<string, number>();
  const names = new Map<Expression<Leaf>, string>();
  for (const part of descendants<Leaf>(alternative)) {
    const written = 'written' in part ? part.written : part;
    if (written.kind !== 'name') continue;
    const count = (counts.get(written.name) ?? 0) + 1;
    counts.set(written.name, count);
    names.set(part, `${written.name}${count}`);
  }
  return names;
}
