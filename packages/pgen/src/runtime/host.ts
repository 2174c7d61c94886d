/** Where a parser gets its input and leaves its output. */
export interface Host {
  readLine(): string | undefined;
  write(text: string): void;
}

export interface Outcome<Value> {
  value: Value | undefined;
  errcnt: number;
  status: number;
}

export type Parser<Value> = (host: Host, args: string[]) => Outcome<Value>;

export interface Result<Value> {
  /** What the `EXIT` of the start symbol returns, unless the parse was stopped. */
  value: Value | undefined;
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

export function runOnText<Value>(
  parser: Parser<Value>,
  text: string,
  args: readonly string[],
): Result<Value> {
  let output = '';
  const write = (piece: string): void => void (output += piece);
  const { value, errcnt } = parser({ readLine: lineReader(text), write }, [...args]);
  return { value, errcnt, output };
}
