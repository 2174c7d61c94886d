import type { Choice, Expression, Item, Name, Reference, Sequence } from './expression.js';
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

/** The symbols that a part names, those after `~` too, in the order of the text. */
export function referencesIn(root: Expression): Reference[] {
  return descendants<Reference>(root).flatMap((part) =>
    part.kind === 'any' ? part.except : part.kind === 'name' || part.kind === 'literal' ? part : [],
  );
}

/** The labels written in a part, in the order of the text. */
export function labelsIn(root: Expression): Name[] {
  return descendants<Reference>(root).flatMap((part) => ('label' in part && part.label) || []);
}

/**
 * A copy in which every node is new and every symbol is replaced. `label` is the symbol's own, or
 * that of its bracket.
 */
export function mapSymbols<Leaf>(
  root: Choice,
  replace: (symbol: Reference, label?: Name) => Leaf,
): Choice<Leaf> {
  const sequence = (part: Sequence, label?: Name): Sequence<Leaf> => ({
    ...part,
    items: part.items.map((each) => item(each, label)),
  });
  const choice = (part: Choice): Choice<Leaf> => ({
    ...part,
    alternatives: part.alternatives.map((each) => sequence(each, part.label)),
  });
  const item = (part: Item, outer?: Name): Item<Leaf> => {
    switch (part.kind) {
      case 'name':
      case 'literal':
        return replace(part, part.label ?? outer);
      case 'any': {
        const except = part.except.map((symbol) => replace(symbol));
        return { ...part, except, label: part.label ?? outer };
      }
      case 'action':
      case 'end':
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
