// Prints a parser's errors. This file is yours to change: ell never replaces it.

interface Place {
  offset: number;
  line: number;
  column: number;
}

interface Reported extends Place {
  message: string;
  expected: string[];
  edits: { kind: 'insert' | 'delete'; token: string; offset: number; end: number }[];
  at?: Place;
  related?: (Place & { message: string })[];
}

function printAt({ line, column }: Omit<Place, 'offset'>, kind: string, message: string): void {
  console.error(`${line}, ${column}: ${kind.padEnd(11)} ${message}`);
}

/** Without the input `text`, the steps of a repair are shown at the position of their error. */
export function printErrors(errors: readonly Reported[], text?: string): void {
  for (const error of errors) {
    const { message, expected, edits, at = error, related = [] } = error;
    const print = (offset: number, kind: string, words: string): void => {
      const lines = (text ?? '').slice(at.offset, offset).split(/\r\n?|\n/);
      const column = (lines.length > 1 ? 1 : at.column) + [...lines[lines.length - 1]!].length;
      printAt({ line: at.line + lines.length - 1, column }, kind, words);
    };
    // The steps say all, unless the mistake has a name or lies before the point of failure.
    const isPlain = at.offset === error.offset && /^(missing|unexpected|expected) /.test(message);
    if (expected.length === 0 || !isPlain) printAt(at, 'Error', `syntax error: ${message}`);
    else {
      printAt(at, 'Error', 'syntax error');
      printAt(at, 'Information', `expected symbols: ${expected.join(' ')}`);
      const skippedTo = edits.filter(({ kind }) => kind === 'delete').pop()?.end ?? at.offset;
      const blanks = /^\s*/.exec((text ?? '').slice(skippedTo))![0];
      print(skippedTo + blanks.length, 'Information', 'restart point');
    }
    for (const place of related) printAt(place, 'Information', place.message);
    for (const { kind, token, offset } of edits) {
      if (kind === 'insert' && token) print(offset, 'Repair', `symbol inserted : ${token}`);
    }
  }
}
