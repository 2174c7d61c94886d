// Tokens, nonterminals and bars are known by number. A row is an index into `rows`.

/** What the parser can do next, at some place in its statements. */
export interface Prospect {
  /** The row of tokens that the productions in hand can take. */
  readonly takes: number;
  /** The nonterminals that they are building under the top bar. */
  readonly builds?: readonly number[];
  /** Those that need no more input, under the top bar and under the one beneath it. */
  readonly completes?: readonly number[];
  readonly exits?: readonly number[];
}

/** A place where a syntax error can be found. */
export interface Place extends Prospect {
  /** Nothing of the top bar's goal has been read here. */
  readonly atHead?: boolean;
  /** The token to make up, and the prospect after it. With `anyway` it stands for a whole group. */
  readonly insert?: { readonly token: number; readonly after: Prospect; readonly anyway?: boolean };
  /** A failed test leads here: the name and length of its rule, and its row of lookahead. */
  readonly tested?: { readonly rule: string; readonly length: number; readonly row: number };
}

export interface BarEntry<Group> {
  readonly goals: readonly number[];
  /** The left sides of the productions that seek the goals, and how much of them is read. */
  readonly builds: readonly number[];
  readonly prefix: number;
  /** The row of tokens that a goal can begin with, and the group that begins the search. */
  readonly first: number;
  readonly entry: Group;
}

/** A type a or type b subgroup: where DNt leads after `symbol`, when one of `bars` is on top. */
export interface Subgroup<Group> extends Prospect {
  readonly symbol: number;
  readonly bars: readonly number[];
  readonly group: Group;
}

export interface Spellings {
  readonly names: readonly string[];
  /** The words that messages use in place of some names, by token. */
  readonly aliases: Readonly<Record<number, string>>;
  /** The text of a token that is made up. */
  readonly samples: readonly string[];
}

export interface TableData<Group> extends Spellings {
  readonly nonterminals: number;
  /** Whether errors of tests and checks need to know where a phrase starts. */
  readonly hasConditions: boolean;
  readonly rows: readonly (readonly number[])[];
  readonly bars: readonly BarEntry<Group>[];
  readonly subgroups: readonly Subgroup<Group>[];
  readonly places: readonly Place[];
}

/** The tables of a parser, unpacked for quick access. */
export class UnpackedTables<Group> {
  readonly data: TableData<Group>;
  private readonly patterns: Uint8Array;
  private readonly transfers: Int32Array;
  private readonly tokenCount: number;
  private readonly symbolCount: number;

  constructor(data: TableData<Group>) {
    this.data = data;
    this.tokenCount = data.names.length;
    this.symbolCount = data.nonterminals;
    this.patterns = new Uint8Array(data.rows.length * this.tokenCount);
    this.transfers = new Int32Array(data.bars.length * this.symbolCount);
    data.rows.forEach((tokens, row) => {
      for (const token of tokens) this.patterns[row * this.tokenCount + token] = 1;
    });
    data.subgroups.forEach(({ symbol, bars }, index) => {
      for (const bar of bars) this.transfers[bar * this.symbolCount + symbol] = index;
    });
  }

  marks(row: number, token: number): boolean {
    return this.patterns[row * this.tokenCount + token] === 1;
  }

  subgroup(bar: number, symbol: number): Subgroup<Group> {
    return this.data.subgroups[this.transfers[bar * this.symbolCount + symbol]!]!;
  }
}
