import type { Token } from '../scanner.js';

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
  readonly name: Token;
  /** That of the declaring block. The program's is 0. */
  readonly level: number;
  /** The declaration of the same name that this one hides. */
  readonly hidden: Declaration | undefined;
};

/** The names that are visible at the current place. No operation depends on how many there are. */
export class Names {
  /** By the name in lower case, and then by its exact spelling. */
  readonly #visible = new Map<string, Map<string, Declaration>>();
  readonly #openBlocks: Declaration[][] = [];

  get level(): number {
    return this.#openBlocks.length - 1;
  }

  openBlock(): void {
    this.#openBlocks.push([]);
  }

  closeBlock(): void {
    for (const { name, hidden } of this.#openBlocks.pop()!.reverse()) {
      const spellings = this.#visible.get(name.text.toLowerCase())!;
      if (hidden) spellings.set(name.text, hidden);
      else spellings.delete(name.text);
    }
  }

  declare(name: Token, meaning: Meaning): Declaration {
    const key = name.text.toLowerCase();
    const spellings = this.#visible.get(key) ?? new Map<string, Declaration>();
    const declaration = { name, level: this.level, hidden: spellings.get(name.text), ...meaning };
    this.#visible.set(key, spellings.set(name.text, declaration));
    this.#openBlocks.at(-1)!.push(declaration);
    return declaration;
  }

  find(name: string): Declaration | undefined {
    return this.inAnyCase(name).get(name);
  }

  /** The visible names that equal `name` but for case, by their spelling. */
  inAnyCase(name: string): ReadonlyMap<string, Declaration> {
    return this.#visible.get(name.toLowerCase()) ?? new Map();
  }

  *[Symbol.iterator](): Iterator<string> {
    for (const spellings of this.#visible.values()) yield* spellings.keys();
  }
}
