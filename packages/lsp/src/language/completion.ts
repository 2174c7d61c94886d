import type { ParseError, Terminal } from '@ellkit/core/internal';
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver/node';
import { rangeOf } from '../workspace.js';
import type { Parser } from './live-grammar.js';
import type { Parsed } from './parsed.js';
import { isKeyword } from './token-kinds.js';

const LONGEST_WORD = 200;
/** Each try reads all the text before the cursor. */
const MOST_TRIES = 6;

/** The keywords and punctuation that can stand where the word before the cursor starts. */
export function complete(parsed: Parsed, offset: number): CompletionItem[] {
  const { source, parser } = parsed;
  const before = source.text.slice(Math.max(0, offset - LONGEST_WORD), offset);
  const start = startOfToken(parsed, offset - /[\p{L}\p{N}_]*$/u.exec(before)![0].length, offset);
  if (start === undefined) return [];
  const range = rangeOf({ source, start, end: offset });
  return expectedAt(parsed, start).flatMap((name) => {
    const label = parser.terminals.get(name)?.spelling;
    if (!label?.trim()) return [];
    const kind = isKeyword(label) ? CompletionItemKind.Keyword : CompletionItemKind.Operator;
    return { label, kind, textEdit: { range, newText: label } };
  });
}

/** Nothing within a string or a comment. A word may be the tail of a keyword such as `@media`. */
function startOfToken(parsed: Parsed, word: number, offset: number): number | undefined {
  const { source, parser, leaves } = parsed;
  const leaf = leaves.findLast((each) => each.offset < word);
  if (leaf && leaf.end > word) {
    const typed = source.text.slice(leaf.offset, offset);
    return spellingsOf(parser).some((each) => each.startsWith(typed)) ? leaf.offset : undefined;
  }
  const gap = source.text.slice(leaf?.end ?? 0, word);
  if (gap.trim() === '') return word;
  const mark = /\S+$/.exec(
    source.text.slice(Math.max(word - LONGEST_WORD, leaf?.end ?? 0), offset),
  );
  if (mark && spellingsOf(parser).some((each) => each.startsWith(mark[0])))
    return offset - mark[0].length;
  return isInComment(parser, source.text.slice(0, word)) ? undefined : word;
}

function spellingsOf({ terminals }: Parser): string[] {
  return [...terminals.values()].flatMap(({ spelling }) => spelling ?? []);
}

/** Whether a token that is put after `text` is skipped, or is lost in a comment left open. */
function isInComment(parser: Parser, text: string): boolean {
  const { tree, errors } = parser.parse(`${text} ${probesOf(parser)[0] ?? ''}`);
  const isSeen = (end: number): boolean => end > text.length;
  const deleted = errors.flatMap(({ edits }) => edits).filter(({ kind }) => kind === 'delete');
  const nodes = [tree];
  for (const { children } of nodes) {
    for (const child of children.filter(({ end }) => isSeen(end))) {
      if ('rule' in child) nodes.push(child);
      else if (child.end > child.offset) return false;
    }
  }
  return !deleted.some(({ offset }) => isSeen(offset));
}

function expectedAt({ source, parser, errors }: Parsed, start: number): string[] {
  const written = source.text.slice(0, start);
  const text =
    mended(parser, written, errors) ?? mended(parser, written, parser.parse(written).errors);
  if (text === undefined) return [];
  // The end of a text closes its line and its blocks, so there `expected` would look too far.
  const hasLayout = [...parser.terminals.values()].some(({ layout }) => layout);
  return (hasLayout ? probe(parser, text) : undefined) ?? parser.expected(text);
}

/**
 * `text` with only those edits that it needs to be the start of a sentence. A repair's last edits
 * often undo what is still being typed.
 */
function mended(parser: Parser, text: string, errors: readonly ParseError[]): string | undefined {
  const edits = errors
    .filter(({ offset }) => offset < text.length)
    .flatMap((error) => error.edits)
    .filter(({ offset, end }) => offset < text.length && end <= text.length);
  // Edits that touch each other stand or fall together.
  const cuts = [...edits.keys()].filter((at) => edits[at]!.offset > (edits[at - 1]?.end ?? -1));
  for (const count of [...cuts, edits.length].slice(-MOST_TRIES)) {
    const repaired = parser.repaired(text, edits.slice(0, count));
    const isViable = (each: string): boolean => parser.expected(each).length > 0;
    if (isViable(repaired) || isViable(repaired.trimEnd())) return repaired;
  }
  return undefined;
}

/** Puts a token after `text` that does not fit there. Its error tells what would. */
function probe(parser: Parser, text: string): string[] | undefined {
  for (const token of probesOf(parser)) {
    const error = parser.parse(text + token).errors.find(({ offset }) => offset === text.length);
    if (error && error.expected.length > 0) return error.expected;
  }
  return undefined;
}

/** Texts of tokens. Closing brackets come first: they seldom fit, and join no token before them. */
function probesOf({ terminals, sampleOf }: Parser): string[] {
  const rank = (terminal: Terminal): number => (/^[)\]}]/.test(sampleOf(terminal)) ? 0 : 1);
  return [...terminals.values()]
    .filter((terminal) => terminal.index > 0 && sampleOf(terminal).trim() !== '')
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_TRIES)
    .map(sampleOf);
}
