export const LINE_WIDTH = 80;

/** Fills lines with pieces of text. A piece is never broken, but may bring line ends of its own. */
export class Lines {
  private readonly finished: string[] = [];
  private current: string;

  constructor(opening: string) {
    this.current = '';
    this.append(opening);
  }

  get column(): number {
    return this.current.length;
  }

  /** Whether `text` fits after a blank, if the line is filled up to `column`. */
  fits(text: string, column = this.column): boolean {
    const lineEnd = text.indexOf('\n');
    return column + 1 + (lineEnd < 0 ? text.length : lineEnd) <= LINE_WIDTH;
  }

  /** Adds `text` after a blank, on this line whether it fits or not. */
  add(text: string): void {
    if (text !== '') this.append(` ${text}`);
  }

  /** Adds `text`, on a new line if that helps. `margin` is the column of the blank before it. */
  fill(text: string, margin: number): void {
    if (text !== '' && !this.fits(text)) this.returnTo(margin);
    this.add(text);
  }

  /** Starts a new line, unless this one has not yet passed `margin`. */
  returnTo(margin: number): void {
    if (this.column > margin) this.newLine(margin);
  }

  newLine(margin: number): void {
    this.append(`\n${' '.repeat(margin)}`);
  }

  padTo(column: number): void {
    this.current = this.current.padEnd(column);
  }

  toString(): string {
    return [...this.finished, this.current].join('\n');
  }

  private append(text: string): void {
    const lineEnd = text.lastIndexOf('\n');
    if (lineEnd >= 0) this.finished.push(this.current + text.slice(0, lineEnd));
    this.current = lineEnd >= 0 ? text.slice(lineEnd + 1) : this.current + text;
  }
}

/** The greatest of `widths` that is at most `limit`: one long entry must not push all others away. */
export function widest(widths: readonly number[], limit: number): number {
  return widths.reduce((most, width) => (width > most && width <= limit ? width : most), 0);
}
