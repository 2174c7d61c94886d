// An operator is emitted after its operands, which turns infix into the machine's postfix.
import type { Operation } from '../instructions.js';
import { distanceTo, lookUp, numberValue } from './operands.js';
import type { Parser } from './parser.js';
import { setOf, type SymbolSet } from './symbols.js';

const RELATIONS = setOf('=', '#', '<', '<=', '>', '>=');
const ADDING = setOf('+', '-');
const MULTIPLYING = setOf('*', '/');
const FACTOR_STARTS = setOf('name', 'number', '(');

/** condition = "odd" expression | expression relation expression */
export function condition(parser: Parser, stop: SymbolSet): void {
  if (parser.at('odd')) return operatorAnd(expression, parser, stop);
  parser.awaitsComparison = true;
  expression(parser, stop | RELATIONS);
  parser.awaitsComparison = false;
  if (parser.atAny(RELATIONS)) operatorAnd(expression, parser, stop);
  else parser.error(20);
}

/** expression = [ "+" | "-" ] term { ( "+" | "-" ) term } */
export function expression(parser: Parser, stop: SymbolSet): void {
  parser.enter();
  const sign = parser.atAny(ADDING) ? parser.advance() : undefined;
  term(parser, stop | ADDING);
  if (sign?.kind === '-') parser.code.operate(sign, 'negate');
  while (parser.atAny(ADDING)) operatorAnd(term, parser, stop | ADDING);
  parser.leave();
}

/** The rest of an expression whose first factor has been compiled. */
export function restOfExpression(parser: Parser, stop: SymbolSet): void {
  while (parser.atAny(MULTIPLYING)) operatorAnd(factor, parser, stop | ADDING | MULTIPLYING);
  while (parser.atAny(ADDING)) operatorAnd(term, parser, stop | ADDING);
}

/** term = factor { ( "*" | "/" ) factor } */
function term(parser: Parser, stop: SymbolSet): void {
  factor(parser, stop | MULTIPLYING);
  while (parser.atAny(MULTIPLYING)) operatorAnd(factor, parser, stop | MULTIPLYING);
}

/** factor = name | number | "(" expression ")" */
function factor(parser: Parser, stop: SymbolSet): void {
  parser.synchronize(FACTOR_STARTS, stop, 24);
  // A second round follows only an error, as in `2 (x + 1)`, and checks the stray factor too.
  while (parser.atAny(FACTOR_STARTS)) {
    if (parser.accept('(')) {
      const { awaitsComparison } = parser;
      parser.awaitsComparison = false;
      expression(parser, stop | setOf(')'));
      parser.awaitsComparison = awaitsComparison;
      parser.expect(')', 22);
    } else {
      if (parser.at('name')) pushName(parser);
      else parser.code.emit(parser.token, 'LIT', numberValue(parser));
      parser.advance();
    }
    parser.synchronize(stop, setOf('('), 23);
  }
}

function pushName(parser: Parser): void {
  const declared = lookUp(parser);
  switch (declared?.kind) {
    case 'constant':
      return parser.code.emit(parser.token, 'LIT', declared.value);
    case 'variable':
      return parser.code.emit(parser.token, 'LOD', declared.address, distanceTo(parser, declared));
    case 'procedure':
      return parser.error(21);
  }
}

/** Compiles the operator that is the current token, and the operand on its right. */
function operatorAnd(operand: typeof factor, parser: Parser, stop: SymbolSet): void {
  const operator = parser.advance();
  operand(parser, stop);
  parser.code.operate(operator, operator.kind as Operation);
}
