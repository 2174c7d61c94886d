import type { Commented, Expression, Item, Reference, Sequence } from '../model/expression.js';
import { quoteLiteral } from '../model/quote.js';

const KEYWORDS = new Set(
  'BEGIN CLOSE EXPORT GLOBAL LEFT LOCAL NONE OPER PARSER PREC RIGHT RULE SCANNER START TOKEN'.split(
    ' ',
  ),
);

export interface ExpressionStyle {
  /** Leave out actions, comments and `PREC`. */
  readonly syntaxOnly?: boolean;
}

export function printName(name: string): string {
  return KEYWORDS.has(name) || /^\d/.test(name) ? `\\${name}` : name;
}

export function printReference(reference: Reference): string {
  if (reference.kind === 'literal') return quoteLiteral(reference.text);
  // The author may have escaped a name because it is a keyword of another tool.
  const { source, start, end } = reference.span;
  const escaped = `\\${reference.name}`;
  return source.text.slice(start, end) === escaped ? escaped : printName(reference.name);
}

/** The texts that are not empty, with a blank between them. */
export function words(...texts: readonly (string | undefined)[]): string {
  return texts.filter(Boolean).join(' ');
}

export function printComments({ comments }: Commented, style: ExpressionStyle = {}): string {
  return style.syntaxOnly ? '' : (comments?.join(' ') ?? '');
}

export function printPrecedenceClause({ precedence }: Sequence): string {
  return precedence ? `PREC ${printItem(precedence)}` : '';
}

/** Whether `*`, `+` and `||` can take it as an operand without further parentheses. */
export function isUnit(item: Item): boolean {
  return item.kind !== 'repetition' && item.kind !== 'list';
}

/** A part of a rule on one line. A choice gets no parentheses unless it is inside the part. */
export function printExpression(root: Expression, style: ExpressionStyle = {}): string {
  const isWhole = root.kind === 'sequence' || root.kind === 'choice';
  return isWhole ? printBare(root, style) : printItem(root, style);
}

/** An item as it stands in a sequence, with its comments. */
export function printItem(item: Item, style: ExpressionStyle = {}): string {
  const text = printBare(item, style);
  return words(item.kind === 'choice' ? words('(', text, ')') : text, printComments(item, style));
}

function printBare(part: Expression, style: ExpressionStyle): string {
  const unit = (item: Item): string =>
    isUnit(item) ? printItem(item, style) || '( )' : `( ${printItem(item, style)} )`;
  switch (part.kind) {
    case 'name':
    case 'literal':
      return printReference(part);
    case 'action':
      return style.syntaxOnly ? '' : words(part.role && `%${part.role}`, `{${part.code.raw}}`);
    case 'sequence': {
      const items = part.items.map((item) => printItem(item, style)).filter(Boolean);
      const clause = style.syntaxOnly ? '' : printPrecedenceClause(part);
      return words(printComments(part, style), items.join(' '), clause);
    }
    case 'choice':
      return part.alternatives
        .map((alternative, index) => words(index > 0 ? '|' : '', printBare(alternative, style)))
        .filter(Boolean)
        .join(' ');
    case 'option':
      return words('[', printBare(part.body, style), ']');
    case 'repetition':
      return `${unit(part.body)} ${part.minimum === 0 ? '*' : '+'}`;
    case 'list':
      return `${unit(part.body)} || ${unit(part.separator)}`;
  }
}
