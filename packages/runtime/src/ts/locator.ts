/** Finds lines and columns on demand. Over rising offsets, it reads the text once. */
export class Locator {
  text: string;
  offset = 0;
  line = 1;
  column = 1;

  constructor(text: string) {
    this.text = text;
  }

  locate(offset: number): { line: number; column: number } {
    const { text } = this;
    let { offset: at, line, column } = this;
    if (offset < at || at === 0) {
      // Back to the start of the line that has the offset.
      for (; at > 0; at--) {
        const unit = text.charCodeAt(at - 1);
        if (unit !== 10 && (unit !== 13 || text[at] === '\n')) continue;
        if (at <= offset) break;
        line--;
      }
      if (at === 0 && text[0] === '\uFEFF') at = 1;
      column = 1;
    }
    for (; at < offset; at++) {
      const unit = text.charCodeAt(at);
      if (unit === 10 || (unit === 13 && text[at + 1] !== '\n')) {
        line++;
        column = 1;
      } else if (unit >> 10 !== 0x37 || text.charCodeAt(at - 1) >> 10 !== 0x36) {
        // The second half of a surrogate pair is no column.
        column++;
      }
    }
    this.offset = offset;
    this.line = line;
    this.column = column;
    return this;
  }

  textOf(start: number, end: number): string {
    return this.text.slice(start, end);
  }
}
