import { warning, type Diagnostic } from '@ellkit/core/internal';
import { complement, union, type CharSet } from '@ellkit/scanner/internal';
import { rangeOf } from '../characters/codes.js';
import type { Token } from '../terms/reader.js';

const MEMBER = /(#x[\da-fA-F]+|[^])(?:-(#x[\da-fA-F]+|[^]))?/gu;

/** The characters of `[a-z_]` or `[^#x0A]`. */
export function classMembers({ text, span }: Token, warnings: Diagnostic[]): CharSet {
  const isNegated = text.startsWith('^') && text.length > 1;
  const codeOf = (member: string): number =>
    member.startsWith('#x') ? parseInt(member.slice(2), 16) : member.codePointAt(0)!;
  const members = Array.from(text.slice(Number(isNegated)).matchAll(MEMBER), ([, first, last]) =>
    rangeOf(codeOf(first!), codeOf(last ?? first!), span),
  );
  const escape = /\\[nrtdswux]/.exec(text.replaceAll('\\\\', ''))?.[0];
  if (escape) {
    warnings.push(
      warning(span, `a class has no escapes, so ${escape} is two of its characters`, {
        code: 'backslash-in-literal',
        hint: 'write codes: #x9 for a tab, #xA for a line feed, #xD for a return, #x5C for a backslash',
      }),
    );
  }
  return isNegated ? complement(union(members)) : union(members);
}
