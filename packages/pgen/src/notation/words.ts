import { significantTokens, type Span } from '@ellkit/core/internal';

/** A token of TypeScript. */
export interface Word {
  readonly text: string;
  readonly span: Span;
  /** The number of brackets around it. A bracket is not within its own pair. */
  readonly depth: number;
}

/** The tokens of a piece of code, without its comments. */
export function wordsIn({ source, start: from, end: to }: Span): Word[] {
  const code = source.text.slice(from, to);
  const words: Word[] = [];
  let depth = 0;
  for (const { kind, start, end } of significantTokens(code, 'typescript')) {
    const text = code.slice(start, end);
    const span = { source, start: from + start, end: from + end };
    if (kind === 'mark' && ')]}'.includes(text)) depth = Math.max(0, depth - 1);
    words.push({ text, span, depth });
    if (kind === 'mark' && '([{'.includes(text)) depth++;
  }
  return words;
}

/** Whether an `import` or `export` statement starts at `index`. */
export function atModuleStatement(words: readonly Word[], index: number): boolean {
  const { text, depth } = words[index]!;
  if (depth > 0 || words[index - 1]?.text === '.') return false;
  return text === 'export' || (text === 'import' && !/^[(.]/.test(words[index + 1]?.text ?? ''));
}
