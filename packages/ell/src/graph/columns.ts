// The table as the numbers that the run-time reads. Sets are given by their numbers in a pool.
import {
  END_OF_INPUT,
  Pool,
  setKey,
  tokenSet,
  tokensIn,
  type Analysis,
  type Terminal,
  type TokenSet,
} from '@ellkit/core/internal';
import { ANY, DEAD_END, END_PLACE, FORK, GATE, type GraphTables } from '@ellkit/runtime';
import type { SoftKeywords } from './soft-keywords.js';
import type { CheckStep } from './steps.js';
import { TEST, type Table } from './table.js';

/** Numbers the sets of a parser's tables, each once. The empty set has the number 0. */
export class SetPool extends Pool<TokenSet> {
  /** The words of a set. It has room for the number after the last token, which is a fault. */
  readonly words: number;
  private readonly all: TokenSet;

  constructor(terminals: readonly Terminal[]) {
    super(setKey);
    this.words = wordCount(terminals.length);
    this.all = tokenSet(terminals.length + 1) - 1n;
    this.numberOf(0n);
  }

  override numberOf(set: TokenSet): number {
    return super.numberOf(this.finite(set));
  }

  /** The same set, if it is given by the tokens that it lacks. */
  finite(set: TokenSet): TokenSet {
    return set < 0n ? set & this.all : set;
  }

  toArray(): Int32Array {
    const { items, words } = this;
    const array = new Int32Array(items.length * words);
    items.forEach((set, number) => {
      for (const token of tokensIn(set)) array[number * words + (token >> 5)]! |= 1 << (token & 31);
    });
    return array;
  }
}

/** A set as `count` words of `bits` bits, the lowest first. `bits` is 16 or 32. */
export function wordsOf(set: TokenSet, count: number, bits = 32): number[] {
  const width = bits / 4;
  const digits = set.toString(16).padStart(count * width, '0');
  return Array.from({ length: count }, (_, word) => {
    const end = digits.length - word * width;
    return parseInt(digits.slice(end - width, end), 16);
  });
}

/** The words of a set over `terminals` tokens and the one after them. */
export function wordCount(terminals: number, bits = 32): number {
  return Math.ceil((terminals + 1) / bits);
}

/** The sets of classic recovery, by place: see `ClassicTables`. */
export interface ClassicColumns {
  readonly restart: number[];
  readonly expected: number[];
  readonly resume: number[];
  readonly forbidden: Record<number, number>;
}

export function classicColumns(
  { rows }: Table,
  pool: SetPool,
  { facts }: Analysis,
  keywords: SoftKeywords,
): ClassicColumns {
  const columns: ClassicColumns = { restart: [], expected: [], resume: [], forbidden: {} };
  // A soft keyword is listed only where the rules have it as a literal.
  const listed = (step: CheckStep): TokenSet => {
    if (keywords.hosts.size === 0 || step.kind === 'guard') return step.accepted;
    const { first, follow } = facts(step.node);
    return step.accepted & (first | follow | ~keywords.all);
  };
  rows.forEach(({ step }, place) => {
    const expected =
      step?.kind === 'token'
        ? facts(step.use).first
        : step && 'accepted' in step
          ? listed(step)
          : 0n;
    columns.restart.push(pool.numberOf(step?.restart ?? 0n));
    columns.expected.push(pool.numberOf(place === END_PLACE ? END_OF_INPUT : expected));
    columns.resume.push(step && 'resume' in step ? pool.numberOf(step.resume) : 0);
    if (step?.kind === 'guard') columns.forbidden[place] = pool.numberOf(step.forbidden);
  });
  return columns;
}

/** What a simulation reads. */
export interface GraphColumns extends Pick<GraphTables, 'soft'> {
  readonly links: number[];
  /** For each place, the first one from which the same tokens lead to the end of a rule. */
  readonly twins: readonly number[];
}

/**
 * With `sharesTails`, links lead to the first of all places that go on alike. Ways that come to the
 * same thing then have the same stacks, and a decision between them ends early.
 */
export function graphColumns(
  { rows }: Table,
  pool: SetPool,
  keywords: SoftKeywords,
  sharesTails: boolean,
): GraphColumns {
  const tails = new Map<string, number>();
  const twins: number[] = [];
  const twinOf = (place: number): number => twins[place] ?? place;
  const links: number[] = [];
  rows.forEach(({ kind, operand, next, tokens }, place) => {
    const set = tokens === undefined ? 0 : pool.numberOf(tokens);
    const leadsOn = kind === TEST || kind === FORK || kind === GATE;
    const link = [
      kind === TEST ? set : kind,
      kind === ANY ? set : leadsOn ? twinOf(operand) : operand,
      twinOf(next),
    ];
    links.push(link[0]!, link[1]!, link[2]!);
    // Each gate can be closed by itself, and the first places have a meaning of their own.
    const key = sharesTails && kind !== GATE && place > DEAD_END ? link.join() : undefined;
    if (key && !tails.has(key)) tails.set(key, place);
    twins.push(key ? tails.get(key)! : place);
  });
  const soft = [...keywords.hosts].map(([{ index }, tokens]) => [index, pool.numberOf(tokens)]);
  return { links, twins, soft: soft.length > 0 ? Object.fromEntries(soft) : undefined };
}
