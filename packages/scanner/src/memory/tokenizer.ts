import { letterOf } from '../automaton/alphabet.js';
import { NO_STATE, type Automaton } from '../automaton/automaton.js';
import { watchedStates } from '../automaton/watch.js';
import type { Scanner } from '../build.js';
import type { Action } from '../rules.js';
import { commentEnd } from '../runtime/comments.js';
import { LinearScanner } from '../runtime/linear-scanner.js';
import { phraseEnd } from '../runtime/phrases.js';
import type { ScannerBase } from '../runtime/scanner-base.js';

interface Tables extends Automaton {
  readonly asciiLetters: readonly number[];
  /** By state: its number among the watched ones. */
  readonly watches: readonly (number | undefined)[];
}

const tablesByScanner = new WeakMap<Scanner, Tables>();

/** Runs a scanner in memory. */
export function textCursor(scanner: Scanner, text: string): ScannerBase {
  let tables = tablesByScanner.get(scanner);
  if (!tables) {
    const { alphabet, states } = scanner.automaton;
    const watched = watchedStates(scanner.automaton);
    const asciiLetters = Array.from({ length: 0x80 }, (_, c) => letterOf(alphabet, c));
    tables = { alphabet, states, asciiLetters, watches: states.map((_, at) => watched.get(at)) };
    tablesByScanner.set(scanner, tables);
  }
  return new TableTokenizer(tables, text, scanner.terminals.length);
}

class TableTokenizer extends LinearScanner {
  private readonly tables: Tables;

  constructor(tables: Tables, text: string, faultToken: number) {
    super(text, faultToken);
    this.tables = tables;
  }

  next(): void {
    if (this.held !== 0) return this.replay();
    this.lastEnd = this.end;
    while (this.end < this.text.length) {
      const action = this.longestMatch();
      if (action?.kind === 'token') {
        this.token = action.terminal.index;
        return;
      }
      if (action?.kind === 'comment') {
        this.end = commentEnd(this.text, this.end, action.close, action.open);
        if (this.end === 0 && !this.noToken(true)) return;
      } else if (!action && !this.noToken(false)) return;
    }
    this.atEnd();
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
      const isWatched = watch !== undefined && at >= this.freeEnd && at > this.start;
      if (isWatched && !this.mayRead(watch, at)) break;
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
    this.retreat(at, end);
    this.end = end;
    return found;
  }
}
