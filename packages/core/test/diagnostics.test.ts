import { expect, test } from 'vitest';
import { error, formatDiagnostic, listOf, nearestName, note, warning } from '../src/index.js';

const spanOf = (text, part) => {
  const start = text.indexOf(part);
  return { source: { name: 'g.ell', text }, start, end: start + part.length };
};

test('a diagnostic shows its place, its notes, an input and a hint', () => {
  const text = 'one\n\ttwo 😀 three\n';
  const details = { notes: [note(spanOf(text, 'one'), 'also')], example: 'a • b', hint: 'mend it' };
  expect(formatDiagnostic(warning(spanOf(text, 'three'), 'odd', details)).split('\n')).toEqual([
    'g.ell:2:8: warning: odd',
    '    2 | \ttwo 😀 three',
    '      | \t       ^~~~~',
    'g.ell:1:1: note: also',
    '    1 | one',
    '      | ^~~',
    '  input: a • b',
    '  hint: mend it',
    '',
  ]);
});

test('a marker ends with its line, and a long line is cut around it', () => {
  expect(error(spanOf('ab\ncd', 'b\nc'), 'x').excerpt.marked).toBe('b');
  const long = `${'a'.repeat(5000)}HERE${'b'.repeat(5000)}`;
  const shown = formatDiagnostic(error(spanOf(long, 'HERE'), 'x'));
  expect(shown).toMatch(/^g.ell:1:5001: error: x\n +1 \| …a{80}HEREb{80}…\n/);
});

test('control characters do not reach the terminal', () => {
  const shown = formatDiagnostic(error(spanOf('a \x1b[2J\u202e b', 'b'), 'found \x07'));
  expect([...shown].filter((character) => /(?!\n)\p{C}/u.test(character))).toEqual([]);
});

test('a diagnostic is plain data', () => {
  const diagnostic = error(spanOf('a b', 'b'), 'x', { number: 7 });
  expect(JSON.parse(JSON.stringify(diagnostic))).toEqual(diagnostic);
  expect(formatDiagnostic(diagnostic)).toContain('g.ell:1:3: error 7: x');
});

test('lists read as prose, and long ones are cut', () => {
  expect([listOf([]), listOf(['a']), listOf(['a', 'b', 'c'], 'or')]).toEqual([
    '',
    'a',
    'a, b or c',
  ]);
  expect(listOf([...'abcdefghijklmnopqrst'])).toMatch(/k, l and 8 more$/);
});

test('the nearest name is offered only if it is near', () => {
  const names = ['statement', 'expression', 'term'];
  expect(
    ['statment', 'Term', 'trem', 'declaration'].map((name) => nearestName(name, names)),
  ).toEqual(['statement', 'term', 'term', undefined]);
});
