import type { Lexeme, Mark } from '../cursor.js';
import type { Recogniser } from '../recogniser.js';
import { breaksLine, isSpacing } from './characters.js';
import { ROLE_CLOSER, ROLE_KEYWORD, ROLE_OPENER } from './roles.js';

/** A repair goes back at most this many tokens. */
export const FURTHEST_BACK = 20_000;

/** A token on the way to an error. The members from `depth` on are set by a survey. */
export interface Footprint {
  readonly token: number;
  readonly start: number;
  readonly end: number;
  /** The scanner's mark and the recogniser's state before it. */
  readonly markEnd: number;
  readonly markState: number;
  readonly state: number;
  /** How many closers are owed before it, the first of them, and the token that called for that. */
  depth: number;
  closer: number;
  opener: Footprint | undefined;
  /** The indentation of its line, and whether it is the first token there. */
  indent: number;
  startsLine: boolean;
}

export function markBefore({ markEnd, markState }: Footprint): Mark {
  return { end: markEnd, state: markState };
}

/** The closers that a state owes: this many times their number, plus the first of them. */
const PER_CLOSER = 1 << 16;

/** The tokens that a recogniser has passed, with their nesting and their layout. */
export class Trail {
  readonly prints: Footprint[] = [];
  readonly recogniser: Recogniser;
  private readonly text: string;
  private readonly roles: readonly number[];
  private surveyed = 0;
  private readonly debts = new Map<number, number>([[0, 0]]);

  constructor(text: string, roles: readonly number[], recogniser: Recogniser) {
    this.text = text;
    this.roles = roles;
    this.recogniser = recogniser;
  }

  add({ token, start, end }: Lexeme, mark: Mark, state: number): void {
    const { prints } = this;
    if (prints.length >= 2 * FURTHEST_BACK) {
      this.survey();
      prints.splice(0, FURTHEST_BACK);
      this.surveyed = prints.length;
    }
    prints.push({
      token,
      start,
      end,
      markEnd: mark.end,
      markState: mark.state,
      state,
      depth: 0,
      closer: 0,
      opener: undefined,
      indent: 0,
      startsLine: true,
    });
  }

  truncate(length: number): void {
    this.prints.length = length;
    this.surveyed = Math.min(this.surveyed, length);
  }

  survey(): void {
    const { prints, text } = this;
    for (; this.surveyed < prints.length; this.surveyed++) {
      const print = prints[this.surveyed]!;
      const last = this.surveyed > 0 ? prints[this.surveyed - 1] : undefined;
      const debt = this.debtOf(print.state);
      print.depth = Math.floor(debt / PER_CLOSER);
      print.closer = debt % PER_CLOSER;
      // What the start symbol owes from the outset belongs to its first keyword.
      if (!last && print.markEnd <= 1 && this.roles[print.token]! & ROLE_KEYWORD) print.depth = 0;
      let opener = last;
      while (opener && opener.depth >= print.depth) opener = opener.opener;
      print.opener = opener;

      const gap = last?.end ?? 0;
      let at = print.start;
      while (at > gap && !breaksLine(text.charCodeAt(at - 1))) at--;
      print.startsLine = !last || at > gap;
      print.indent = print.startsLine ? 0 : last!.indent;
      for (; print.startsLine && isSpacing(text.charCodeAt(at)); at++) {
        print.indent = text[at] === '\t' ? (print.indent | 7) + 1 : print.indent + 1;
      }
    }
  }

  /** Counts the closers without an opener on the shortest way to finish the text. */
  private debtOf(state: number): number {
    const { debts, recogniser, roles } = this;
    let debt = debts.get(state);
    if (debt !== undefined) return debt;
    const unknown: number[] = [];
    for (; (debt = debts.get(state)) === undefined; state = recogniser.outerOf(state)) {
      unknown.push(state);
    }
    for (const each of unknown.reverse()) {
      let open = 0;
      let isFirst = true;
      for (const token of recogniser.endingOf(each)) {
        if (roles[token]! & ROLE_OPENER) open++;
        if (!(roles[token]! & ROLE_CLOSER)) continue;
        if (open > 0) open--;
        else {
          debt += PER_CLOSER + (isFirst ? token - (debt % PER_CLOSER) : 0);
          isFirst = false;
        }
      }
      debts.set(each, debt);
    }
    return debt;
  }
}
