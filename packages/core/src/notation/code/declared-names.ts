import type { Code } from '../../model/expression.js';
import { significantTokens } from './tokens.js';

const DECLARES = new Set(['let', 'const', 'var', 'function', 'class']);
const NAME = /^[\p{L}_$][\p{L}\d_$]*$/u;

/** A token, or a pair of brackets with what stands between them. */
type Piece = string | { readonly bracket: string; readonly inner: readonly Piece[] };

/** The variables, functions and classes that TypeScript code declares; within brackets if `nested`. */
export function declaredNames(code: Code | undefined, { nested = false } = {}): string[] {
  const levels = [piecesOf(code?.text ?? '')];
  for (const pieces of nested ? levels : []) {
    for (const piece of pieces) if (typeof piece === 'object') levels.push(piece.inner);
  }
  return levels.flatMap(declaredIn);
}

function declaredIn(pieces: readonly Piece[]): string[] {
  let isInList = false;
  return pieces.flatMap((piece, index) => {
    const [earlier, previous, next] = [pieces[index - 2], pieces[index - 1], pieces[index + 1]];
    // In `= function f` and `as const`, the keyword declares nothing.
    const opens = DECLARES.has(previous as string) && earlier !== '=' && earlier !== 'as';
    // After a comma, a name with a type or a value is a further variable, not a type argument.
    const continues =
      isInList && previous === ',' && [undefined, '=', ':', ';'].includes(next as string);
    isInList = opens || (isInList && piece !== ';');
    return opens || continues ? boundBy(piece) : [];
  });
}

/** The names in a pattern such as `{ a, b: [c], d = 1, ...e }`. */
function boundBy(pattern: Piece | undefined): string[] {
  if (typeof pattern !== 'object') return pattern && NAME.test(pattern) ? [pattern] : [];
  if (pattern.bracket === '(') return [];
  const names: string[] = [];
  let target: Piece | undefined;
  let isInDefault = false;
  for (const piece of [...pattern.inner, ',']) {
    if (piece === ',') {
      names.push(...boundBy(target));
      [target, isInDefault] = [undefined, false];
    } else if (piece === '=') isInDefault = true;
    else if (!isInDefault) target = piece;
  }
  return names;
}

/** Brackets deeper than this declare nothing that is worth a stack overflow. */
const DEEPEST = 100;

function piecesOf(text: string): readonly Piece[] {
  const open: Piece[][] = [[]];
  for (const { start, end } of significantTokens(text, 'typescript')) {
    const token = text.slice(start, end);
    if (/^[([{]$/.test(token)) {
      const inner: Piece[] = [];
      if (open.length <= DEEPEST) open.at(-1)!.push({ bracket: token, inner });
      open.push(inner);
    } else if (!/^[)\]}]$/.test(token)) open.at(-1)!.push(token);
    else if (open.length > 1) open.pop();
  }
  return open[0]!;
}

/** The types and interfaces that TypeScript code declares outside brackets. */
export function declaredTypes(code: Code): { name: string; isGeneric: boolean }[] {
  const pieces = piecesOf(code.text);
  return pieces.flatMap((name, index) => {
    const [keyword, next] = [pieces[index - 1], pieces[index + 1]];
    const declares =
      keyword === 'interface' || (keyword === 'type' && (next === '=' || next === '<'));
    return declares && typeof name === 'string' && NAME.test(name)
      ? { name, isGeneric: next === '<' }
      : [];
  });
}
