import type { Token } from '../scanner.js';
import { condition, expression, restOfExpression } from './expressions.js';
import { distanceTo, lookUp } from './operands.js';
import type { Parser } from './parser.js';
import { setOf, STATEMENT_KEYWORDS, type SymbolKind, type SymbolSet } from './symbols.js';

const STATEMENTS: Partial<Record<SymbolKind, typeof statement>> = {
  name: assignment,
  call,
  begin: compound,
  if: conditional,
  while: whileLoop,
  repeat: repeatLoop,
  for: forLoop,
  '!': write,
  writeln: write,
  '?': read,
};

/** Its first symbol tells which statement it is. Before any other symbol, it is the empty one. */
export function statement(parser: Parser, stop: SymbolSet): void {
  parser.enter();
  STATEMENTS[parser.symbol]?.(parser, stop);
  parser.synchronize(stop, setOf(), 19);
  parser.leave();
}

/** name ":=" expression */
function assignment(parser: Parser, stop: SymbolSet): void {
  const target = variable(parser);
  parser.expect(':=', 13);
  expression(parser, stop);
  store(parser, target);
}

/** "call" name [ "(" ")" ] */
function call(parser: Parser): void {
  parser.advance();
  if (!parser.at('name')) return parser.error(14);
  const declared = lookUp(parser);
  if (declared?.kind === 'procedure') {
    parser.code.emit(parser.token, 'CAL', declared.entry.address, distanceTo(parser, declared));
  } else if (declared) parser.error(15);
  parser.advance();
  emptyParentheses(parser);
}

/** Moves past `()`, if it is next. */
export function emptyParentheses(parser: Parser): boolean {
  const isNext = !parser.strict && parser.at('(') && parser.peek().kind === ')';
  return isNext && parser.accept('(') && parser.accept(')');
}

/** "begin" sequence "end" */
function compound(parser: Parser, stop: SymbolSet): void {
  parser.advance();
  sequence(parser, stop | setOf('end'));
  parser.expect('end', 17);
}

/** sequence = statement { ";" statement } */
function sequence(parser: Parser, stop: SymbolSet): void {
  statement(parser, stop | setOf(';'));
  // A keyword in place of the semicolon shows that one was forgotten.
  while (parser.at(';') || parser.atAny(STATEMENT_KEYWORDS)) {
    parser.expect(';', 10);
    statement(parser, stop | setOf(';'));
  }
}

/** "if" condition "then" statement [ "else" statement ] */
function conditional(parser: Parser, stop: SymbolSet): void {
  const { code } = parser;
  const keyword = parser.advance();
  condition(parser, stop | setOf('then', 'do'));
  parser.expect('then', 16);
  const whenFalse = code.jumpForward(keyword, 'JPC');
  statement(parser, stop | setOf('else'));
  if (!parser.at('else')) return code.land(whenFalse);

  const pastElse = code.jumpForward(parser.advance(), 'JMP');
  code.land(whenFalse);
  statement(parser, stop);
  code.land(pastElse);
}

/** "while" condition "do" statement */
function whileLoop(parser: Parser, stop: SymbolSet): void {
  const { code } = parser;
  const top = code.here;
  const keyword = parser.advance();
  condition(parser, stop | setOf('do'));
  const exit = code.jumpForward(keyword, 'JPC');
  parser.expect('do', 18);
  statement(parser, stop);
  code.emit(keyword, 'JMP', top);
  code.land(exit);
}

/** "repeat" sequence "until" condition */
function repeatLoop(parser: Parser, stop: SymbolSet): void {
  const top = parser.code.here;
  const keyword = parser.advance();
  sequence(parser, stop | setOf('until'));
  if (!parser.accept('until')) return parser.error(25);
  condition(parser, stop);
  parser.code.emit(keyword, 'JPC', top);
}

/**
 * "for" name ":=" expression ( "to" | "downto" ) expression "do" statement
 *
 * As in Pascal, both bounds are worked out once, before the variable changes. They stay on the
 * stack during the loop, as two more cells of the frame.
 */
function forLoop(parser: Parser, stop: SymbolSet): void {
  const { code, frameSize } = parser;
  const [first, last] = [frameSize, frameSize + 1];
  const keyword = parser.advance();
  const counter = parser.at('name') ? variable(parser) : void parser.error(27);
  const pushCounter = (): void =>
    code.emit(keyword, 'LOD', counter?.address ?? 0, counter?.distance);
  parser.expect(':=', 13);
  expression(parser, stop | setOf('to', 'downto', 'do'));
  const descends = parser.accept('downto');
  if (!descends) parser.expect('to', 28);
  expression(parser, stop | setOf('do'));
  if (!parser.accept('do')) parser.error(18, { message: "expected 'do' after the bounds" });
  code.emit(keyword, 'LOD', first);
  store(parser, counter);

  const top = code.here;
  pushCounter();
  code.emit(keyword, 'LOD', last);
  code.operate(keyword, descends ? '>=' : '<=');
  const exit = code.jumpForward(keyword, 'JPC');
  parser.frameSize = last + 1;
  statement(parser, stop);
  parser.frameSize = frameSize;
  pushCounter();
  code.emit(keyword, 'LIT', 1);
  code.operate(keyword, descends ? '-' : '+');
  store(parser, counter);
  code.emit(keyword, 'JMP', top);
  code.land(exit);
  // A conditional jump to the next instruction only drops a cell.
  code.land(code.jumpForward(keyword, 'JPC'));
  code.land(code.jumpForward(keyword, 'JPC'));
}

/** ( "!" | "write" | "writeln" ) ( expression | "(" expression { "," expression } ")" ) */
function write(parser: Parser, stop: SymbolSet): void {
  const mayBeEmpty = parser.at('writeln');
  const keyword = parser.advance();
  // Each value ends its line, so a `writeln` without one has nothing left to do.
  if (mayBeEmpty && (parser.atAny(stop) || emptyParentheses(parser))) return;
  if (parser.accept('(')) {
    expression(parser, stop | setOf(',', ')'));
    const isList = parser.at(',');
    while (parser.accept(',')) {
      parser.code.operate(keyword, 'write');
      expression(parser, stop | setOf(',', ')'));
    }
    parser.expect(')', 22);
    // In `write (a + b) * 2` the parentheses turn out to have held only a factor.
    if (!isList) restOfExpression(parser, stop);
  } else expression(parser, stop);
  parser.code.operate(keyword, 'write');
}

/** ( "?" | "read" ) ( name | "(" name { "," name } ")" ) */
function read(parser: Parser): void {
  parser.advance();
  if (!parser.accept('(')) return readVariable(parser);
  do readVariable(parser);
  while (parser.accept(','));
  parser.expect(')', 22);
}

function readVariable(parser: Parser): void {
  if (!parser.at('name')) return parser.error(26);
  parser.code.operate(parser.token, 'read');
  store(parser, variable(parser));
}

interface Target {
  readonly name: Token;
  readonly address: number;
  readonly distance: number;
}

/** Moves past a name that is to be given a value. There is no target after an error. */
function variable(parser: Parser): Target | undefined {
  const declared = lookUp(parser);
  if (declared && declared.kind !== 'variable') parser.error(12);
  const name = parser.advance();
  if (declared?.kind !== 'variable') return undefined;
  return { name, address: declared.address, distance: distanceTo(parser, declared) };
}

function store(parser: Parser, target: Target | undefined): void {
  if (target) parser.code.emit(target.name, 'STO', target.address, target.distance);
}
