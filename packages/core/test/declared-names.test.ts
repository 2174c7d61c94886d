import { expect, test } from 'vitest';
import { declaredNames } from '../src/index.js';

test.each([
  ['let a = f(b, c), d: Map<e, g> = h, i; const j = 1', 'a d i j'],
  ['const { a, b: [c, , d = e], f = { g }, ...h } = i, [j] = k;', 'a c d f h j'],
  ['function a(b) { let c; } class D {} const e = function f() {};', 'a D e'],
  ["const a = ['let b'] as const; // let c\nd(), e = 1;", 'a'],
  ['for (const a of b) {} let c = [1] as const, d;', 'c d'],
  [`let ${'['.repeat(50_000)}`, ''],
])('the names that code declares: case %#', (text, names) => {
  expect(declaredNames({ text }).join(' ')).toBe(names);
});

test('those within brackets count on request', () => {
  const text = 'for (const [a] of b) { let c; } let d;';
  expect(declaredNames({ text }, { nested: true })).toEqual(['d', 'a', 'c']);
});
