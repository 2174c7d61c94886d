/** Gives each name of a file one that ell's notation can write, and different names different ones. */
export class NameTable {
  private readonly keyOf: (name: string) => string;
  private readonly byKey = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  /** Names with one key are the same name, and are spelt as the first of them. */
  constructor(names: readonly string[], keyOf: (name: string) => string) {
    this.keyOf = keyOf;
    const spellings = new Map<string, string>();
    for (const name of names) if (!spellings.has(keyOf(name))) spellings.set(keyOf(name), name);
    // A name that needs no change must not lose its spelling to one that does.
    const isPlain = (name: string): number => Number(plainName(name) === name);
    for (const name of [...spellings.values()].sort((a, b) => isPlain(b) - isPlain(a))) {
      this.byKey.set(keyOf(name), this.fresh(plainName(name)));
    }
  }

  of(name: string): string {
    return this.byKey.get(this.keyOf(name))!;
  }

  /** `wish` if it is free, or else that with a number. */
  fresh(wish: string): string {
    let name = wish;
    let number = this.lastNumbers.get(wish) ?? 1;
    while (this.taken.has(name)) name = `${wish}_${++number}`;
    this.lastNumbers.set(wish, number);
    this.taken.add(name);
    return name;
  }
}

export function plainName(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/['′]/g, '_prime')
    .replace(/(?![A-Za-z])\p{L}/gu, (letter) => `u${letter.codePointAt(0)!.toString(16)}`)
    .replace(/\W+/g, '_')
    .replace(/^(?=\d|$)/, '_');
}
