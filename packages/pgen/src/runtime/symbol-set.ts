/** A set of symbol types. A parser forms the same unions over and over, so they are remembered. */
export class SymbolSet {
  private readonly types: ReadonlySet<number>;
  private readonly unions = new Map<SymbolSet, SymbolSet>();

  constructor(types: readonly number[]) {
    this.types = new Set(types);
  }

  has(type: number): boolean {
    return this.types.has(type);
  }

  with(other: SymbolSet): SymbolSet {
    let union = this.unions.get(other);
    if (!union) {
      const added = [...other.types].filter((type) => !this.types.has(type));
      union = added.length > 0 ? new SymbolSet([...this.types, ...added]) : this;
      this.unions.set(other, union);
    }
    return union;
  }
}

/** A table that inherits no keys, so that `constructor` is a name like any other. */
export function symbolTable<Key extends string>(
  entries: readonly (readonly [Key, number])[],
): Record<string, number> & Record<Key, number> {
  const table = Object.create(null);
  for (const [key, type] of entries) table[key] = type;
  return table;
}
