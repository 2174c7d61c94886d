/** One step of a repair. An insertion has `offset` and `end` both at the next real token. */
export interface ParseEdit {
  kind: 'insert' | 'delete';
  token: string;
  text: string;
  offset: number;
  end: number;
}

/** Tokens are named as in the grammar: `'+'`, `number`, and `<EOF>` for the end of input. */
export interface ParseError {
  message: string;
  offset: number;
  line: number;
  column: number;
  found: string;
  expected: string[];
  edits: ParseEdit[];
}
