import type { Choice, Item, Sequence } from '../../model/expression.js';
import type { Rule } from '../../model/grammar.js';
import { placeComments, type Placed } from './comments.js';
import {
  isUnit,
  printComments,
  printExpression,
  printItem,
  printClauses,
  printLabel,
  printOperator,
  operandOf,
  printReference,
  words,
} from './expression.js';
import { LINE_WIDTH, Lines, widest } from './lines.js';

const WIDEST_ALIGNED_HEAD = 24;

/** An outermost alternative, whose closing action is yet to be lined up with its neighbours'. */
interface Row {
  readonly above: readonly string[];
  readonly lines: Lines;
  readonly margin: number;
  readonly action: string;
  /** `PREC`, `->` and the dot. */
  readonly ending: string;
  readonly beside: string;
}

/** A paragraph for each run of rules with one name. Colons and closing actions are lined up. */
export function printRules(rules: readonly Rule[], opening?: readonly string[]): string[] {
  const { parts, below } = placeComments(rules, opening);
  const width = widest(
    rules.map((rule) => headOf(rule).length),
    WIDEST_ALIGNED_HEAD,
  );
  const runs: Placed<Rule>[][] = [];
  parts.forEach((placed, index) => {
    if (placed.part.name.name !== rules[index - 1]?.name.name) runs.push([]);
    runs.at(-1)!.push(placed);
  });
  const paragraphs = runs.map((run) => printRows(run.flatMap((rule) => rowsOf(rule, width))));
  return [...paragraphs, below.join('\n')];
}

function headOf({ name, type, alias }: Rule): string {
  const typed = printReference(name) + (type ? `<${type.raw}>` : '');
  return words(typed, alias && `%as ${printReference(alias)}`);
}

function rowsOf({ part: rule, above, beside }: Placed<Rule>, width: number): Row[] {
  const { local, body } = rule;
  const head = headOf(rule);
  const margin = Math.max(width, Math.min(head.length, WIDEST_ALIGNED_HEAD)) + 1;
  const opening = new Lines(`${head.padEnd(width)} :`);
  if (local) {
    opening.add(`LOCAL {${local.raw}}`);
    opening.newLine(margin + 1);
  }
  const closing = { ending: '.', beside: beside.join(' ') };
  const oneLine = printExpression(body);
  if (opening.fits(`${oneLine} .`) && oneLine === printExpression(body, { syntaxOnly: true })) {
    opening.add(oneLine);
    return [{ above, lines: opening, margin, action: '', ...closing }];
  }
  return body.alternatives.map((alternative, index) => {
    const lines = index === 0 ? opening : new Lines(`${' '.repeat(margin)}|`);
    const { items } = alternative;
    const closingAt = items.findLastIndex((item) => item.kind !== 'action') + 1;
    const isLast = index === body.alternatives.length - 1;
    fillSequence(lines, { ...alternative, items: items.slice(0, closingAt) }, margin + 1);
    return {
      above: index === 0 ? above : [],
      lines,
      margin: margin + 1,
      action: items
        .slice(closingAt)
        .map((item) => printItem(item))
        .join(' '),
      ending: words(printClauses(alternative), isLast ? closing.ending : ''),
      beside: isLast ? closing.beside : '',
    };
  });
}

function printRows(rows: readonly Row[]): string {
  const tail = ({ action, ending }: Row): string => words(action, ending);
  const withActions = rows.filter((row) => row.action !== '' && row.lines.fits(tail(row)));
  const actionColumn = widest(
    withActions.map(({ lines }) => lines.column),
    LINE_WIDTH,
  );
  const texts = rows.flatMap((row) => {
    const { above, lines, margin, action, beside } = row;
    if (action !== '' && lines.fits(tail(row), actionColumn)) lines.padTo(actionColumn);
    lines.fill(tail(row), margin);
    lines.add(beside);
    return [...above, String(lines)];
  });
  return texts.join('\n');
}

function fillSequence(lines: Lines, sequence: Sequence, margin: number): void {
  lines.fill(printComments(sequence), margin);
  if (sequence.inherited) lines.add('%inherited');
  for (const item of sequence.items) fillItem(lines, item, margin);
}

/** An item is kept whole if a line can hold it. Else it is broken at its bars. */
function fillItem(lines: Lines, item: Item, margin: number): void {
  const text = printItem(item);
  if (lines.fits(text, margin)) return lines.fill(text, margin);
  switch (item.kind) {
    case 'choice':
      fillBracket(lines, '(', item, ')', margin);
      break;
    case 'option':
    case 'repetition':
      if (item.kind === 'option' && isUnit(item)) fillBracket(lines, '[', item.body, ']', margin);
      else if (!isUnit(operandOf(item))) return lines.fill(text, margin);
      else {
        fillItem(lines, operandOf(item), margin);
        lines.fill(printOperator(item), margin);
      }
      break;
    case 'list':
      if (!isUnit(item.body) || !isUnit(item.separator)) return lines.fill(text, margin);
      fillItem(lines, item.body, margin);
      lines.fill('||', margin);
      fillItem(lines, item.separator, margin);
      break;
    default:
      return lines.fill(text, margin);
  }
  lines.fill(printComments(item), margin);
}

function fillBracket(
  lines: Lines,
  open: string,
  body: Choice,
  close: string,
  margin: number,
): void {
  lines.returnTo(margin);
  body.alternatives.forEach((alternative, index) => {
    if (index > 0) lines.newLine(margin);
    lines.add(index === 0 ? printLabel(body) + open : '|');
    fillSequence(lines, alternative, margin + 2);
  });
  if (body.alternatives.length > 1) lines.newLine(margin);
  lines.fill(close, margin);
}
