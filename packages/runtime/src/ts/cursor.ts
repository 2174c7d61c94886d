/** A point between two tokens, with all that the scanner needs to go on from there. */
export interface Mark {
  end: number;
  /** The scanner's modes, indentation and brackets, as one number. */
  state: number;
}

/** A token, and the mark after it. */
export interface Lexeme extends Mark {
  token: number;
  start: number;
  /** Whether a repair made it up. */
  inserted: boolean;
  /** Why the text is no token. It has a meaning only for the token after the grammar's last. */
  fault: number;
}

/** Characters that start no token. */
export const STRAY = 0;
/** A comment that reaches to the end of the text. Every fault with an odd number ends the parse. */
export const UNCLOSED_COMMENT = 1;

/**
 * A parser's place in its tokens. The current token is in the fields of this object, so a parser
 * that decides by one token touches no buffer. Tokens that were looked at early, or that a repair
 * has fed, are held in a ring until their turn. A token's distance is 0 for the current one.
 */
export abstract class Cursor implements Lexeme {
  readonly text: string;
  /** 0 at the end of the input. The `& {}` keeps tsc from narrowing it across calls. */
  token: number & {} = 0;
  start = 0;
  end = 0;
  state = 0;
  inserted = false;
  fault = STRAY;
  /** The mark before the current token. */
  lastEnd = 0;
  lastState = 0;
  /** How many tokens wait after the current one. */
  held = 0;
  /** Four numbers a token. A typed array takes longer to allocate than a short text to parse. */
  private ring: number[] = [0, 0, 0, 0];
  private head = 0;
  private rewritten: Map<number, string> | undefined = undefined;

  constructor(text: string) {
    this.text = text;
  }

  /** Goes to the next token: by `replay` if any is held, else by scanning from `end` and `state`. */
  abstract next(): void;

  /** The line and column of the token at `distance`. */
  abstract locate(distance: number): { line: number; column: number };

  /** Whether a contextual terminal can come next. A parser that has any supplies this. */
  admits: (token: number) => boolean = () => true;

  /** The scanner's state after a repair has put `token` where the state was `state`. */
  stateAfterInsertion(state: number, _token: number): number {
    return state;
  }

  /** The same, where the token takes the place of text that a repair has dropped. */
  stateAfterReplacement(state: number, token: number): number {
    return this.stateAfterInsertion(state, token);
  }

  /** Notes that a repair has made the text from `start` to `end` into a token spelt `text`. */
  rewrite(start: number, _end: number, text: string): void {
    (this.rewritten ??= new Map()).set(start, text);
  }

  /** The text of a token that a repair made. Only a rewritten one spans any of the input. */
  madeUpText(samples: readonly string[], { token, start, end }: Lexeme = this): string {
    return start < end ? this.rewritten!.get(start)! : samples[token]!;
  }

  /** The scanner's state after a repair has dropped `token`, which led from `before` to `after`. */
  stateAfterDeletion(_before: number, after: number, _token: number): number {
    return after;
  }

  /** The message for a fault other than `STRAY`. */
  describeFault(_fault: number): string {
    return 'this comment is not closed';
  }

  /** The text of the token at `distance`. */
  textAt(distance: number): string {
    const { start, end } = this.lexeme(distance);
    return this.text.slice(start, end);
  }

  replay(): void {
    this.lastEnd = this.end;
    this.lastState = this.state;
    this.read(this.head, this);
    this.head = (this.head + 4) & (this.ring.length - 1);
    this.held--;
  }

  /** The token at `distance`, from 1 on. */
  peek(distance: number): number {
    while (this.held < distance) this.scanAhead();
    return this.ring[this.slot(distance)]! & 0xffff;
  }

  lexeme(distance: number): Lexeme {
    const { token, start, end, state, inserted, fault } = this;
    const lexeme = { token, start, end, state, inserted, fault };
    if (distance === 0) return lexeme;
    this.peek(distance);
    this.read(this.slot(distance), lexeme);
    return lexeme;
  }

  /** The mark before the token at `distance`. */
  mark(distance: number): Mark {
    return distance > 0 ? this.lexeme(distance - 1) : { end: this.lastEnd, state: this.lastState };
  }

  /** The token that a generated scanner finds at `mark`. The cursor stays where it is. */
  scanFrom(mark: Mark): Lexeme {
    const { held, lastEnd, lastState } = this;
    const current = this.lexeme(0);
    this.end = mark.end;
    this.state = mark.state;
    this.inserted = false;
    this.held = 0;
    this.next();
    const found = this.lexeme(0);
    this.present(current);
    this.held = held;
    this.lastEnd = lastEnd;
    this.lastState = lastState;
    return found;
  }

  /**
   * Forgets the tokens from `distance` on. What `feed` gets then takes their place. The last token
   * fed must be a real one, since scanning goes on from its end.
   */
  reset(distance: number): void {
    this.held = distance - 1;
  }

  feed(lexeme: Lexeme): void {
    if (this.held < 0) this.present(lexeme);
    else {
      this.makeRoom();
      this.write(this.slot(this.held + 1), lexeme);
    }
    this.held++;
  }

  /** Makes up `token` before the current one. */
  insert(token: number): void {
    this.makeRoom();
    this.head = this.slot(0);
    this.write(this.head, this);
    this.held++;
    this.token = token;
    this.end = this.start;
    this.inserted = true;
  }

  /** The end of the input, as a token. */
  skipToEnd(): Lexeme {
    const end = this.text.length;
    return { token: 0, start: end, end, state: 0, inserted: false, fault: STRAY };
  }

  /** Drops the current token. */
  remove(): void {
    const { lastEnd, lastState } = this;
    this.state = this.stateAfterDeletion(lastState, this.state, this.token);
    this.next();
    this.lastEnd = lastEnd;
  }

  /** As `feed(scanFrom(…))` after the last token held, but with no object, as it runs so often. */
  protected scanAhead(): void {
    this.makeRoom();
    const { token, start, end, state, inserted, fault, held, lastEnd, lastState } = this;
    if (held > 0) this.read(this.slot(held), this);
    this.held = 0;
    this.next();
    this.write(this.slot(held + 1), this);
    this.held = held + 1;
    this.token = token;
    this.start = start;
    this.end = end;
    this.state = state;
    this.inserted = inserted;
    this.fault = fault;
    this.lastEnd = lastEnd;
    this.lastState = lastState;
  }

  private present({ token, start, end, state, inserted, fault }: Lexeme): void {
    this.token = token;
    this.start = start;
    this.end = end;
    this.state = state;
    this.inserted = inserted;
    this.fault = fault;
  }

  private slot(distance: number): number {
    return (this.head + 4 * distance - 4) & (this.ring.length - 1);
  }

  private read(slot: number, into: Lexeme): void {
    const { ring } = this;
    const packed = ring[slot]!;
    into.token = packed & 0xffff;
    into.inserted = (packed & 0x10000) !== 0;
    into.fault = packed >> 17;
    into.start = ring[slot + 1]!;
    into.end = ring[slot + 2]!;
    into.state = ring[slot + 3]!;
  }

  private write(slot: number, lexeme: Lexeme): void {
    const { ring } = this;
    ring[slot] = lexeme.token | (lexeme.inserted ? 0x10000 : 0) | (lexeme.fault << 17);
    ring[slot + 1] = lexeme.start;
    ring[slot + 2] = lexeme.end;
    ring[slot + 3] = lexeme.state;
  }

  private makeRoom(): void {
    // Two copies side by side keep every held token at its distance from the head.
    if (4 * this.held >= this.ring.length) this.ring = this.ring.concat(this.ring);
  }
}
