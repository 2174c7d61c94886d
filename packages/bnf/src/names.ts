import { descendants, terminalsOf, type Grammar, type Reference } from '@ellkit/core/internal';

/** Every symbol that the grammar writes, wherever it stands. */
export function allReferences(grammar: Grammar): Reference[] {
  const inRules = grammar.rules
    .flatMap((rule) => [rule.name, ...descendants<Reference>(rule.body)])
    .flatMap((part) => {
      if (part.kind === 'sequence') return part.precedence ?? [];
      if (part.kind === 'any') return part.except;
      return part.kind === 'name' || part.kind === 'literal' ? part : [];
    });
  return [
    ...grammar.declarations.flatMap(terminalsOf),
    ...grammar.precedence.flatMap((level) => level.operators),
    ...grammar.start,
    ...inRules,
  ];
}

/** Hands out names that the grammar does not use. */
export class NameSupply {
  private readonly taken: Set<string>;
  private readonly lastNumbers = new Map<string, number>();

  constructor(grammar: Grammar) {
    this.taken = new Set(
      allReferences(grammar).flatMap((symbol) => (symbol.kind === 'name' ? symbol.name : [])),
    );
  }

  /** `wish` itself if it is free. */
  like(wish: string): string {
    if (this.taken.has(wish)) return this.numbered(wish);
    this.taken.add(wish);
    return wish;
  }

  /** The first free one of `stem_1`, `stem_2`, … */
  numbered(stem: string): string {
    let number = (this.lastNumbers.get(stem) ?? 0) + 1;
    while (this.taken.has(`${stem}_${number}`)) number++;
    this.lastNumbers.set(stem, number);
    this.taken.add(`${stem}_${number}`);
    return `${stem}_${number}`;
  }
}
