// What a pattern may not hold, and what to write instead.
import type { AST } from '@eslint-community/regexpp';
import { SCANNER_LIMITS } from '../limits.js';

export interface Refusal {
  readonly message: string;
  readonly hint?: string;
  readonly code?: string;
}

export const LOOKAHEAD_CONTENT: Refusal = {
  message: 'a lookahead holds one character class or a fixed string',
  hint: 'write (?![a-z]) or (?=\\.\\.); for a choice, repeat the alternative with each lookahead',
};

export const TOO_MANY_REPEATS: Refusal = {
  message: `a repetition count is at most ${SCANNER_LIMITS.repetition}`,
  hint: 'write + or *, and check the length in an action',
};

export const TOO_DEEP: Refusal = {
  message: `groups are nested more than ${SCANNER_LIMITS.nesting} deep, the limit`,
  hint: 'describe nested text by rules, by %nested, or by a %define that uses itself',
};

export const PARTS_TOO_DEEP: Refusal = {
  message: `with its named parts, this pattern is more than ${SCANNER_LIMITS.depth} deep, the limit`,
  hint: 'write some of the parts in place',
};

export function refuseUnknownPart(name: string): Refusal {
  return {
    message: `there is no part named ${name}`,
    hint: `after TOKEN, write  %define ${name} /pattern/`,
    code: 'unknown-part',
  };
}

export const REPEATED_CAPTURE: Refusal = {
  message: 'a back-reference cannot name a group that is repeated',
  hint: 'put the repetition inside the group, as in (=*)',
};

export const UNKNOWN_PROPERTY: Refusal = {
  message: 'this JavaScript engine does not know that Unicode property',
  hint: 'list the characters in a class, or use a newer engine',
};

export const BACK_REFERENCE: Refusal = {
  message: 'a back-reference needs a lazy run between its group and itself',
  hint: `write /(["']).*?\\1/, or an alternative for each case, as in /"[^"]*"|'[^']*'/`,
};

export function refuseAssertion(node: AST.Assertion): Refusal {
  switch (node.kind) {
    case 'start':
      return {
        message: 'the anchor ^ can only start an alternative',
        hint: 'move it to the front, or match the line end with \\n; for the character, write \\^',
      };
    case 'end':
      return {
        message: 'the anchor $ can only end an alternative',
        hint: 'move it to the end, or match the line end with \\n; for the character, write \\$',
      };
    case 'word':
      return {
        message: `a pattern cannot have the anchor ${node.raw}`,
        hint: `leave it out, as the longest match wins, or end with (?${node.negate ? '=' : '!'}\\w)`,
      };
    case 'lookbehind':
      return {
        message: 'a pattern cannot have a lookbehind',
        hint: 'make the text before it part of the token, or a token of its own in a rule',
      };
    case 'lookahead':
      return {
        message: 'a lookahead can only end a top-level alternative',
        hint: 'move it to the end, outside all groups, or to the end of a %define; or use a negated class',
      };
  }
}

const SYNTAX_HINTS: readonly (readonly [RegExp, string])[] = [
  [/property/i, 'write a name such as \\p{L}, \\p{Lu} or \\p{Script=Greek}; case matters'],
  [/unicode escape/i, 'write \\u00e9 or \\u{1F600}'],
  [/escape/i, 'in Unicode mode, of the signs only ^ $ \\ . * + ? ( ) [ ] { } | / take a backslash'],
  [/out of order/i, 'put the lower bound first'],
  [/character class/i, 'for the character - in a class, write \\-'],
  [/repeat|quantifier|lone/i, 'for the character itself, put a backslash before it'],
  [/group|unmatched/i, 'balance the parentheses, or write \\( and \\) for the characters'],
];

export function refuseSyntax(reason: string): Refusal {
  return {
    message: `invalid pattern: ${reason.charAt(0).toLowerCase()}${reason.slice(1)}`,
    hint: SYNTAX_HINTS.find(([about]) => about.test(reason))?.[1],
  };
}
