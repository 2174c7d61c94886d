/** The part of a scanner that a parser works with. */
export interface TokenStream {
  token: number & {};
  start: number;
  end: number;
  limit: number;
  onPause: () => void;
  onFault: (start: number, end: number, unclosed: boolean) => void;
  next(): void;
}

/** A token as an object. Correct input needs these only for long lookahead and for conditions. */
export interface Lexeme {
  readonly token: number;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly inserted?: boolean;
}

/** The input queue. While it holds tokens, the scanner is paused and shows them as its own. */
export abstract class Queue<Item extends Lexeme = Lexeme> {
  private readonly stream: TokenStream;
  private readonly limit: number;
  /** The current token and those after it; empty while the scanner runs freely. */
  private readonly held: Item[] = [];
  /** Where the scanner was paused. */
  private end = 0;

  constructor(stream: TokenStream) {
    this.stream = stream;
    this.limit = stream.limit;
    stream.onPause = () => {
      // The end of input stays for ever.
      if (this.held[0]!.token !== 0) this.held.shift();
      if (this.held.length > 0) this.show();
      else this.scan();
    };
  }

  /** The scanner's own current token. */
  protected abstract read(): Item;

  abstract locate(lexeme: Lexeme): { line: number; column: number };

  current(): Item {
    return this.held[0] ?? this.read();
  }

  /** The token at `distance` after the current one. A token is the same object each time. */
  peek(distance: number): Item {
    const { held } = this;
    if (held.length === 0) this.hold();
    while (held.length <= distance && held.at(-1)!.token !== 0) {
      this.scan();
      this.hold();
    }
    this.show();
    return held[distance] ?? held.at(-1)!;
  }

  /** Puts `lexemes` in the place of the first `count` tokens, which must have been peeked at. */
  rewrite(count: number, ...lexemes: Item[]): void {
    this.held.splice(0, count, ...lexemes);
    this.show();
  }

  private hold(): void {
    this.held.push(this.read());
    this.end = this.stream.end;
  }

  private scan(): void {
    this.stream.limit = this.limit;
    this.stream.end = this.end;
    this.stream.next();
  }

  private show(): void {
    const { token, start, end } = this.held[0]!;
    const { stream } = this;
    stream.token = token;
    stream.start = start;
    stream.end = end;
    stream.limit = -1;
  }
}
