import type { Code } from '../model/expression.js';
import { lineAt, type Source, type Span } from '../text/source.js';
import { wrapWords } from '../text/wrap.js';

/** Where a line of output comes from. */
export interface Origin {
  readonly source: Source;
  readonly offset: number;
  /** The column of the output, from 0, that stands for `offset`. */
  readonly column: number;
  /** Whether the rest of the line is a copy of the source from there on. */
  readonly copied: boolean;
}

export interface OutputLine {
  readonly text: string;
  readonly origin?: Origin;
}

export function textOf(lines: readonly OutputLine[]): string {
  return lines.length > 0 ? `${lines.map(({ text }) => text).join('\n')}\n` : '';
}

/** Collects indented lines and remembers their origins, for source maps and `#line`. */
export class CodeWriter {
  readonly output: OutputLine[] = [];
  private margin = '';

  /** Writes one line; `span` is the part of the grammar that it implements. */
  line(text = '', span?: Span): void {
    const column = this.margin.length;
    const origin = span && { source: span.source, offset: span.start, column, copied: false };
    // `join` makes one flat string, where `+` would keep all the pieces of a line alive.
    this.output.push({ text: text && [this.margin, text].join(''), origin });
  }

  /** Writes a text of many lines. */
  lines(text: string): void {
    for (const line of text.replace(/^\n/, '').trimEnd().split('\n')) this.line(line);
  }

  /** Starts a new paragraph, unless one has just been started. */
  blank(): void {
    if (this.output.at(-1)?.text) this.line();
  }

  indent(write: () => void): void {
    const outer = this.margin;
    this.margin += '  ';
    write();
    this.margin = outer;
  }

  block(open: string, write: () => void, close = '}', span?: Span): void {
    this.line(open, span);
    this.indent(write);
    this.line(close);
  }

  /** Writes `items` with a blank between them, in as many lines as it takes. */
  fill(items: readonly string[], width = 100): void {
    const words = items.filter((item) => item !== '');
    for (const line of wrapWords(words, width - this.margin.length)) this.line(line);
  }

  /** Copies the user's code, with `before` on its first line and `after` on its last. */
  code({ text, span }: Code, before = '', after = ''): void {
    const { source } = span;
    const lines = text.split('\n');
    const first = lines.findIndex((line) => line.trim() !== '');
    const last = lines.findLastIndex((line) => line.trim() !== '');
    // Blanks inside a template or a continued string are part of its value.
    const verbatim = /`|\\\n/.test(text);
    const indentOf = (line: string): number => line.length - line.trimStart().length;
    const common = lines
      .slice(1)
      .reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), Infinity);

    // A comment at the end of the code would swallow what follows it on its line.
    const afterBelow = after !== '' && last >= 0 && lines[last]!.includes('//');

    let offset = span.start;
    lines.forEach((line, index) => {
      if (index >= first && index <= last) {
        const keep = verbatim && index > first;
        const cut = keep ? 0 : index === first ? indentOf(line) : Math.min(common, line.length);
        const prefix = keep ? '' : this.margin + (index === first ? before : '');
        const content =
          prefix + (verbatim && index < last ? line.slice(cut) : line.slice(cut).trimEnd());
        this.output.push({
          text:
            index === last && !afterBelow
              ? content + after
              : verbatim
                ? content
                : content.trimEnd(),
          origin: { source, offset: offset + cut, column: prefix.length, copied: true },
        });
      }
      if (index === lines.length - 1) return;
      const { end } = lineAt(source, offset);
      offset = end + (source.text.startsWith('\r\n', end) ? 2 : 1);
    });
    if (afterBelow) this.line(after.trimStart());
    if (first < 0 && before + after !== '') this.line(before + after);
  }

  toString(): string {
    return textOf(this.output);
  }
}
