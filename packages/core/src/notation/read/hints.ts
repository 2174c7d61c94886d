import type { Cursor } from './cursor.js';

export const ORDER_HINT = 'the order is SCANNER, PARSER, sections, TOKEN, OPER, START, RULE';
export const RULE_HINT = "a rule has the form  name : 'a' other | 'b' .";
export const NODE_NAME_HINT = '-> and a name stand once, at the end of an outermost alternative';
export const INHERITED_HINT =
  "%inherited is a whole outermost alternative, as in  a : %inherited | 'b' .";

/** What the author most likely meant by the next token, which does not fit in a rule. */
export function hintInRule(cursor: Cursor): string {
  const { kind, value } = cursor.peek();
  switch (kind) {
    case 'pattern':
      return 'give the pattern a name after TOKEN';
    case 'type':
      return 'names are written without angle brackets; only the head of a rule has a <Type>';
    case 'directive':
      if (value === '%inherited') return INHERITED_HINT;
      if (value === '%empty') return 'an empty alternative is written as nothing, as in  a : b | .';
      if (value === '%prec') return 'write PREC and the operator at the end of the alternative';
      if (value === '%as') return "%as stands before the colon, as in  expr %as 'expression' :";
      return value === '%test' || value === '%check'
        ? `write  ${value} { condition }`
        : 'directives stand between TOKEN and OPER';
    case '->':
      return NODE_NAME_HINT;
    case '=':
      return 'a label is one name before a symbol, as in  left=term';
    case '?':
    case '*':
    case '+':
    case '||':
      return "it applies to one symbol or bracket, as in  ( a * ) || ','";
    case ')':
    case ']':
      return 'no such bracket is open here';
    case ',':
    case 'number':
      return 'the parts of a sequence stand side by side, and a literal needs quotes';
    default:
      return RULE_HINT;
  }
}

/** The same for a token that does not fit among the declarations. */
export function hintInDeclarations(cursor: Cursor, afterStart: boolean): string {
  if (cursor.at('action')) return ORDER_HINT;
  if (!cursor.at(',')) return "tokens are declared as  name = 1 /pattern/  or  '+'";
  return afterStart
    ? 'START names start symbols only if every name after it has a rule'
    : 'tokens stand side by side, without commas';
}
