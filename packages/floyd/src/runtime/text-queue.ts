import { Locator } from '@ellkit/core';
import { Queue, type Lexeme, type TokenStream } from './queue.js';

/** The input queue for a scanner that reads a text. */
export class TextQueue extends Queue {
  private readonly scanner: TokenStream;
  private readonly locator: Locator;

  constructor(scanner: TokenStream & { readonly text: string }) {
    super(scanner);
    this.scanner = scanner;
    this.locator = new Locator(scanner.text);
  }

  protected read(): Lexeme {
    const { token, start, end } = this.scanner;
    return { token, start, end, text: this.locator.textOf(start, end) };
  }

  locate({ start }: Lexeme): { line: number; column: number } {
    return this.locator.locate(start);
  }
}
