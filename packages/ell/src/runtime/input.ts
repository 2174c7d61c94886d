export interface Lexeme {
  token: number;
  start: number;
  end: number;
}

/** The running parser, as recovery sees it. */
export interface Input extends Lexeme {
  readonly text: string;
  /** While it is negative, `next` calls `onPause` and does not scan. */
  limit: number;
  onPause: () => void;
  onFault: (start: number, end: number, unclosed: boolean) => void;
  next(): void;
  /** The place of the open call at each depth. */
  sites: Int32Array;
  /** A rule that opens beyond this depth calls `deepen`. */
  depthLimit: number;
}

export interface TextView {
  locate(offset: number): { line: number; column: number };
  textOf(start: number, end: number): string;
}

export interface Limits {
  maxErrors?: number;
  maxDepth?: number;
}
