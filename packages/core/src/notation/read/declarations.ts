import type { Name, Reference } from '../../model/expression.js';
import {
  describesScanner,
  type Declaration,
  type Grammar,
  type PrecedenceLevel,
} from '../../model/grammar.js';
import type { Cursor } from './cursor.js';
import { readDirective, readToken } from './directives.js';
import { hintInDeclarations } from './hints.js';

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
    const declaration = readDeclaration(cursor, afterStart, startAt);
    if (declaration) declarations.push({ ...declaration, ...cursor.comments() });
  }
  cursor.twins = findTwins(declarations);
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
  const marked = declarations.map((each) =>
    each.kind === 'token' && each.symbol.kind === 'literal'
      ? { ...each, symbol: cursor.markTwin(each.symbol) }
      : each,
  );
  return { declarations: marked, precedence, start, operComments };
}

/** Only the user's scanner can tell `'a'` from `"a"`. */
function findTwins(declarations: readonly Declaration[]): Set<string> {
  if (describesScanner({ declarations })) return new Set();
  const quotes = new Map<string, string>();
  const twins = new Set<string>();
  for (const each of declarations) {
    if (each.kind !== 'token' || each.symbol.kind !== 'literal') continue;
    const { text, span } = each.symbol;
    const quote = span.source.text[span.start]!;
    if ((quotes.get(text) ?? quote) !== quote) twins.add(text);
    quotes.set(text, quote);
  }
  return twins;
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
  if (keyword === undefined && ahead > 0 && cursor.atMisspelling('RULE', ahead - 1))
    keyword = ahead - 1;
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
  // An imported rule cannot be seen from here, so with %import any name does.
  const imports = cursor.tokens.some(
    ({ kind, value }) => kind === 'directive' && value === '%import',
  );
  let namesRule = false;
  for (let ahead = rulesAt - cursor.index - 1; ahead >= 0; ahead--) {
    const isEmpty = cursor.index + ahead + 1 === rulesAt;
    const isClause = namesRule || (isEmpty && !usedInRules && !defined.has('START'));
    if (cursor.atKeyword('START', ahead) && isClause) return cursor.index + ahead;
    if (!cursor.at('name', ahead) && !cursor.at(',', ahead)) break;
    namesRule ||= imports || defined.has(cursor.peek(ahead).value);
  }
  return rulesAt;
}

function readDeclaration(
  cursor: Cursor,
  afterStart: boolean,
  end: number,
): Declaration | undefined {
  if (cursor.at('directive')) return readDirective(cursor, end);
  if (cursor.atSymbol()) return readToken(cursor, end);
  cursor.expected('a token or RULE', { hint: hintInDeclarations(cursor, afterStart) });
  cursor.skip();
  return undefined;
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
