import type { Terminal } from '@ellkit/core/internal';

export const TOKEN_KINDS = [
  'keyword',
  'operator',
  'variable',
  'number',
  'string',
  'comment',
] as const;

export type TokenKind = (typeof TOKEN_KINDS)[number];

export function isKeyword(spelling: string): boolean {
  return /\p{L}/u.test(spelling);
}

/** A grammar does not say what its terminals are for. Their shortest texts and names give it away. */
export function kindOf({ spelling, name = '' }: Terminal, sample: string): TokenKind {
  if (spelling !== undefined) return isKeyword(spelling) ? 'keyword' : 'operator';
  if (/bool/i.test(name)) return 'keyword';
  if (/comment/i.test(name)) return 'comment';
  if (/["'`]$/.test(sample) || /string|text/i.test(name)) return 'string';
  if (/^[\p{L}_$]$/u.test(sample) || /name|ident|key/i.test(name)) return 'variable';
  if (/^[-+.]?\d/.test(sample) || /number|integer|float/i.test(name)) return 'number';
  return /[\p{L}\p{N}_]/u.test(sample) ? 'variable' : 'operator';
}
