/** A set of symbol types. A parser forms the same unions over and over, so they are remembered. */
export class SymbolSet {
  /** One bit for each type, 32 to a word. */
  private readonly words: Int32Array;
  private readonly unions = new Map<SymbolSet, SymbolSet>();

  constructor(words: Int32Array) {
    this.words = words;
  }

  /** A scanner may give any type, even the `undefined` of a key that no table has. */
  has(type: number): boolean {
    return Number.isInteger(type) && ((this.words[type >> 5] ?? 0) & (1 << type)) !== 0;
  }

  with(other: SymbolSet): SymbolSet {
    let union = this.unions.get(other);
    if (!union) {
      const words = new Int32Array(Math.max(this.words.length, other.words.length));
      words.set(this.words);
      other.words.forEach((word, index) => (words[index]! |= word));
      union = words.every((word, index) => word === this.words[index])
        ? this
        : new SymbolSet(words);
      this.unions.set(other, union);
    }
    return union;
  }
}

/** The set of `types`, which are in ascending order. */
export function setOf(types: readonly number[]): SymbolSet {
  const words = new Int32Array(((types[types.length - 1] ?? -1) >> 5) + 1);
  for (const type of types) words[type >> 5]! |= 1 << type;
  return new SymbolSet(words);
}

/** A table that inherits no keys, so that `constructor` is a name like any other. */
export function symbolTable<Key extends string>(
  entries: readonly (readonly [Key, number])[],
): Record<string, number> & Record<Key, number> {
  const table = Object.create(null);
  for (const [key, type] of entries) table[key] = type;
  return table;
}
