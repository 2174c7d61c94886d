// Prints a parser's errors. This file is yours to change: ell never replaces it.

interface Reported {
  message: string;
  offset: number;
  line: number;
  column: number;
  expected: string[];
  edits: { kind: 'insert' | 'delete'; token: string; offset: number; end: number }[];
}

/** Without the input `text`, the steps of a repair are shown at the position of their error. */
export function printErrors(errors: readonly Reported[], text?: string): void {
  for (const error of errors) {
    const print = (offset: number, kind: string, message: string): void => {
      const lines = (text ?? '').slice(error.offset, offset).split(/\r\n?|\n/);
      const column = (lines.length > 1 ? 1 : error.column) + [...lines[lines.length - 1]!].length;
      console.error(`${error.line + lines.length - 1}, ${column}: ${kind.padEnd(11)} ${message}`);
    };
    const { offset, expected, edits } = error;
    if (expected.length === 0) print(offset, 'Error', `syntax error: ${error.message}`);
    else {
      print(offset, 'Error', 'syntax error');
      print(offset, 'Information', `expected symbols: ${expected.join(' ')}`);
      const skippedTo = edits.filter(({ kind }) => kind === 'delete').pop()?.end ?? offset;
      const blanks = /^\s*/.exec((text ?? '').slice(skippedTo))![0];
      print(skippedTo + blanks.length, 'Information', 'restart point');
    }
    for (const edit of edits) {
      if (edit.kind === 'insert') print(edit.offset, 'Repair', `symbol inserted : ${edit.token}`);
    }
  }
}
