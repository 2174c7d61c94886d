// A parser's repair is about tokens. Here it becomes a change of text, spaced as people write.
import { lineAt, withLineEndsOf, type ParseEdit, type ParseError } from '@ellkit/core/internal';
import type { Fix } from '../quick-fix.js';
import type { Parsed } from './parsed.js';

/** To try whether the language allows blanks takes a parse, which is too slow for a longer text. */
const LONGEST_TRIED = 100_000;
const INDENTATION = '    ';

/** Nothing if the repair changes no text. */
export function fixFor(parsed: Parsed, { edits }: ParseError): Fix | undefined {
  const { source, parser, errors } = parsed;
  const { text } = source;
  const plain = edits.map((edit) => withLayout(parsed, edit));
  const roomy = parser.repaired(text, withBlanks(text, plain));
  const mends = text.length <= LONGEST_TRIED && parser.parse(roomy).errors.length < errors.length;
  const repaired = mends ? roomy : parser.repaired(text, plain);
  if (repaired === text) return undefined;
  const start = edits[0]!.offset;
  const end = edits.reduce((most, edit) => Math.max(most, edit.end), start);
  const change = { start, end, text: repaired.slice(start, end + repaired.length - text.length) };
  return { title: titleOf(text, edits), changes: [change] };
}

/** One repair can edit several places. Only edits with no token between them are a replacement. */
function titleOf(text: string, edits: readonly ParseEdit[]): string {
  const places: ParseEdit[][] = [];
  edits.forEach((edit, at) => {
    if (at > 0 && text.slice(edits[at - 1]!.end, edit.offset).trim() === '')
      places.at(-1)!.push(edit);
    else places.push([edit]);
  });
  const title = places.map(describe).join(', ');
  return title[0]!.toUpperCase() + title.slice(1);
}

function describe(edits: readonly ParseEdit[]): string {
  const tokens = (wanted: ParseEdit['kind']): string => {
    const names = edits.filter(({ kind }) => kind === wanted).map(({ token }) => token);
    return names.length > 5 ? `${names.length} tokens` : names.join(' ');
  };
  const [inserted, deleted] = [tokens('insert'), tokens('delete')];
  if (inserted && deleted) return `replace ${deleted} with ${inserted}`;
  return inserted ? `insert ${inserted}` : `delete ${deleted || 'this'}`;
}

/** The tokens of `%indent` have no text of their own. */
function withLayout({ source, parser }: Parsed, edit: ParseEdit): ParseEdit {
  if (edit.kind === 'delete') return edit;
  const layout = parser.terminals.get(edit.token)?.layout;
  if (layout === 'indent') return { ...edit, text: INDENTATION };
  if (layout !== 'newline') return edit;
  const line = source.text.slice(lineAt(source, edit.offset).start, edit.offset);
  return { ...edit, text: withLineEndsOf(source.text, `\n${/^[ \t]*/.exec(line)![0]}`) };
}

/** Sets a new token apart from its neighbours, but not from a bracket, a dot or a comma. */
function withBlanks(text: string, edits: readonly ParseEdit[]): ParseEdit[] {
  const blank = (left = ' ', right = ' '): string =>
    /[\s([.]/.test(left) || /[\s,;:.)\]]/.test(right) ? '' : ' ';
  // A token that replaces another has the blanks of that one.
  if (edits.some(({ kind }) => kind === 'delete')) return [...edits];
  return edits.map((edit, at) => {
    const isFollowed = edits[at + 1]?.offset === edit.offset;
    const left = edits[at - 1]?.offset === edit.offset ? ' ' : text[edit.offset - 1];
    const right = isFollowed ? edits[at + 1]!.text[0] : text[edit.offset];
    const spaced = blank(left, edit.text[0]) + edit.text + blank(edit.text.at(-1), right);
    return { ...edit, text: spaced };
  });
}
