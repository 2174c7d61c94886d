// Turns what the interpreter says of an input into what the page shows.
import { listOf, positionAt } from '@ellkit/core/internal';
import type { Interpreter, Language } from '@ellkit/ell';
import type { InterpretResult, LookaheadProfile } from '@ellkit/ell/internal';
import { wordSamples } from '@ellkit/scanner';
import type { Completions, FarDecision, Parsed, Problem, Repair } from './results.js';
import { astRows, treeRows, type Terminals } from './rows.js';

const WORD_CHARACTER = /[\p{L}\p{N}_]/u;

function terminalsByDisplay({ analysis }: Language): Terminals {
  return new Map(analysis.grammar.terminals.map((terminal) => [terminal.display, terminal]));
}

export function describeParse(
  language: Language,
  input: string,
  result: InterpretResult,
  profile: LookaheadProfile,
): Parsed {
  const { tree, errors, trivia = [] } = result;
  const terminals = terminalsByDisplay(language);
  const rows = treeRows(tree, trivia, terminals);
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
  const ast = 'ast' in result ? astRows(result.ast, terminals) : undefined;
  return { problems, repairs, rows, ast, far: farDecisions(language, profile) };
}

function farDecisions({ analysis }: Language, { entries }: LookaheadProfile): FarDecision[] {
  const decisions = Array.from(entries, ([node, { times, most, offset }]): FarDecision => {
    const { source, start, end } = node.span;
    const often = times > 1 ? `, and past one token ${times} times` : '';
    return {
      ...positionAt(source, start),
      offset: start,
      end,
      tokens: most,
      inputOffset: offset,
      description: `${analysis.facts(node).owner.name} looked at ${most} tokens${often}`,
    };
  });
  return decisions.sort((a, b) => b.tokens - a.tokens || a.offset - b.offset);
}

/** Nothing can follow a text that has an error, so its errors are repaired first. */
function expectedAfter({ parse, expected }: Interpreter, text: string): string[] {
  const tokens = expected(text);
  if (tokens.length > 0) return tokens;
  const { tree, errors } = parse(text);
  // What the repair adds after the last token only finishes a text that is still being typed.
  const repaired = errors
    .flatMap(({ edits }) => edits)
    .filter(({ kind, offset }) => kind === 'delete' || offset < tree.end)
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
      const terminal = terminals.get(token);
      if (!terminal) return [];
      const { index, spelling, name } = terminal;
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
