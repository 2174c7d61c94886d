import { END_OF_INPUT, tokenSet } from '@ellkit/core/internal';
import { END_PLACE } from '../runtime/tables.js';
import type { SetPool } from './set-pool.js';
import { TEST, type Table } from './table.js';

// The table as the columns of numbers that recovery reads. Sets are given by their numbers.

export function restartColumn({ rows }: Table, pool: SetPool): number[] {
  return rows.map(({ step }) => pool.numberOf(step?.restart ?? 0n));
}

export function expectedColumn({ rows }: Table, pool: SetPool): number[] {
  return rows.map(({ step }, place) => {
    if (place === END_PLACE) return pool.numberOf(END_OF_INPUT);
    if (!step || step.kind === 'call') return 0;
    return pool.numberOf(step.kind === 'token' ? tokenSet(step.use.terminal.index) : step.accepted);
  });
}

/** Three numbers a place, as `SearchTables` describes. */
export function linkColumn({ rows }: Table, pool: SetPool): number[] {
  const links: number[] = [];
  for (const { kind, tokens, operand, next } of rows) {
    links.push(kind === TEST ? pool.numberOf(tokens) : kind, operand, next);
  }
  return links;
}
