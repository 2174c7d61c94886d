import type { Cursor, Mark } from '../cursor.js';
import type { ParseEdit } from '../parse-error.js';

/** `text` with the edits of `errors` made, and a blank only where two tokens would run together. */
export function repairedText(
  text: string,
  errors: readonly { readonly edits: readonly ParseEdit[] }[],
  scan: (text: string) => Cursor,
): string {
  let joined = '';
  let done = 0;
  /** Where pieces meet in `joined`. */
  const seams: number[] = [];
  for (const { edits } of errors) {
    for (const { kind, text: piece, offset, end } of edits) {
      joined += text.slice(done, Math.max(done, offset));
      done = Math.max(done, end);
      seams.push(joined.length);
      if (kind === 'insert') seams.push((joined += piece).length);
    }
  }
  const editsEnd = errors[errors.length - 1]?.edits.some(({ offset }) => offset === text.length);
  return keptApart(scan(joined + text.slice(done)), seams, editsEnd);
}

/** The cursor's text, with a blank at each seam that a token or a comment would run over. */
export function keptApart(cursor: Cursor, seams: readonly number[], editsEnd = false): string {
  const joined = cursor.text;
  let mark: Mark = cursor.lexeme(0);
  let result = '';
  let done = 0;
  for (const seam of seams) {
    if (seam <= mark.end || seam === joined.length) continue;
    let next = cursor.scanFrom(mark);
    for (; next.end <= seam && next.token !== 0; next = cursor.scanFrom(mark)) mark = next;
    if (mark.end === seam || next.start === seam) continue;
    const [before, after] = [joined[seam - 1]!, joined[seam]!];
    // What is inserted at the end of the text must not become part of a comment there.
    const isSwallowed =
      next.token === 0 && after > ' ' && joined.slice(mark.end, seam).trim() !== '';
    if (!isSwallowed && (before <= ' ' || after <= ' ')) continue;
    result += joined.slice(done, seam) + (isSwallowed && editsEnd ? '\n' : ' ');
    done = seam;
    mark = { end: seam, state: mark.state };
  }
  return result + joined.slice(done);
}
