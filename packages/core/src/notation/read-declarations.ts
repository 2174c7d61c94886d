import { nearestName } from '../diagnostics/wording.js';
import type { Literal, Name, Reference } from '../model/expression.js';
import type { Declaration, Grammar, Pattern, PrecedenceLevel } from '../model/grammar.js';
import type { Cursor } from './cursor.js';
import { hintInDeclarations } from './hints.js';

const DIRECTIVES = ['%skip', '%comment', '%nested', '%ignorecase', '%leftrec'];
const ASSOCIATIVITIES = ['LEFT', 'RIGHT', 'NONE'] as const;

type DeclarationPart = Pick<Grammar, 'declarations' | 'precedence' | 'start'> & {
  readonly operComments?: readonly string[];
};

/**
 * Reads what stands between `TOKEN` and `RULE`. A keyword may serve as a token's name, so the
 * parts' bounds are found first, from the far end.
 */
export function readDeclarations(cursor: Cursor): DeclarationPart {
  const rulesAt = findRules(cursor);
  const startAt = findStartClause(cursor, rulesAt);
  const atOper = (): boolean =>
    cursor.atKeyword('OPER') &&
    (cursor.index + 1 === startAt || ASSOCIATIVITIES.some((word) => cursor.atKeyword(word, 1)));

  const declarations: Declaration[] = [];
  let afterStart = false;
  while (cursor.index < startAt && !atOper()) {
    afterStart ||= cursor.atKeyword('START');
    const declaration = readDeclaration(cursor, afterStart);
    if (declaration) declarations.push({ ...declaration, ...cursor.comments() });
  }
  if (cursor.index < startAt) cursor.take();
  const operComments = cursor.comments().comments;
  const precedence: PrecedenceLevel[] = [];
  while (cursor.index < startAt) precedence.push(readLevel(cursor, startAt));

  const start: Name[] = [];
  if (cursor.index < rulesAt) cursor.take();
  while (cursor.index < rulesAt) {
    if (cursor.accept(',')) continue;
    const name = cursor.takeName();
    cursor.accept(',');
    start.push({ ...name, ...cursor.comments() });
  }
  return { declarations, precedence, start, operComments };
}

/** The index of the keyword `RULE`; if it is missing, of the first rule or the end. */
function findRules(cursor: Cursor): number {
  let keyword: number | undefined;
  let ahead = 0;
  for (; !cursor.at('end', ahead) && !cursor.atRuleHead(ahead); ahead++) {
    if (cursor.atKeyword('RULE', ahead) && !cursor.at('=', ahead + 1)) keyword = ahead;
  }
  // What looks like the first rule may be a token that is declared with a colon.
  for (let later = ahead; keyword === undefined && !cursor.at('end', later); later++) {
    if (cursor.atKeyword('RULE', later) && cursor.atRuleHead(later + 1)) keyword = later;
  }
  return cursor.index + (keyword ?? ahead);
}

/** The index of the keyword `START`, or `rulesAt` if there is no such clause. */
function findStartClause(cursor: Cursor, rulesAt: number): number {
  const defined = new Set<string>();
  let usedInRules = false;
  for (let ahead = rulesAt - cursor.index; !cursor.at('end', ahead); ahead++) {
    if (cursor.atRuleHead(ahead)) defined.add(cursor.peek(ahead).value);
    else usedInRules ||= cursor.at('name', ahead) && cursor.peek(ahead).value === 'START';
  }
  // A name with a rule cannot be a token, so one such name settles it.
  let namesRule = false;
  for (let ahead = rulesAt - cursor.index - 1; ahead >= 0; ahead--) {
    const isEmpty = cursor.index + ahead + 1 === rulesAt;
    const isClause = namesRule || (isEmpty && !usedInRules && !defined.has('START'));
    if (cursor.atKeyword('START', ahead) && isClause) return cursor.index + ahead;
    if (!cursor.at('name', ahead) && !cursor.at(',', ahead)) break;
    namesRule ||= defined.has(cursor.peek(ahead).value);
  }
  return rulesAt;
}

function readDeclaration(cursor: Cursor, afterStart: boolean): Declaration | undefined {
  if (cursor.at('directive')) return readDirective(cursor);
  if (!cursor.atSymbol()) {
    cursor.expected('a token or RULE', { hint: hintInDeclarations(cursor, afterStart) });
    cursor.skip();
    return undefined;
  }
  const symbol = cursor.takeReference();
  let code;
  let spelling;
  if (cursor.accept('=')) {
    const number = cursor.accept('number');
    code = number && { value: Number(number.value), span: number.span };
    if (cursor.accept(',')) spelling = readLiteral(cursor, 'a spelling in quotes');
    else if (!number) {
      const hint = "write  name = 1,  name = , 'spelling'  or  name /pattern/";
      cursor.expected("a code after '='", { hint });
    }
  }
  const pattern = cursor.at('pattern') ? readPattern(cursor) : undefined;
  return { kind: 'token', symbol, code, spelling, pattern, span: cursor.spanFrom(symbol.span) };
}

function readDirective(cursor: Cursor): Declaration | undefined {
  const { value, span } = cursor.take();
  const kind = value.slice(1);
  switch (kind) {
    case 'ignorecase':
    case 'leftrec':
      return { kind, span };
    case 'skip':
      if (cursor.at('pattern')) {
        return { kind, pattern: readPattern(cursor), span: cursor.spanFrom(span) };
      }
      cursor.expected('a pattern after %skip', { hint: 'for blanks, write %skip /\\s+/' });
      return undefined;
    case 'comment':
    case 'nested': {
      const open = readLiteral(cursor, `the opening text of the ${value}, in quotes,`);
      const close = open && readLiteral(cursor, `the closing text of the ${value}, in quotes,`);
      return open && close && { kind, open, close, span: cursor.spanFrom(span) };
    }
    default: {
      const nearest = nearestName(value, DIRECTIVES);
      const hint = nearest ? `did you mean ${nearest}?` : `there are ${DIRECTIVES.join(', ')}`;
      cursor.report(span, `unknown directive ${value}`, { hint });
      cursor.accept('pattern');
      return undefined;
    }
  }
}

function readLiteral(cursor: Cursor, purpose: string): Literal | undefined {
  if (cursor.at('string')) return cursor.takeLiteral();
  cursor.expected(purpose);
  return undefined;
}

function readPattern(cursor: Cursor): Pattern {
  const { value, span } = cursor.take();
  const close = value.lastIndexOf('/');
  const flags = value.slice(close + 1);
  if (!['', 'i', 's', 'is', 'si'].includes(flags)) {
    cursor.report({ ...span, start: span.start + close + 1 }, `unknown pattern flags ${flags}`, {
      hint: 'the flags are i and s, and patterns are always in Unicode mode; put a blank before a name',
    });
  }
  return { body: value.slice(1, close), flags, span };
}

function readLevel(cursor: Cursor, end: number): PrecedenceLevel {
  const { value, span } = cursor.take();
  const operators: Reference[] = [];
  // A level is never empty, so a keyword that has no operator after it is a name.
  const atLevel = (): boolean =>
    operators.length > 0 &&
    cursor.index + 1 < end &&
    ASSOCIATIVITIES.some((word) => cursor.atKeyword(word));
  while (cursor.index < end && !atLevel()) {
    if (cursor.atSymbol()) operators.push(cursor.takeReference());
    else {
      const hint = cursor.at('directive') ? 'directives stand between TOKEN and OPER' : undefined;
      cursor.expected('an operator, LEFT, RIGHT, NONE or RULE', { hint });
      cursor.skip();
    }
  }
  if (operators.length === 0) cursor.expected(`an operator after ${value}`);
  const associativity = value as PrecedenceLevel['associativity'];
  return { associativity, operators, span: cursor.spanFrom(span), ...cursor.comments() };
}
