/** One step of a repair. An insertion has the same `offset` and `end`. */
export interface ParseEdit {
  kind: 'insert' | 'delete';
  token: string;
  text: string;
  offset: number;
  end: number;
}

export interface ParsePlace {
  offset: number;
  end: number;
  line: number;
  column: number;
}

/** Tokens are named as in the grammar: `'+'`, `number`, and `<EOF>` for the end of input. */
export interface ParseError {
  message: string;
  /** Where the parser could not go on. */
  offset: number;
  line: number;
  column: number;
  found: string;
  expected: string[];
  edits: ParseEdit[];
  /** Where to show it: at the first edit. */
  at: ParsePlace;
  /** Further places that bear on it. */
  related: (ParsePlace & { message: string })[];
}

/** Shows characters that start no token, cut short and with the invisible ones spelt out. */
export function quoteStray(text: string): string {
  const shown = /^[^]{0,20}/u.exec(text)![0];
  const spelt = shown.replace(/\p{C}/gu, (mark) =>
    mark === '\n'
      ? '\\n'
      : mark === '\r'
        ? '\\r'
        : mark === '\t'
          ? '\\t'
          : `\\u{${mark.codePointAt(0)!.toString(16)}}`,
  );
  return `'${spelt}${shown === text ? '' : '…'}'`;
}
