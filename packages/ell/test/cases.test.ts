import { expect, test } from 'vitest';
import { folder, ok } from '../../../test/kit/index.js';

const GRAMMAR = "TOKEN name /[a-z]+/ %skip /[\\s-]+/ RULE all : item * . item : name ';' .";

test('--update writes what ell parse prints, and keeps all else', () => {
  const place = folder({
    'g.ell': GRAMMAR,
    'g.test': 'A remark.\n\n=== dashes\na;\n---\nb\n---\nold\n\n\n=== empty\n---',
  });
  const { out, err } = place.tool('ell', ['parse', 'g.ell'], 'a;\n---\nb');
  expect(err).toMatch(/error/);
  ok(place.tool('ell', ['test', '--update', 'g.ell', 'g.test']));
  expect(place.read('g.test')).toBe(
    `A remark.\n\n=== dashes\na;\n---\nb\n---\n${out}${err}\n\n=== empty\n---\nall\n`,
  );
  place.write('g.test', place.read('g.test').replaceAll('\n', '\r\n'));
  expect(ok(place.tool('ell', ['test', 'g.ell', 'g.test'])).out).toBe('g.test: 2 passed\n');
});

test('a failed case shows its place and the lines that differ', () => {
  const cases = `=== one\na;\n---\nall\n  entry\n    name "a"\n    ';'\n`;
  const place = folder({ 'g.ell': GRAMMAR, 'g.test': cases });
  expect(place.tool('ell', ['test', 'g.ell', 'g.test'])).toMatchObject({
    status: 1,
    out: `g.test:1: failed: one
  all
-   entry
+   item
      name "a"
      ';'
g.test: 0 passed, 1 failed
`,
  });
});

test('a file with a malformed case, or with none, is reported and left as it is', () => {
  const place = folder({ 'g.ell': GRAMMAR, 'g.test': '=== a\na;\n---\n=== b\nb;\n', none: 'a;' });
  const { status, err } = place.tool('ell', ['test', '--update', 'g.ell', 'g.test', 'none']);
  expect(status).toBe(1);
  expect(err).toMatch(/g.test:4:1: error: this case has no line[^]*none:1:1: error: .* no case/);
  expect(place.read('g.test')).toBe('=== a\na;\n---\n=== b\nb;\n');
});
