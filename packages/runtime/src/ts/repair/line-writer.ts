import type { Cursor, Lexeme } from '../cursor.js';
import { isSpacing } from './characters.js';

export interface LayoutTokens {
  readonly names: readonly string[];
  readonly newline: number;
  readonly indent: number;
  readonly dedent: number;
}

/** Writes tokens with the gaps that a text has between them, and changes only those that do not fit. */
export class LineWriter {
  /** Where edits meet the rest. */
  readonly seams: number[] = [];
  startsLine = true;
  /** How many tokens have come since the last one with a text. */
  layoutTokens = 0;
  /** How much of the text is dealt with. */
  private done = 0;
  private written = '';
  /** The end of that, from the first token after the last `newline`. */
  private line = '';
  /** What has been skipped since the last token. */
  private gap = '';
  /** The comments between lines that were joined. They go to the end of the line. */
  private displaced = '';
  /** The indentation of each open block. That of a new one is unknown until its first token. */
  private readonly levels: (string | undefined)[] = [''];
  private isAtSeam = false;
  private readonly text: string;
  private readonly scan: (text: string) => Cursor;
  private readonly tokens: LayoutTokens;
  private readonly lineEnd: string;
  private readonly step: string;

  constructor(text: string, scan: (text: string) => Cursor, tokens: LayoutTokens) {
    this.text = text;
    this.scan = scan;
    this.tokens = tokens;
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    this.step = /^[ \t]+(?=\S)/m.exec(text)?.[0] ?? '    ';
  }

  copy({ token, start, end }: Lexeme): void {
    this.skipTo(start);
    this.write(token, this.text.slice(start, end));
    this.done = Math.max(this.done, end);
  }

  drop(offset: number, end: number, isReplaced: boolean): void {
    this.skipTo(offset);
    this.done = Math.max(this.done, end);
    // The next token takes the place of one that starts a line.
    if (this.startsLine && offset < end && !isReplaced) {
      while (isSpacing(this.text.charCodeAt(this.done))) this.done++;
    }
    this.isAtSeam = true;
  }

  /** What starts a line goes after the gap, at `nextStart`. */
  insert(token: number, text: string, offset: number, nextStart: number): void {
    this.skipTo(this.startsLine && !this.isAtSeam ? Math.max(offset, nextStart) : offset);
    this.isAtSeam = true;
    this.write(token, text);
    this.isAtSeam = true;
  }

  finish(): string {
    this.skipTo(this.text.length);
    return this.written + this.displaced + this.gap;
  }

  private skipTo(offset: number): void {
    this.gap += this.text.slice(this.done, Math.max(this.done, offset));
    this.done = Math.max(this.done, offset);
  }

  private write(token: number, text: string): void {
    const { levels, tokens } = this;
    if (token === tokens.newline) this.startsLine = true;
    else if (token === tokens.indent) levels.push(undefined);
    else if (token === tokens.dedent && levels.length > 1) levels.pop();
    if (text === '')
      return void (this.layoutTokens += Number(token > 0 && token < tokens.names.length));
    this.layoutTokens = 0;
    const gap = this.startsLine ? this.gapBeforeLine() : this.gapInLine(text);
    if (this.isAtSeam) this.seams.push(this.written.length + gap.length);
    this.written += gap + text;
    this.line = this.startsLine ? text : this.line + gap + text;
    this.gap = '';
    this.startsLine = this.isAtSeam = false;
  }

  /** Whether `gap` would end the line before `next`. Only the scanner knows of brackets and `%join`. */
  private endsLine(gap: string, next: string): boolean {
    if (!/[\r\n]/.test(gap)) return false;
    const { line } = this;
    const cursor = this.scan(`${line}${gap}${next} ${next}`);
    do cursor.next();
    while (cursor.token !== 0 && cursor.start < line.length);
    return cursor.token === this.tokens.newline;
  }

  /** The gap up to a `%join` at its end. One that ends in several is given up. */
  private unjoinedGap(): string {
    const rest = this.beforeJoin(this.gap);
    return rest === this.gap || this.beforeJoin(rest) === rest ? rest : '';
  }

  /** A `%join` is known by being stray without its line end. */
  private beforeJoin(gap: string): string {
    if (gap.trim() === '') return gap;
    const cursor = this.scan(gap.trimEnd());
    do cursor.next();
    while (cursor.token !== 0 && cursor.start === cursor.end);
    return cursor.token === 0 ? gap : gap.slice(0, cursor.start);
  }

  private gapInLine(next: string): string {
    if (!this.isAtSeam || !this.endsLine(this.gap, next)) return this.gap;
    this.displaced += this.unjoinedGap().trimEnd();
    return ' ';
  }

  /** The gap, made to end the line and to indent the next one as its block is. */
  private gapBeforeLine(): string {
    const { levels, displaced, lineEnd } = this;
    const gap = this.unjoinedGap();
    const isFirst = this.written === '';
    const lineStart =
      Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1 || Number(gap[0] === '\ufeff');
    const margin = isFirst || lineStart > 0 ? gap.slice(lineStart) : undefined;
    // A comment that ends the text would swallow what is put after it.
    const isBlocked = this.isAtSeam && /\S/.test(margin ?? '');
    const width = isBlocked ? -1 : widthOf(margin ?? '');
    for (let depth = levels.indexOf(undefined); depth > 0 && depth < levels.length; depth++) {
      const outer = levels[depth - 1]!;
      levels[depth] =
        width > widthOf(outer) ? margin!.replace(/[^\t\f]/gu, ' ') : outer + this.step;
    }
    const level = levels[levels.length - 1]!;
    let fitted = this.isAtSeam ? gap : this.gap;
    if (margin === undefined) fitted = gap.trimEnd() + lineEnd + level;
    else if (width !== widthOf(level)) {
      // A comment in the margin gets a line of its own.
      fitted = gap.slice(0, lineStart) + (margin.trim() && margin.trimEnd() + lineEnd) + level;
    }
    this.displaced = '';
    return displaced + fitted;
  }
}

function widthOf(margin: string): number {
  let width = 0;
  for (const each of margin)
    width = each === '\t' ? (width | 7) + 1 : each === '\f' ? 0 : width + 1;
  return width;
}
