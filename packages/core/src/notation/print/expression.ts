import type {
  Commented,
  Expression,
  Item,
  Labelled,
  Option,
  Reference,
  Repetition,
  Sequence,
} from '../../model/expression.js';
import { displayReference } from '../../model/quote.js';

const KEYWORDS = new Set(
  'BEGIN CLOSE EXPORT GLOBAL LEFT LOCAL NONE OPER PARSER PREC RIGHT RULE SCANNER START TOKEN'.split(
    ' ',
  ),
);

export interface ExpressionStyle {
  /** Leave out actions, comments, labels, `PREC` and `->`. */
  readonly syntaxOnly?: boolean;
}

export function printName(name: string): string {
  return KEYWORDS.has(name) || /^\d/.test(name) ? `\\${name}` : name;
}

export function printReference(reference: Reference): string {
  if (reference.kind === 'literal') return displayReference(reference);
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

/** `PREC` and `->`, which end an outermost alternative. */
export function printClauses({ precedence, nodeName }: Sequence): string {
  return words(
    precedence && `PREC ${printItem(precedence)}`,
    nodeName && `-> ${printItem(nodeName)}`,
  );
}

export function printLabel({ label }: Labelled, style: ExpressionStyle = {}): string {
  return label && !style.syntaxOnly ? `${printName(label.name)}=` : '';
}

export function printOperator(part: Option | Repetition): string {
  const operator = part.kind === 'option' ? '?' : part.minimum === 0 ? '*' : '+';
  return part.lazy ? `${operator}?` : operator;
}

/** Whether `*`, `+`, `?` and `||` can take it as an operand without further parentheses. */
export function isUnit(item: Item): boolean {
  if (item.kind === 'option') return !item.postfix && !item.lazy;
  return item.kind !== 'repetition' && item.kind !== 'list';
}

/** What stands before the operator of `body ?`, `body *` or `body +`. */
export function operandOf({ kind, body }: Option | Repetition): Item {
  if (kind !== 'option' || body.label || body.comments) return body;
  const [only, ...others] = body.alternatives;
  const item = only?.items.length === 1 && !only.comments ? only.items[0] : undefined;
  return item && others.length === 0 && item.kind !== 'choice' && isUnit(item) ? item : body;
}

/** A part of a rule on one line. A choice gets no parentheses unless it is inside the part. */
export function printExpression(root: Expression, style: ExpressionStyle = {}): string {
  const isWhole = root.kind === 'sequence' || root.kind === 'choice';
  return isWhole ? printBare(root, style) : printItem(root, style);
}

/** An item as it stands in a sequence, with its comments. */
export function printItem(item: Item, style: ExpressionStyle = {}): string {
  const text = printBare(item, style);
  const whole = item.kind === 'choice' ? printLabel(item, style) + words('(', text, ')') : text;
  return words(whole, printComments(item, style));
}

function printBare(part: Expression, style: ExpressionStyle): string {
  const unit = (item: Item): string =>
    isUnit(item) ? printItem(item, style) || '( )' : `( ${printItem(item, style)} )`;
  switch (part.kind) {
    case 'name':
    case 'literal':
      return printLabel(part, style) + printReference(part);
    case 'any': {
      const except = part.except.map(printReference).join(' | ');
      const operand = part.except.length === 1 ? except : words('(', except, ')');
      return `${printLabel(part, style)}~ ${operand}`;
    }
    case 'end':
      return '%eof';
    case 'action':
      return style.syntaxOnly ? '' : words(part.role && `%${part.role}`, `{${part.code.raw}}`);
    case 'sequence': {
      const items = part.items.map((item) => printItem(item, style)).filter(Boolean);
      const clause = style.syntaxOnly ? '' : printClauses(part);
      return words(
        printComments(part, style),
        part.inherited ? '%inherited' : items.join(' '),
        clause,
      );
    }
    case 'choice':
      return part.alternatives
        .map((alternative, index) => words(index > 0 ? '|' : '', printBare(alternative, style)))
        .filter(Boolean)
        .join(' ');
    case 'option':
      return isUnit(part)
        ? printLabel(part.body, style) + words('[', printBare(part.body, style), ']')
        : `${unit(operandOf(part))} ${printOperator(part)}`;
    case 'repetition':
      return `${unit(part.body)} ${printOperator(part)}`;
    case 'list':
      return `${unit(part.body)} || ${unit(part.separator)}`;
  }
}
