// Turns what the interpreter says of an input into what the page shows.
import { listOf, type Terminal } from '@ellkit/core/internal';
import type { Interpreter, Language } from '@ellkit/ell';
import { wordSamples } from '@ellkit/scanner';
import type { Completions, Parsed, Problem, Repair, TreeRow } from './results.js';

type Result = ReturnType<Interpreter['parse']>;
type Tree = Result['tree'];
type Terminals = ReadonlyMap<string, Terminal>;

const LONGEST_TEXT = 80;
const WORD_CHARACTER = /[\p{L}\p{N}_]/u;

function terminalsByDisplay({ analysis }: Language): Terminals {
  return new Map(analysis.grammar.terminals.map((terminal) => [terminal.display, terminal]));
}

export function describeParse(language: Language, input: string, { tree, errors }: Result): Parsed {
  const terminals = terminalsByDisplay(language);
  const rows = treeRows(tree, terminals);
  const edits = errors.flatMap((error) => error.edits);
  const realTokens = [
    ...rows.filter(({ kind }) => kind === 'token'),
    ...edits.filter(({ kind }) => kind === 'delete'),
  ];
  const tokenEnds = new Map(realTokens.map(({ offset, end }) => [offset, end]));
  const problems = errors.map(({ message, offset, expected, at, related }): Problem => {
    // The tokens are those of the place where the parser failed, which may lie far from the edit.
    const isHere = input.slice(at.offset, offset).trim() === '';
    const details = isHere && expected.length > 1 ? [`Expected ${listOf(expected, 'or')}`] : [];
    const end = Math.max(at.end, tokenEnds.get(at.offset) ?? 0);
    return { severity: 'error', message, ...at, end, details, notes: related };
  });
  const repairs = edits.map(({ kind, token, offset, end }): Repair => {
    const label = terminals.get(token)?.spelling ?? token;
    if (kind === 'delete') return { kind, label, offset, end };
    // A missing token reads better at the end of its line than at the start of the next.
    const blanksStart = input.slice(0, offset).trimEnd().length;
    const place = input.slice(blanksStart, offset).includes('\n') ? blanksStart : offset;
    return { kind, label, offset: place, end: place };
  });
  return { problems, repairs, rows };
}

function treeRows(tree: Tree, terminals: Terminals): TreeRow[] {
  const rows: TreeRow[] = [];
  const pending: { node: Tree | Tree['children'][number]; parent: number }[] = [
    { node: tree, parent: -1 },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, parent } = next;
    const depth = (rows[parent]?.depth ?? -1) + 1;
    const place = { offset: node.offset, end: node.end, depth, parent };
    if ('children' in node) {
      for (const child of node.children.toReversed())
        pending.push({ node: child, parent: rows.length });
      rows.push({ ...place, kind: 'rule', name: node.rule });
    } else {
      const { token, text, inserted } = node;
      const isPlain = inserted || text === token || text === terminals.get(token)?.spelling;
      const kind = inserted ? 'inserted' : 'token';
      rows.push({ ...place, kind, name: token, text: isPlain ? undefined : oneLine(text) });
    }
  }
  return rows;
}

function oneLine(text: string): string {
  const shown = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return shown.replaceAll('\n', '↵');
}

/** Nothing can follow a text that has an error, so its errors are repaired first. */
function expectedAfter({ parse, expected }: Interpreter, text: string): string[] {
  const tokens = expected(text);
  if (tokens.length > 0) return tokens;
  const repaired = parse(text)
    .errors.flatMap(({ edits }) => edits)
    .filter(({ offset }) => offset < text.length)
    .reduceRight((rest, edit) => {
      const replacement = edit.kind === 'insert' ? ` ${edit.text} ` : ' ';
      return rest.slice(0, edit.offset) + replacement + rest.slice(edit.end);
    }, text);
  return expected(repaired);
}

/** The tokens that complete the word at the end of `before`, or else those that can follow it. */
export function completionsAfter(
  language: Language,
  parser: Interpreter,
  before: string,
): Completions {
  const { scanner, analysis } = language;
  const terminals = terminalsByDisplay(language);
  const texts = scanner?.samples ?? wordSamples(analysis.grammar);
  const optionsAt = (place: number): Completions['options'] =>
    expectedAfter(parser, before.slice(0, place)).flatMap((token) => {
      const { index, spelling, name } = terminals.get(token)!;
      const label = spelling !== undefined && scanner ? spelling : texts[index];
      return label ? [{ label, detail: label === name ? undefined : name }] : [];
    });

  let from = before.length;
  while (from > 0 && (scanner ? WORD_CHARACTER : /\S/).test(before[from - 1]!)) from--;
  const begun = before.slice(from).toLowerCase();
  const options = optionsAt(from).filter(({ label }) => label.toLowerCase().startsWith(begun));
  if (options.length > 0 || begun === '') return { from, options };
  const spaced = (label: string): string =>
    !scanner || WORD_CHARACTER.test(label[0]!) ? ` ${label}` : label;
  return {
    from: before.length,
    options: optionsAt(before.length).map((option) => ({ ...option, apply: spaced(option.label) })),
  };
}
