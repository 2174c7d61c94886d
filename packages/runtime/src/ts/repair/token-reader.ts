import type { Cursor, Lexeme, Mark } from '../cursor.js';
import type { Recogniser } from '../recogniser.js';
import type { RoleTables } from './roles.js';

/** Scans from any mark for a recogniser in any state, so that each trial sees its own tokens. */
export class TokenReader {
  readonly input: Cursor;
  readonly tables: RoleTables;
  readonly recogniser: Recogniser;
  /** The state for which the scanner is at work. It decides which contextual tokens compete. */
  context = 0;
  private wasAsked = false;
  /** What the scanner found at each offset, and in which state. Trials cross the same text often. */
  protected readonly found = new Map<number, { state: number; lexeme: Lexeme }>();

  constructor(input: Cursor, tables: RoleTables, recogniser: Recogniser) {
    this.input = input;
    this.tables = tables;
    this.recogniser = recogniser;
  }

  /** Runs `work` with the scanner's questions going to `context`. */
  scanning<Result>(work: () => Result): Result {
    const { input } = this;
    const { admits } = input;
    input.admits = (token) => {
      this.wasAsked = true;
      return this.recogniser.step(this.context, token, false) !== 0;
    };
    try {
      return work();
    } finally {
      input.admits = admits;
    }
  }

  /** The token at `mark`, for a recogniser in `state`. */
  scanAt(mark: Mark, state: number): Lexeme {
    this.context = state;
    return this.input.scanFrom(mark);
  }

  /** The same, remembered. */
  after(mark: Mark, state: number): Lexeme {
    const known = this.found.get(mark.end);
    if (known?.state === mark.state) return known.lexeme;
    this.wasAsked = false;
    const lexeme = this.scanAt(mark, state);
    if (!this.wasAsked) this.found.set(mark.end, { state: mark.state, lexeme });
    return lexeme;
  }

  /** The same, past any text that is no token. */
  soundAfter(mark: Mark, state: number): Lexeme {
    let lexeme = this.after(mark, state);
    while (lexeme.token >= this.tables.names.length) lexeme = this.after(lexeme, state);
    return lexeme;
  }

  /** The mark just before that token. A fault can change the scanner's state, and edits come after it. */
  pastFaults(mark: Mark, state: number): Mark {
    for (let lexeme; (lexeme = this.after(mark, state)).token >= this.tables.names.length;)
      mark = lexeme;
    return mark;
  }

  afterInsertion({ end, state }: Mark, token: number): Mark {
    return { end, state: this.input.stateAfterInsertion(state, token) };
  }

  afterDeletion(before: Mark, { token, end, state }: Lexeme): Mark {
    return { end, state: this.input.stateAfterDeletion(before.state, state, token) };
  }
}
