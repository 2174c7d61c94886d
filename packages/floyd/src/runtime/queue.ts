import type { Cursor, Lexeme, TokenPosition } from '@ellkit/runtime';

/** A token as an object. Correct input needs these only for conditions. */
export interface Token extends Lexeme {
  readonly text: string;
  /** From a scanner of the user's. */
  readonly attribute?: TokenPosition | undefined;
}

/** A cursor over a text, or over a scanner of the user's. */
export interface Input extends Cursor {
  onFault?: ((start: number, end: number, unclosed: boolean) => void) | undefined;
  positionOf?(offset: number): { line: number; column: number };
  attributeAt?(distance: number): TokenPosition;
}

/** The input queue of the paper's recovery, which tells tokens apart by identity. */
export class Queue {
  private readonly input: Input;
  private known: Token[] = [];

  constructor(input: Input) {
    this.input = input;
  }

  get text(): string {
    return this.input.text;
  }

  locate({ start, attribute }: Token): { line: number; column: number } {
    return attribute ?? this.input.positionOf!(start);
  }

  /** The token at `distance` after the current one, as a new object. */
  read(distance = 0): Token {
    const { input } = this;
    const lexeme = input.lexeme(distance);
    // A copy, since the scanner may fill the same object for every token.
    const attribute = input.attributeAt && { ...input.attributeAt(distance) };
    return { ...lexeme, text: input.textAt(distance), attribute };
  }

  /** The same, but a token is the same object each time. */
  peek(distance: number): Token {
    const { token, start, state, inserted } = this.input.lexeme(distance);
    const isSame = (each: Token): boolean =>
      each.token === token &&
      each.start === start &&
      each.state === state &&
      each.inserted === inserted;
    let found = this.known.find(isSame);
    if (!found) this.remember((found = this.read(distance)));
    return found;
  }

  /** Puts `tokens` in the place of the first `count`. */
  rewrite(count: number, ...tokens: Token[]): void {
    const { input } = this;
    input.peek(Math.max(1, count));
    const kept = Array.from({ length: input.held + 1 - count }, (_, at) =>
      input.lexeme(count + at),
    );
    input.reset(0);
    for (const lexeme of [...tokens, ...kept]) input.feed(lexeme);
    for (const token of tokens) if (token.inserted) this.remember(token);
  }

  /** Recovery never looks further than a dozen tokens. */
  private remember(token: Token): void {
    this.known = [token, ...this.known.slice(0, 31)];
  }
}
