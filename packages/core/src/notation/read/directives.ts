import { nearestName } from '../../diagnostics/wording.js';
import type { Name, Reference } from '../../model/expression.js';
import {
  FLAGS,
  type Declaration,
  type ModeCommand,
  type Pattern,
  type TokenDeclaration,
} from '../../model/grammar.js';
import type { Span } from '../../text/source.js';
import type { Cursor } from './cursor.js';

// One declaration after TOKEN. Keywords may serve as names, so the functions here get `end`, the
// index of the token where the declarations stop.

const STANDALONE = [
  'skip',
  'comment',
  'nested',
  ...FLAGS,
  'import',
  'define',
  'mode',
  'more',
  'indent',
  'bracket',
  'join',
].map((name) => `%${name}`);
const COMMANDS = ['%push', '%pop', '%goto'];
const OF_TERMINALS = ['%as', '%soft', '%contextual', '%never'];
const OF_RULES = ['%test', '%check', '%eof', '%inherited'];
export const DIRECTIVES = {
  declarations: [...STANDALONE, ...COMMANDS, ...OF_TERMINALS],
  rules: [...OF_RULES, '%as'],
};

type Draft = { -readonly [Key in keyof TokenDeclaration]: TokenDeclaration[Key] };

export function readToken(cursor: Cursor, end: number): TokenDeclaration {
  const symbol = cursor.takeReference();
  const token: Draft = { kind: 'token', symbol, span: symbol.span };
  if (cursor.accept('=')) {
    const number = cursor.accept('number');
    token.code = number && { value: Number(number.value), span: number.span };
    if (cursor.accept(',')) token.spelling = cursor.expectLiteral('a spelling in quotes');
    else if (!number) {
      const hint = "write  name = 1,  name = , 'spelling'  or  name /pattern/";
      cursor.expected("a code after '='", { hint });
    }
  }
  if (cursor.at('pattern')) token.pattern = readPattern(cursor);
  for (;;) {
    const commands = readCommands(cursor, end);
    if (commands) token.commands = [...(token.commands ?? []), ...commands];
    if (!OF_TERMINALS.some((directive) => cursor.atDirective(directive))) break;
    readProperty(cursor, token, end);
  }
  token.span = cursor.spanFrom(symbol.span);
  if (
    token.never &&
    (token.pattern ?? token.spelling ?? token.commands ?? symbol.kind === 'literal')
  ) {
    cursor.report(token.span, 'a terminal with %never has only a name', {
      hint: 'it matches no text, so leave out its pattern, spelling and commands',
    });
  }
  return token;
}

function readProperty(cursor: Cursor, token: Draft, end: number): void {
  const { value, span } = cursor.take();
  if (value === '%as') token.alias = cursor.expectLiteral('the words for messages, in quotes,');
  else if (value === '%contextual') token.contextual = true;
  else if (value === '%never') token.never = true;
  else {
    const keywords = cursor.accept('(') && readKeywords(cursor, end);
    token.soft = { keywords, span: cursor.spanFrom(span) };
    if (!keywords && !token.pattern) {
      cursor.report(span, '%soft without a list needs a pattern before it', {
        hint: "list the keywords, as in  name %soft ( 'match' 'case' )",
      });
    }
  }
}

function readKeywords(cursor: Cursor, end: number): Reference[] {
  const keywords: Reference[] = [];
  while (cursor.index < end && cursor.atSymbol()) keywords.push(cursor.takeReference());
  if (!cursor.accept(')')) {
    cursor.expected("a keyword or ')'", { hint: "write  %soft ( 'match' 'case' )" });
  }
  return keywords;
}

function readCommands(cursor: Cursor, end: number): ModeCommand[] | undefined {
  const commands: ModeCommand[] = [];
  while (COMMANDS.some((directive) => cursor.atDirective(directive))) {
    const { value, span } = cursor.take();
    if (value === '%pop') commands.push({ kind: 'pop', span });
    else {
      const kind = value === '%push' ? 'push' : 'goto';
      const mode = expectName(cursor, end, `the name of a mode after ${value}`);
      if (mode) commands.push({ kind, mode, span: cursor.spanFrom(span) });
    }
  }
  return commands.length > 0 ? commands : undefined;
}

/** A declaration that starts with a directive. */
export function readDirective(cursor: Cursor, end: number): Declaration | undefined {
  const { value, span: first } = cursor.take();
  const span = (): Span => cursor.spanFrom(first);
  const optionalName = (next: 'pattern' | 'string'): Name | undefined =>
    cursor.at('name') && cursor.at(next, 1) ? cursor.takeName() : undefined;
  const kind = value.slice(1);
  const flag = FLAGS.find((name) => name === kind);
  if (flag) return { kind: flag, span: first };
  switch (kind) {
    case 'skip': {
      const name = optionalName('pattern');
      const pattern = expectPattern(cursor, value, 'for blanks, write %skip /\\s+/');
      return pattern && { kind, name, pattern, commands: readCommands(cursor, end), span: span() };
    }
    case 'more': {
      const pattern = expectPattern(cursor, value, 'write  %more /pattern/');
      return pattern && { kind, pattern, commands: readCommands(cursor, end), span: span() };
    }
    case 'join': {
      const pattern = expectPattern(cursor, value, 'write  %join /\\\\\\r?\\n/');
      return pattern && { kind, pattern, span: span() };
    }
    case 'define': {
      const name = expectName(cursor, end, 'a name after %define');
      const pattern = expectPattern(cursor, value, 'write  %define digit /[0-9]/');
      return name && pattern && { kind, name, pattern, span: span() };
    }
    case 'comment':
    case 'nested': {
      const name = optionalName('string');
      const open = cursor.expectLiteral(`the opening text of the ${value}, in quotes,`);
      const close = open && cursor.expectLiteral(`the closing text of the ${value}, in quotes,`);
      return open && close && { kind, name, open, close, span: span() };
    }
    case 'mode': {
      const names: Name[] = [];
      do {
        const name = expectName(cursor, end, 'the name of a mode');
        if (name) names.push(name);
      } while (cursor.accept(','));
      return { kind, names, span: span() };
    }
    case 'indent': {
      const next = (): Name | undefined =>
        expectName(cursor, end, 'three names after %indent, such as  newline indent dedent ');
      const [newline, indent, dedent] = [next(), next(), next()];
      return newline && indent && dedent && { kind, newline, indent, dedent, span: span() };
    }
    case 'bracket': {
      const next = (): Reference | undefined =>
        cursor.at('string')
          ? cursor.takeLiteral()
          : expectName(cursor, end, 'two terminals after %bracket');
      const [open, close] = [next(), next()];
      return open && close && { kind, open, close, span: span() };
    }
    case 'import': {
      const path = cursor.expectLiteral('the path of a grammar, in quotes,');
      return path && { kind, path, span: span() };
    }
    default:
      refuseDirective(cursor, value, first);
      return undefined;
  }
}

function refuseDirective(cursor: Cursor, directive: string, span: Span): void {
  const misplaced = (place: string): void => cursor.report(span, `${directive} must ${place}`);
  if (COMMANDS.includes(directive)) misplaced('follow a terminal, a %skip or a %more');
  else if (OF_TERMINALS.includes(directive)) misplaced('follow a terminal');
  else if (OF_RULES.includes(directive)) misplaced('stand in a rule');
  else {
    const nearest = nearestName(directive, [...STANDALONE, ...COMMANDS, ...OF_TERMINALS]);
    const hint = nearest ? `did you mean ${nearest}?` : `there are ${STANDALONE.join(', ')}`;
    cursor.report(span, `unknown directive ${directive}`, { code: 'unknown-directive', hint });
  }
  cursor.accept('pattern');
}

function expectName(cursor: Cursor, end: number, purpose: string): Name | undefined {
  if (cursor.index < end && cursor.at('name')) return cursor.takeName();
  cursor.expected(purpose);
  return undefined;
}

function expectPattern(cursor: Cursor, directive: string, hint: string): Pattern | undefined {
  if (cursor.at('pattern')) return readPattern(cursor);
  cursor.expected(`a pattern after ${directive}`, { hint });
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
