import { Pool, type Terminal } from '@ellkit/core/internal';
import type { Keyword, KeywordTable } from '../automaton/keywords.js';
import type { Read, Statement, Step } from '../code/statements.js';
import type { CharSet } from '../patterns/char-set.js';
import type { Phrase } from '../patterns/regular.js';
import type { Action } from '../rules/rule.js';

export type SimpleStatement = Extract<
  Statement,
  { kind: 'mark' | 'backUp' | 'retreat' | 'token' | 'comment' | 'reject' }
>;

/** The characters to step over before a token, and their test as text. */
export interface Blanks {
  readonly set: CharSet;
  readonly test: string;
  readonly remark: string;
}

/** What differs between the languages with braces. */
export interface Syntax {
  readonly equals: string;
  readonly differs: string;
  /** Whether blocks and loops can be named in a jump. If not, there is `goto`. */
  readonly hasLabelledJumps: boolean;
  /** The condition under which watched states have no failures to look out for. */
  readonly nothingFailed: string;
  /** Set if small values of `c` can be tested by a table of bits. */
  readonly table?: {
    /** It holds the values below this. */
    readonly size: number;
    /** The most comparisons that are as fast as the table. */
    readonly worth: number;
    holds(set: CharSet): string;
  };
  remark(text: string): string;
  character(value: number): string;
  /** Tests `c` against a set with too many ranges to compare. */
  among(set: CharSet): string;
  follows(phrase: Phrase): string;
  startsLine(): string;
  admits(terminal: Terminal): string;
  begin(read: Read, blanks?: Blanks): string[];
  step(step: Step): string[];
  /** A faster form for steps over `set`, if there is one. `leave` is the line that ends them. */
  run?(step: Step, set: CharSet, leave: string): string[] | undefined;
  simple(statement: SimpleStatement): string[];
  /** What the code returns for a match. */
  valueOf(action: Action): number;
  /** Tests the word that is being looked up, whose length and first character fit. */
  spells(keyword: Keyword): string;
}

/** Numbers tables of keywords. Modes that have the same words share one. */
export class KeywordPool {
  readonly items: KeywordTable[] = [];
  private readonly numbers = new Pool<unknown>();

  numberOf(table: KeywordTable): number {
    const words = table.keywords.map(({ action, text }) => [action.number, text]);
    const number = this.numbers.numberOf([table.host.number, words]);
    this.items[number] = table;
    return number;
  }
}
