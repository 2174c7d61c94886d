import { expect, test } from 'vitest';
import { Scanner } from '../src/index.js';

function kinds(text, options) {
  const scanner = new Scanner(text, options);
  const found = [];
  for (let token; (token = scanner.next()).kind !== 'end of text';) found.push(token.kind);
  return found.join(' ');
}

test.each([
  ['BEGIN End beginning 12ab', 'begin end name number name'],
  ['# <> != ≠ <= ≤ >= ≥ < = := : !', '# # # # <= <= >= >= < = := illegal !'],
  ['_a größe else constructor', 'name name name name'],
  ['1 { a } 2 (* b *) 3 /* c */ 4 // d\r5 // e', 'number number number number number'],
  ['(*) *) + /*/ */ - { (* } *)', '+ - * )'],
  ['a { b', 'name unclosed comment'],
  ['\uFEFF\t\f\u00A0😀\0', 'illegal illegal'],
])('scans %j', (text, expected) => expect(kinds(text)).toBe(expected));

test('strict scanning knows only the spellings of 1976', () => {
  expect(kinds('ODD # ≠ ≤ >= <> != a_b (* { ? //', { strict: true })).toBe(
    'odd # # <= >= < > illegal = name illegal name ( * illegal illegal / /',
  );
});

test('a token has its text and extent, and peeking does not take it', () => {
  const scanner = new Scanner(' Call');
  const token = { kind: 'call', text: 'Call', start: 1, end: 5 };
  const end = { kind: 'end of text', text: '', start: 5, end: 5 };
  expect([scanner.peek(), scanner.next(), scanner.next(), scanner.next()]).toEqual([
    token,
    token,
    end,
    end,
  ]);
});
