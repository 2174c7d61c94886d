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

/** Gives a scanner of the user's the shape of a generated one. */
export class ScannerAdapter<Attribute extends TokenPosition> {
  readonly text: string = '';
  /** Not plain `number`, which a comparison would narrow to a literal even across `next()`. */
  token: number & {} = 0;
  start = 0;
  end = 0;
  /** Negative while the parser feeds itself repaired tokens. */
  limit = 0;
  onPause = (): void => {};
  onFault: (start: number, end: number, unclosed: boolean) => void = () => {};
  readonly scanner: TokenSource<Attribute>;
  /** The parser's number for each code. Any other code gets the number after the last. */
  readonly numbers: ReadonlyMap<number, number>;

  constructor(scanner: TokenSource<Attribute>, numbers: ReadonlyMap<number, number>) {
    this.scanner = scanner;
    this.numbers = numbers;
  }

  next(): void {
    if (this.limit < 0) return this.onPause();
    this.token = this.numbers.get(this.scanner.getToken()) ?? this.numbers.size;
    const { offset, end } = this.scanner.attribute;
    this.start = offset;
    this.end = end;
  }

  locate(): { line: number; column: number } {
    return this.scanner.attribute;
  }

  textOf(): string {
    const { text } = this.scanner.attribute as { text?: unknown };
    return typeof text === 'string' ? text : '';
  }
}
