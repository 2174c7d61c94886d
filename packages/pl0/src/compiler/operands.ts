// What the current name or number stands for. These functions leave it the current token.
import { listOf, nearestName } from '@ellkit/core/internal';
import { quote } from './errors.js';
import { LARGEST_STRICT_NUMBER } from './limits.js';
import type { Declaration } from './names.js';
import type { Parser } from './parser.js';

/** A name matches in its own case first, else the one visible name that differs only by case. */
export function lookUp(parser: Parser): Declaration | undefined {
  const { text } = parser.token;
  const exact = parser.names.find(text);
  if (exact) return exact;

  const variants = parser.strict ? [] : parser.names.inAnyCase(text);
  if (variants.length === 1) return parser.names.find(variants[0]!);

  const nearest = variants.length > 0 ? undefined : nearestName(text, parser.names);
  const guesses = nearest ? [nearest] : variants;
  const hint = guesses.length > 0 ? `did you mean ${listOf(guesses.map(quote), 'or')}?` : undefined;
  parser.error(11, { message: `${quote(text)} is not declared`, hint });
  return undefined;
}

export function numberValue(parser: Parser): number {
  const value = Number(parser.token.text);
  if (parser.strict && value > LARGEST_STRICT_NUMBER) {
    parser.error(30, { hint: `the largest number in strict PL/0 is ${LARGEST_STRICT_NUMBER}` });
  }
  return value;
}

/** How many static links lead from the current block to the one that holds a declaration. */
export function distanceTo(parser: Parser, { level }: Declaration): number {
  return parser.names.level - level;
}
