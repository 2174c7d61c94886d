import { Queue, type Lexeme, type TokenStream } from './queue.js';

interface Located {
  readonly line: number;
  readonly column: number;
}

interface Adapted<Attribute> extends TokenStream {
  readonly scanner: { readonly attribute: Attribute };
  textOf(): string;
}

/** The input queue for a scanner of the user's. */
export class UserQueue<Attribute extends Located> extends Queue<Lexeme & { attribute: Attribute }> {
  private readonly adapter: Adapted<Attribute>;

  constructor(adapter: Adapted<Attribute>) {
    super(adapter);
    this.adapter = adapter;
  }

  protected read(): Lexeme & { attribute: Attribute } {
    const { token, start, end, scanner } = this.adapter;
    // A copy, since the scanner may fill the same object for every token.
    return { token, start, end, text: this.adapter.textOf(), attribute: { ...scanner.attribute } };
  }

  locate({ attribute }: Lexeme & { attribute: Attribute }): Located {
    return attribute;
  }
}
