import { Cursor, type Lexeme } from './cursor.js';

/** The least that a scanner must tell of a token. */
export interface TokenPosition {
  offset: number;
  end: number;
  line: number;
  column: number;
}

/** A scanner of your own. `getToken` returns a token's code, 0 at the end, and sets `attribute`. */
export interface TokenSource<Attribute extends TokenPosition> {
  getToken(): number;
  readonly attribute: Attribute;
  /** The attribute for a token that a repair inserts. */
  errorAttribute(token: number): Attribute;
}

/** A cursor over a scanner of the user's, which cannot go back. Its `state` counts the tokens. */
export class UserScanner<Attribute extends TokenPosition> extends Cursor {
  readonly scanner: TokenSource<Attribute>;
  /** The parser's number for each code. Any other code gets the number after the last. */
  private readonly numbers: ReadonlyMap<number, number>;
  private count = 0;
  /** The attributes of tokens that the scanner has left behind, by their `state`. */
  private readonly kept = new Map<number, Attribute>();

  constructor(scanner: TokenSource<Attribute>, numbers: ReadonlyMap<number, number>) {
    super('');
    this.scanner = scanner;
    this.numbers = numbers;
  }

  next(): void {
    if (this.held !== 0) return this.replay();
    this.lastEnd = this.end;
    this.lastState = this.state;
    // A scanner need not expect a call after it has told of the end.
    if (this.token === 0 && this.count > 0) return;
    this.token = this.numbers.get(this.scanner.getToken()) ?? this.numbers.size;
    const { offset, end } = this.scanner.attribute;
    this.start = offset;
    this.end = end;
    this.state = ++this.count;
  }

  /** The attribute of the token at `distance`, or of the real token that an inserted one precedes. */
  attributeAt(distance: number): Attribute {
    return this.attributeOf(distance === 0 ? this.state : this.lexeme(distance).state);
  }

  attributeOf(state: number): Attribute {
    return (state < this.count && this.kept.get(state)) || this.scanner.attribute;
  }

  /** Keeps the newest token's attribute, since the scanner may fill one object for every token. */
  keep(): void {
    this.kept.set(this.count, { ...this.scanner.attribute });
    for (const state of this.kept.keys()) {
      if (state >= this.lastState) break;
      this.kept.delete(state);
    }
  }

  locate(distance: number): TokenPosition {
    return this.attributeAt(distance);
  }

  override textAt(distance: number): string {
    const { text } = this.attributeAt(distance) as { text?: unknown };
    return typeof text === 'string' ? text : '';
  }

  override skipToEnd(): Lexeme {
    const last = this.lexeme(this.held);
    if (last.token === 0) return last;
    this.keep();
    while (this.scanner.getToken() !== 0);
    const { offset, end } = this.scanner.attribute;
    return { ...last, token: 0, start: offset, end, state: ++this.count };
  }

  protected override scanAhead(): void {
    this.keep();
    super.scanAhead();
  }
}
