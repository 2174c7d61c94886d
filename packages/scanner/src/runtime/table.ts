import type { Driver } from './driver.js';
import type { Keywords } from './keywords.js';
import { startsLine } from './lines.js';
import { phraseEnd, type CharacterSets } from './phrases.js';
import { boundsUpTo } from './sets.js';

/** An action, its token if that is contextual or else 0, and what must or must not follow. */
export type Candidate = readonly [
  action: number,
  contextual: number,
  ahead?: CharacterSets,
  negated?: boolean,
];

/** The automaton of one mode, in few numbers. */
export interface PackedTable {
  /** Characters that no rule tells apart are one letter. After each gap, they are this one. */
  readonly gaps: readonly number[];
  readonly letters: readonly number[];
  readonly states: number;
  readonly lineStart: number;
  /**
   * For each state: its action, or 0, or -1 minus its place in `candidates`; how far back a state
   * like it is, or 0; the number of differences; and for each a letter and its target plus 1.
   */
  readonly rows: readonly number[];
  readonly candidates: readonly (readonly Candidate[])[];
  /** The watched states, and the number of the first. */
  readonly watched: readonly number[];
  readonly firstWatch: number;
  /** The actions that are skipped without a word to the driver. */
  readonly silent: readonly number[];
}

/** Matches by a table. That beats code which is too large for the engine to optimise. */
export class Table {
  private readonly packed: PackedTable;
  private readonly keywords: readonly (Keywords | undefined)[];
  private readonly bounds: readonly number[];
  private readonly asciiLetters: Int32Array;
  /**
   * A row for each state: its action, its number as a watched state or -1, and for each letter
   * the start of the next row or -1.
   */
  private readonly cells: Int32Array;
  private readonly width: number;

  /** `keywords` is by the action that also matches them. */
  constructor(packed: PackedTable, keywords: { readonly [action: number]: Keywords }) {
    const { gaps, letters, rows, watched } = packed;
    let bound = 0;
    this.packed = packed;
    const last = Object.keys(keywords).reduce((most, action) => Math.max(most, Number(action)), 0);
    this.keywords = Array.from({ length: last + 1 }, (_, action) => keywords[action]);
    this.bounds = gaps.map((gap) => (bound += gap));
    this.asciiLetters = Int32Array.from({ length: 128 }, (_, c) => this.letterOf(c));
    const width = (this.width = 3 + letters.reduce((most, letter) => Math.max(most, letter)));
    const cells = (this.cells = new Int32Array(packed.states * width).fill(-1));
    for (let row = 0, at = 0; at < rows.length; row += width) {
      const action = rows[at++]!;
      const like = row - rows[at++]! * width;
      cells.copyWithin(row, like, like + width);
      cells[row] = action;
      for (let count = rows[at++]!; count > 0; count--, at += 2) {
        cells[row + 2 + rows[at]!] = Math.max(-1, (rows[at + 1]! - 1) * width);
      }
    }
    watched.forEach((state, index) => (cells[state * width + 1] = packed.firstWatch + index));
  }

  /** As `Driver.match`. */
  match(driver: Driver): number {
    const { text } = driver;
    const { length } = text;
    const { cells, asciiLetters, packed, keywords } = this;
    for (let start = driver.end; ;) {
      driver.start = start;
      let row =
        packed.lineStart !== 0 && startsLine(text, start) ? packed.lineStart * this.width : 0;
      let found = 0;
      let end = start;
      let at = start;
      for (let { freeEnd } = driver; at < length;) {
        if (at >= freeEnd && at > start && cells[row + 1]! >= 0) {
          if (!driver.mayRead(cells[row + 1]!, at)) break;
          freeEnd = driver.freeEnd;
        }
        let c = text.charCodeAt(at);
        row =
          cells[
            row + 2 + (c < 128 ? asciiLetters[c]! : this.letterOf((c = text.codePointAt(at)!)))
          ]!;
        if (row < 0) break;
        at += c > 0xffff ? 2 : 1;
        let action = cells[row]!;
        if (action < 0) action = this.choose(packed.candidates[-1 - action]!, driver, at);
        if (action === 0) continue;
        found = action;
        end = at;
      }
      if (at > end) driver.retreat(at, end);
      driver.end = end;
      const table = found < keywords.length ? keywords[found] : undefined;
      if (table !== undefined) return table.find(text, start, end - start);
      if (!packed.silent.includes(found)) return found;
      start = end;
    }
  }

  private letterOf(c: number): number {
    return this.packed.letters[boundsUpTo(this.bounds, c) - 1]!;
  }

  private choose(candidates: readonly Candidate[], driver: Driver, at: number): number {
    for (const [action, contextual, ahead, negated] of candidates) {
      if (ahead && phraseEnd(driver.text, at, ahead) > 0 === negated) continue;
      if (contextual === 0 || driver.mayTake(contextual)) return action;
    }
    return 0;
  }
}
