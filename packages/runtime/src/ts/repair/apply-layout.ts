// Applies edits under `%indent`, where some tokens are made of line ends and indentation.
import type { Cursor, Lexeme, Mark } from '../cursor.js';
import type { ParseEdit, ParseError } from '../parse-error.js';
import { keptApart } from './apply-edits.js';
import { layoutBefore } from './edits.js';
import { LineWriter, type LayoutTokens } from './line-writer.js';

type Mended = Partial<Pick<ParseError, 'offset' | 'found'>> & {
  readonly edits: readonly ParseEdit[];
};

/** `text` with the edits of `errors` made, and its lines laid out to give the repaired tokens. */
export function relaidText(
  text: string,
  errors: readonly Mended[],
  scan: (text: string) => Cursor,
  tokens: LayoutTokens,
): string {
  if (errors.length === 0) return text;
  const { names, newline, indent, dedent } = tokens;
  const cursor = scan(text);
  const page = new LineWriter(text, scan, tokens);
  let mark: Mark = cursor.lexeme(0);
  /** Copies tokens until one `stops`, and returns that. */
  const copyUntil = (stops: (next: Lexeme) => boolean): Lexeme => {
    for (;;) {
      const next = cursor.scanFrom(mark);
      if (next.token === 0 || stops(next)) return next;
      page.copy(next);
      mark = next;
    }
  };

  for (const error of errors) {
    for (const [index, edit] of error.edits.entries()) {
      const last = error.edits[index - 1];
      const { kind, offset, end } = edit;
      const token = names.indexOf(edit.token);
      const count = layoutBefore.get(edit);
      // Tokens without text share an offset, so the edit or its error must tell which one is meant.
      const isMeant = ({ token: each, start }: Lexeme): boolean => {
        if (each >= names.length) return false;
        // A line end stands at the last real token, even if made-up ones have come since.
        if (start < offset && last?.end !== offset) return false;
        if (kind === 'delete')
          return offset === end && each === token && page.layoutTokens >= (count ?? 0);
        if ((token === indent || token === dedent) && !page.startsLine) return false;
        if (count !== undefined) return page.layoutTokens >= count;
        if (last?.end === offset) return true;
        return error.offset === offset ? names[each] === error.found : each === newline;
      };
      const next = copyUntil(
        (each) => each.end > offset || (each.start === each.end && isMeant(each)),
      );
      if (kind === 'delete') {
        const following = error.edits[index + 1];
        page.drop(offset, end, following?.kind === 'insert' && following.offset === end);
        const state = cursor.stateAfterDeletion(mark.state, next.state, next.token);
        mark = { end: Math.max(mark.end, end), state };
      } else {
        const replaces = count === undefined && last?.kind === 'delete' && last.end === offset;
        page.insert(token, edit.text, offset, next.start);
        const state = replaces
          ? cursor.stateAfterReplacement(mark.state, token)
          : cursor.stateAfterInsertion(mark.state, token);
        if (token > 0) mark = { end: mark.end, state };
      }
    }
  }
  copyUntil(() => false);
  return keptApart(scan(page.finish()), page.seams);
}
