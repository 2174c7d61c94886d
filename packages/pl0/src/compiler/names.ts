/** What a name stands for. */
export type Meaning =
  | { readonly kind: 'constant'; readonly value: number }
  | { readonly kind: 'variable'; readonly address: number }
  | { readonly kind: 'procedure'; readonly entry: Entry };

/** Where a call goes. It changes once, when the compiler reaches the procedure's statement. */
export interface Entry {
  address: number;
}

export type Declaration = Meaning & {
  readonly name: string;
  /** That of the declaring block. The program's is 0. */
  readonly level: number;
  /** The declaration of the same name that this one hides. */
  readonly hidden: Declaration | undefined;
};

/** The names that are visible at the current place. No operation depends on how many there are. */
export class Names {
  /** A name stays here when its block ends: to delete keys over and over slows a large map down. */
  readonly #visible = new Map<string, Declaration | undefined>();
  /** The visible spellings that have a capital, by their form in lower case. */
  readonly #capitalized = new Map<string, Set<string>>();
  readonly #openBlocks: Declaration[][] = [];

  get level(): number {
    return this.#openBlocks.length - 1;
  }

  openBlock(): void {
    this.#openBlocks.push([]);
  }

  closeBlock(): void {
    for (const { name, hidden } of this.#openBlocks.pop()!.reverse()) {
      this.#visible.set(name, hidden);
      if (!hidden) this.#capitalized.get(name.toLowerCase())?.delete(name);
    }
  }

  declare(name: string, meaning: Meaning): Declaration {
    const declaration = { name, level: this.level, hidden: this.find(name), ...meaning };
    this.#visible.set(name, declaration);
    this.#openBlocks.at(-1)!.push(declaration);
    const lower = name.toLowerCase();
    if (name !== lower) {
      this.#capitalized.set(lower, (this.#capitalized.get(lower) ?? new Set<string>()).add(name));
    }
    return declaration;
  }

  find(name: string): Declaration | undefined {
    return this.#visible.get(name);
  }

  /** The visible names that equal `name` but for case. */
  inAnyCase(name: string): string[] {
    const lower = name.toLowerCase();
    return [...(this.find(lower) ? [lower] : []), ...(this.#capitalized.get(lower) ?? [])];
  }

  *[Symbol.iterator](): Iterator<string> {
    for (const [name, declaration] of this.#visible) if (declaration) yield name;
  }
}
