/** The notation has no types for what a rule returns, so actions may use it as they like. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Value = any;

/** Where a parser gets its input and leaves its output. */
export interface Host {
  readLine(): string | undefined;
  write(text: string): void;
}

export interface Outcome {
  value: Value;
  errcnt: number;
  status: number;
}

export type Parser = (host: Host, args: string[]) => Outcome;

export interface Result {
  /** What the `EXIT` of the start symbol returns. */
  value: Value;
  errcnt: number;
  /** All that was printed, error messages included. */
  output: string;
}

/** Gives the lines of a text one by one, without their line ends. */
export function lineReader(text: string): () => string | undefined {
  const lineEnd = /\r\n?|\n|$/g;
  let from = text.startsWith('\uFEFF') ? 1 : 0;
  return () => {
    if (from >= text.length) return undefined;
    lineEnd.lastIndex = from;
    const found = text.slice(from, lineEnd.exec(text)!.index);
    from = lineEnd.lastIndex;
    return found;
  };
}

export function runOnText(parser: Parser, text: string, args: readonly string[]): Result {
  let output = '';
  const write = (piece: string): void => void (output += piece);
  const { value, errcnt } = parser({ readLine: lineReader(text), write }, [...args]);
  return { value, errcnt, output };
}
