// Fits the scanner of @ellkit/pl0 to the parsers that ell and floyd generate.
import { lineAt, positionAt } from '@ellkit/core';
import { Scanner } from '@ellkit/pl0';

/** A parser's `tokenName` has named terminals bare and literals in quotes. */
export function tokenSource(text, tokenName) {
  const codes = new Map(tokenName.map((name, code) => [name.replaceAll("'", ''), code]));
  codes.set('end of text', 0);
  const source = { name: '', text };
  const scanner = new Scanner(text);
  const attributeOf = ({ text, start, end }) => ({
    text,
    offset: start,
    end,
    line: lineAt(source, start).line,
    // Counting a column takes as long as the line is, so it waits until an error needs it.
    get column() {
      return positionAt(source, start).column;
    },
  });
  return {
    attribute: attributeOf({ text: '', start: 0, end: 0 }),
    getToken() {
      const token = scanner.next();
      this.attribute = attributeOf(token);
      // A code that the grammar does not have is a syntax error.
      return codes.get(token.kind) ?? tokenName.length;
    },
    errorAttribute() {
      const { offset } = this.attribute;
      return attributeOf({ text: '', start: offset, end: offset });
    },
  };
}
