import type { Choice, Expression, Item, Reference, Sequence } from './expression.js';
import type { SymbolUse } from './resolved.js';

type AnyLeaf = Reference | SymbolUse;

export function children<Leaf extends AnyLeaf>(
  part: Expression<Leaf>,
): readonly Expression<Leaf>[] {
  switch (part.kind) {
    case 'sequence':
      return part.items;
    case 'choice':
      return part.alternatives;
    case 'option':
    case 'repetition':
      return [part.body];
    case 'list':
      return [part.body, part.separator];
    default:
      return [];
  }
}

/** The part itself and all within it, in the order of the text. */
export function descendants<Leaf extends AnyLeaf>(root: Expression<Leaf>): Expression<Leaf>[] {
  const found: Expression<Leaf>[] = [];
  const visit = (part: Expression<Leaf>): void => {
    found.push(part);
    children(part).forEach(visit);
  };
  visit(root);
  return found;
}

/** A copy in which every node is new and every symbol is replaced. */
export function mapSymbols<Leaf>(root: Choice, replace: (symbol: Reference) => Leaf): Choice<Leaf> {
  const sequence = (part: Sequence): Sequence<Leaf> => ({ ...part, items: part.items.map(item) });
  const choice = (part: Choice): Choice<Leaf> => ({
    ...part,
    alternatives: part.alternatives.map(sequence),
  });
  const item = (part: Item): Item<Leaf> => {
    switch (part.kind) {
      case 'name':
      case 'literal':
        return replace(part);
      case 'action':
        return { ...part };
      case 'choice':
        return choice(part);
      case 'option':
        return { ...part, body: choice(part.body) };
      case 'repetition':
        return { ...part, body: item(part.body) };
      case 'list':
        return { ...part, body: item(part.body), separator: item(part.separator) };
    }
  };
  return choice(root);
}
