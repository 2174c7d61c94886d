import type { Commented, Expression, Item, Reference } from '../model/expression.js';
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
  return reference.kind === 'name' ? printName(reference.name) : quoteLiteral(reference.text);
}

/** The texts that are not empty, with a blank between them. */
export function words(...texts: readonly (string | undefined)[]): string {
  return texts.filter(Boolean).join(' ');
}

export function printComments({ comments }: Commented): string {
  return comments?.join(' ') ?? '';
}

/** A part of a rule on one line. A choice gets no parentheses unless it is inside the part. */
export function printExpression(root: Expression, style: ExpressionStyle = {}): string {
  const comments = (part: Commented): string => (style.syntaxOnly ? '' : printComments(part));
  const item = (part: Item): string =>
    words(part.kind === 'choice' ? words('(', bare(part), ')') : bare(part), comments(part));
  const unit = (part: Item): string =>
    part.kind === 'repetition' || part.kind === 'list' ? `( ${item(part)} )` : item(part) || '( )';
  const bare = (part: Expression): string => {
    switch (part.kind) {
      case 'name':
      case 'literal':
        return printReference(part);
      case 'action':
        return style.syntaxOnly ? '' : words(part.role && `%${part.role}`, `{${part.code.raw}}`);
      case 'sequence': {
        const { precedence } = part;
        const clause = precedence && !style.syntaxOnly ? `PREC ${item(precedence)}` : '';
        return words(comments(part), part.items.map(item).filter(Boolean).join(' '), clause);
      }
      case 'choice':
        return part.alternatives
          .map((alternative, index) => words(index > 0 ? '|' : '', bare(alternative)))
          .filter(Boolean)
          .join(' ');
      case 'option':
        return words('[', bare(part.body), ']');
      case 'repetition':
        return `${unit(part.body)} ${part.minimum === 0 ? '*' : '+'}`;
      case 'list':
        return `${unit(part.body)} || ${unit(part.separator)}`;
    }
  };
  return root.kind === 'sequence' || root.kind === 'choice' ? bare(root) : item(root);
}
