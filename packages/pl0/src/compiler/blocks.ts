import { FRAME_HEADER } from '../instructions.js';
import type { Token } from '../scanner.js';
import { quote, type ErrorNumber } from './errors.js';
import { DEEPEST_STRICT_LEVEL } from './limits.js';
import type { Entry, Meaning } from './names.js';
import { numberValue } from './operands.js';
import type { Parser } from './parser.js';
import { emptyParentheses, statement } from './statements.js';
import { DECLARATION_KEYWORDS, setOf, STATEMENT_KEYWORDS, type SymbolSet } from './symbols.js';

const STATEMENT_STARTS = STATEMENT_KEYWORDS | setOf('name');

/** program = [ header ] block "." */
export function program(parser: Parser): void {
  parser.advance();
  header(parser);
  block(parser, setOf('.') | DECLARATION_KEYWORDS | STATEMENT_KEYWORDS, { address: 0 });
  if (!parser.at('.')) return parser.error(9);
  const rest = parser.peek();
  if (parser.faultless && rest.kind !== 'end of text') {
    parser.warn(rest, 'text-after-program', "the text after the program's final '.' is ignored");
  }
}

/** header = "program" name [ "(" name { "," name } ")" ] ";" */
function header(parser: Parser): void {
  const isHeader = parser.token.text.toLowerCase() === 'program' && parser.peek().kind === 'name';
  if (parser.strict || !isHeader) return;
  parser.advance();
  parser.advance();
  if (parser.accept('(')) {
    while (atNewName(parser) || parser.at(',')) parser.advance();
    parser.expect(')', 22);
  }
  parser.expect(';', 5);
}

/**
 * block = declarations statement
 *
 * The code of its procedures comes before its own, so a block opens with a jump over them. A call
 * from inside one of them goes to that jump; later calls go straight to its target.
 */
function block(parser: Parser, stop: SymbolSet, entry: Entry): void {
  const { code, names } = parser;
  parser.enter();
  names.openBlock();
  const overProcedures = code.jumpForward(parser.token, 'JMP');
  if (parser.strict && names.level > DEEPEST_STRICT_LEVEL) {
    parser.error(32, { hint: `strict PL/0 nests procedures ${DEEPEST_STRICT_LEVEL} deep` });
  }
  const frameSize = declarations(parser, stop);

  code.land(overProcedures);
  entry.address = code.here;
  code.emit(parser.token, 'INT', frameSize);
  parser.frameSize = frameSize;
  statement(parser, stop | setOf(';', 'end'));
  code.operate(parser.token, 'return');
  parser.synchronize(stop, setOf(), 8);

  parser.observer?.blockCompiled(entry.address, code);
  names.closeBlock();
  parser.leave();
}

/**
 * declarations = [ "const" list ] [ "var" list ] { procedure }
 *
 * Returns the size of the block's frame.
 */
function declarations(parser: Parser, stop: SymbolSet): number {
  let frameSize = FRAME_HEADER;
  // A second round follows only an error, and takes in declarations that are out of order.
  do {
    if (parser.accept('const')) list(parser, () => constant(parser));
    if (parser.accept('var')) list(parser, () => variable(parser, frameSize++));
    while (parser.accept('procedure')) procedure(parser, stop);
    synchronizeBeforeBody(parser, STATEMENT_STARTS, DECLARATION_KEYWORDS, 7);
  } while (parser.atAny(DECLARATION_KEYWORDS));
  return frameSize;
}

/** list = item { "," item } ";" */
function list(parser: Parser, item: () => void): void {
  const itemsAndSemicolon = (): void => {
    do item();
    while (parser.accept(','));
    parser.expect(';', 5);
  };
  itemsAndSemicolon();
  // Recovery takes a further name for more of the list, unless it starts a correct program's body.
  while (parser.at('name') && !(parser.faultless && parser.peek().kind === ':=')) {
    const name = parser.token;
    itemsAndSemicolon();
    if (parser.faultless)
      parser.error(5, { at: name, message: "expected ',' before this name, not ';'" });
  }
}

/** constant = name "=" number */
function constant(parser: Parser): void {
  if (!atNewName(parser)) return parser.error(4);
  const name = parser.advance();
  if (parser.at(':=')) parser.error(1);
  else if (!parser.at('=')) return parser.error(3);
  parser.advance();
  if (!parser.at('number')) return parser.error(2);
  declare(parser, name, { kind: 'constant', value: numberValue(parser) });
  parser.advance();
}

function variable(parser: Parser, address: number): void {
  newName(parser, { kind: 'variable', address });
}

/** procedure = "procedure" name [ "(" ")" ] ";" block ";" */
function procedure(parser: Parser, stop: SymbolSet): void {
  const entry = { address: parser.code.here };
  newName(parser, { kind: 'procedure', entry });
  emptyParentheses(parser);
  parser.expect(';', 5);
  block(parser, stop | setOf(';'), entry);
  if (!parser.accept(';')) return parser.error(5);
  synchronizeBeforeBody(parser, STATEMENT_STARTS | setOf('procedure'), stop, 6);
}

/** As `synchronize`, but a program that is correct so far may leave the block's body empty. */
function synchronizeBeforeBody(
  parser: Parser,
  wanted: SymbolSet,
  stop: SymbolSet,
  number: ErrorNumber,
): void {
  const endOfBlock = parser.names.level === 0 ? '.' : ';';
  if (!(parser.faultless && parser.at(endOfBlock))) parser.synchronize(wanted, stop, number);
}

/** Asks the token, not the symbol: in a declaration, a word such as `read` is always a name. */
function atNewName(parser: Parser): boolean {
  return parser.token.kind === 'name';
}

function newName(parser: Parser, meaning: Meaning): void {
  if (!atNewName(parser)) return parser.error(4);
  declare(parser, parser.token, meaning);
  parser.advance();
}

function declare(parser: Parser, name: Token, meaning: Meaning): void {
  const { hidden, level } = parser.names.declare(name.text, meaning);
  if (hidden?.level === level) {
    parser.warn(
      name,
      'duplicate-symbol',
      `${quote(name.text)} is declared twice in this block; the later declaration holds`,
    );
  }
}
