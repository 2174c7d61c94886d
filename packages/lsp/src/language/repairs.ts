// A parser's repair is about tokens. Here it becomes a change of text, spaced as people write.
import { lineAt, type ParseEdit, type ParseError, type Source } from '@ellkit/core/internal';
import type { Change, Fix } from '../quick-fix.js';
import type { Parsed } from './parsed.js';

/** To try whether the language allows blanks takes a parse, which is too slow for a longer text. */
const LONGEST_TRIED = 100_000;

/** Nothing if the repair changes no text. */
export function fixFor(parsed: Parsed, error: ParseError): Fix | undefined {
  const { source, parser } = parsed;
  const { edits } = error;
  const editsLayout = edits.some(({ token }) => parser.terminals.get(token)?.layout);
  const repaired = editsLayout ? parser.relaid(source.text, error) : spacedRepair(parsed, edits);
  if (repaired === source.text) return undefined;
  return { title: titleOf(source.text, edits), changes: [changeTo(repaired, source, edits)] };
}

function spacedRepair({ source, parser, errors }: Parsed, edits: readonly ParseEdit[]): string {
  const { text } = source;
  const roomy = parser.repaired(text, withBlanks(text, edits));
  const mends = text.length <= LONGEST_TRIED && parser.parse(roomy).errors.length < errors.length;
  return mends ? roomy : parser.repaired(text, edits);
}

/** It spans the edits, and the further lines whose layout has changed. */
function changeTo(repaired: string, source: Source, edits: readonly ParseEdit[]): Change {
  const { text } = source;
  const growth = repaired.length - text.length;
  let start = edits[0]!.offset;
  let end = edits.reduce((most, edit) => Math.max(most, edit.end), start);
  let same = 0;
  while (same < start && text[same] === repaired[same]) same++;
  if (same < start) start = lineAt(source, same).start;
  const least = Math.max(end, start - growth);
  for (same = text.length; same > least && text[same - 1] === repaired[same - 1 + growth];) same--;
  if (same > end) end = Math.max(same, lineAt(source, same).end);
  return { start, end, text: repaired.slice(start, end + growth) };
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
