import { letterOf } from '../automaton/alphabet.js';
import { NO_STATE, type Automaton } from '../automaton/automaton.js';
import { watchedStates } from '../automaton/watch.js';
import type { Scanner } from '../build.js';
import type { Action } from '../rules.js';
import { commentEnd } from '../runtime/comments.js';
import { LinearScanner } from '../runtime/linear-scanner.js';
import { phraseEnd } from '../runtime/phrases.js';

/** A scanner at work on one text. The generated class `yyScanner` has the same members. */
export interface Tokenizer {
  readonly text: string;
  /** The index of the current terminal; 0 at the end, where `start` and `end` are the length. */
  token: number;
  start: number;
  /** `next` goes on from here, so assigning to it moves the scanner, back or forward. */
  end: number;
  /** The length of the text, or -1 to pause: then `next` calls `onPause` and does nothing else. */
  limit: number;
  onPause: () => void;
  /**
   * Told of a run of characters that start no token, or of an unclosed comment, which reaches to
   * the end of the text. Afterwards `next` carries on, by `end` and `limit` as they are then.
   */
  onFault: (start: number, end: number, unclosed: boolean) => void;
  next(): void;
}

interface Tables extends Automaton {
  readonly asciiLetters: readonly number[];
  /** By state: its number among the watched ones. */
  readonly watches: readonly (number | undefined)[];
}

const tablesByScanner = new WeakMap<Scanner, Tables>();

/** Runs a scanner in memory. */
export function createTokenizer(scanner: Scanner, text: string): Tokenizer {
  let tables = tablesByScanner.get(scanner);
  if (!tables) {
    const { alphabet, states } = scanner.automaton;
    const watched = watchedStates(scanner.automaton);
    const asciiLetters = Array.from({ length: 0x80 }, (_, c) => letterOf(alphabet, c));
    tables = { alphabet, states, asciiLetters, watches: states.map((_, at) => watched.get(at)) };
    tablesByScanner.set(scanner, tables);
  }
  return new TableTokenizer(tables, text);
}

class TableTokenizer extends LinearScanner {
  private readonly tables: Tables;

  constructor(tables: Tables, text: string) {
    super(text);
    this.tables = tables;
  }

  next(): void {
    while (this.end < this.limit) {
      const action = this.longestMatch();
      if (action?.kind === 'token') {
        this.token = action.terminal.index;
        return;
      }
      if (action?.kind === 'comment') {
        this.end = commentEnd(this.text, this.end, action.close, action.open);
        if (this.end === 0 && !this.yyNoToken(true)) return;
      } else if (!action && !this.yyNoToken(false)) return;
    }
    this.yyAtLimit();
  }

  /** Sets `start` and `end` to its extent. */
  private longestMatch(): Action | undefined {
    const { text } = this;
    const { alphabet, states, asciiLetters, watches } = this.tables;
    let at = (this.start = this.end);
    let end = at + 1;
    let found: Action | undefined;
    for (let state = 0; at < text.length;) {
      const watch = watches[state];
      const isWatched = watch !== undefined && at >= this.yyFreeEnd && at > this.start;
      if (isWatched && !this.yyMayRead(watch, at)) break;
      const c = text.codePointAt(at)!;
      state = states[state]!.next[c < 0x80 ? asciiLetters[c]! : letterOf(alphabet, c)]!;
      if (state === NO_STATE) break;
      at += c > 0xffff ? 2 : 1;
      for (const { action, lookahead } of states[state]!.outcomes) {
        if (lookahead && phraseEnd(text, at, lookahead.phrase) > 0 === lookahead.negated) continue;
        found = action;
        end = at;
        break;
      }
    }
    this.yyRetreat(at, end);
    this.end = end;
    return found;
  }
}
