import { lexerFor, token } from './chevrotain-common.js';
import { NUMBER, STRING } from './json-tokens.js';

export const Text = token('string', STRING);
export const Numeral = token('number', NUMBER);
export const Comma = token(',');
export const Colon = token(':');
export const OpenBrace = token('{');
export const CloseBrace = token('}');
export const OpenBracket = token('[');
export const CloseBracket = token(']');
export const True = token('true');
export const False = token('false');
export const Null = token('null');

export const tokens = [
  ...[Text, Numeral, True, False, Null],
  ...[Comma, Colon, OpenBrace, CloseBrace, OpenBracket, CloseBracket],
];
export const lexer = lexerFor(tokens);
