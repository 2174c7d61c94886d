import {
  commentText,
  listOf,
  setPool,
  tokenNames,
  tokensIn,
  type CodeWriter,
  type ResolvedGrammar,
  type TokenSet,
} from '@ellkit/core/internal';

/** Larger remainders are written as unions. In full, n of them could take n² numbers. */
const MOST_LISTED = 12;

/** The symbols that the rest of a rule can use, with the way in which they came together. */
export interface Remainder {
  readonly symbols: TokenSet;
  readonly union?: { readonly rest: Remainder; readonly first: TokenSet };
}

export const NO_REMAINDER: Remainder = { symbols: 0n };

export function extended(rest: Remainder, first: TokenSet): Remainder {
  const symbols = rest.symbols | first;
  return symbols === rest.symbols ? rest : { symbols, union: { rest, first } };
}

function isShort(set: TokenSet): boolean {
  // Each round takes away the lowest member.
  for (let count = 0; count < MOST_LISTED && set !== 0n; count++) set &= set - 1n;
  return set === 0n;
}

function listed(set: TokenSet): string {
  return `yySetOf([${tokensIn(set).join(', ')}])`;
}

/** The constants for one kind of set, in the order of their definition. */
class Constants {
  private readonly prefix: string;
  private readonly sets = setPool();
  private readonly definitions: { name: string; value: string; set?: TokenSet }[] = [];

  constructor(prefix: string) {
    this.prefix = prefix;
  }

  find(set: TokenSet): string | undefined {
    return this.sets.has(set) ? this.nameOf(set) : undefined;
  }

  /** Without a `formula`, the members are listed, and a comment names them. */
  define(set: TokenSet, formula?: string): string {
    const name = this.nameOf(set);
    this.definitions.push(formula ? { name, value: formula } : { name, value: listed(set), set });
    return name;
  }

  private nameOf(set: TokenSet): string {
    return `${this.prefix}${this.sets.numberOf(set) + 1}`;
  }

  write(writer: CodeWriter, grammar: ResolvedGrammar): void {
    for (const { name, value, set } of this.definitions) {
      const members = set ? ` // ${commentText(listOf(tokenNames(grammar, set)))}` : '';
      writer.line(`const ${name} = ${value};${members}`);
    }
  }
}

/** Gives a constant to each set that the procedures ask for. Remainders refer to first sets. */
export class Sets {
  readonly firsts = new Constants('yyFirst');
  readonly remainders = new Constants('yyRemainder');

  first(set: TokenSet): string {
    return this.firsts.find(set) ?? this.firsts.define(set);
  }

  remainder(remainder: Remainder): string {
    const { remainders } = this;
    // A loop and not recursion, since the chain is as long as the rule.
    const unnamed: Remainder[] = [];
    let base = remainder;
    for (; !remainders.find(base.symbols) && !isShort(base.symbols); base = base.union!.rest) {
      unnamed.push(base);
    }
    let name = base.symbols && (remainders.find(base.symbols) ?? remainders.define(base.symbols));
    for (const { symbols, union } of unnamed.reverse()) {
      const added = isShort(union!.first) ? listed(union!.first) : this.first(union!.first);
      name = remainders.define(symbols, name ? `${name}.with(${added})` : added);
    }
    return name || listed(0n);
  }
}
