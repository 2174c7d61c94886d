// Wirth's EBNF repeats with braces. Here they enclose an action.
import { warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Action } from '../model/expression.js';
import type { Grammar } from '../model/grammar.js';
import { codeOfSections, symbolNamesIn, type RuleCode } from './rule-code.js';

const PIECE = /'[^'\n]*'|"[^"\n]*"|\(\*[^]*?\*\)|[\p{L}_][\p{L}\d_]*|\+\+|\S/gu;
const isLiteral = (piece: string): boolean => /^(['"]).+\1$/.test(piece);
const isName = (piece: string): boolean => /^[\p{L}_]/u.test(piece);

/** Gives a test of whether an action reads as symbols of the grammar. */
export function bracesTest(grammar: Grammar): (action: Action, rule: RuleCode) => boolean {
  const symbols = new Set([
    ...grammar.rules.flatMap(({ name, body }) => [
      name.name,
      ...body.alternatives.flatMap(symbolNamesIn),
    ]),
    ...grammar.declarations.flatMap((each) =>
      each.kind === 'token' && each.symbol.kind === 'name' ? each.symbol.name : [],
    ),
  ]);
  const inSections = new Set(
    codeOfSections(grammar).flatMap(({ mentions }) => mentions.map(({ name }) => name)),
  );
  return ({ role, code }, { locals }) => {
    if (role) return false;
    const pieces: string[] = [];
    for (const [piece] of code.raw.matchAll(PIECE)) {
      if (piece.startsWith('(*')) continue;
      // No statement starts with a string and a name, whatever comes after them.
      if (pieces.length === 1 && isLiteral(pieces[0]!) && isName(piece)) return true;
      if (!isLiteral(piece) && !isName(piece) && !/^[|()[\]{}*+?~]$/.test(piece)) return false;
      pieces.push(piece);
    }
    const [first = '', second = ''] = pieces;
    const isCode = (name: string): boolean =>
      inSections.has(name) ||
      locals.some(({ mentions }) => mentions.some((each) => each.name === name));
    const isCall = isName(first) && second === '(' && pieces[2] === ')';
    const names = pieces.filter(isName);
    return (
      (names.length > 0 || pieces.some(isLiteral)) &&
      names.every((name) => symbols.has(name)) &&
      !isCall &&
      !(isName(first) && isCode(first) && !isLiteral(second) && !isName(second))
    );
  };
}

export function describeBraces({ code, span }: Action): Diagnostic {
  const inner = code.raw
    .replace(PIECE, (piece) => (piece === '{' ? '(' : piece === '}' ? ') *' : piece))
    .replace(/\s+/g, ' ')
    .trim();
  return warning(span, 'braces enclose an action, but this one reads as symbols of the grammar', {
    code: 'braces-for-repetition',
    hint: `to repeat them, write  ( ${inner.length > 80 ? '…' : inner} ) *`,
  });
}
