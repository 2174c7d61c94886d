import { beforeAll, expect, test } from 'vitest';
import { ok, projectFile } from '../../test/kit/index.js';
import { copyOf, generateIn } from './example-kit.js';

let place, parse;
beforeAll(async () => {
  place = copyOf('template');
  ok(place.tool('ell', ['--js', '-o', 'build', 'template.ell']));
  ({ parse } = await place.load('build/Template.js'));
});

const SCOPE = { a: '<x>', end: 7, rows: [[1, 2], [], [3]] };

test('prints what its README shows', () => {
  const [, shown] = /```text\n([^]*?)```/.exec(projectFile('examples/template/README.md'));
  expect(ok(place.run(process.execPath, ['main.js', 'letter.txt', 'order.json'])).out).toBe(shown);
});

test('passes the type checker', () => {
  generateIn(place, 'template.ell', {});
  ok(place.typeCheck('Template.ts'));
});

test.each([
  ['{ } }} %} " if {{ a | html }}{# {{ #}', '{ } }} %} " if &#60;x&#62;'],
  ['{{ "1{{ "2{{ "}}" }}\\"" }}{" | upper }}', '12}}"{'],
  ['{% for r in rows %}[{% for c in r %}{{ c }}{% end %}]{% end %}', '[12][][3]'],
  ['{% if end == 7 %}{% if b %}x{% else %}y{% end %}{% else %}z{% end %}', 'y'],
  ['{{ constructor }}{{ a.constructor }}{{ b.c }}', ''],
])('renders %s', (template, expected) => {
  const { value, errors } = parse(template);
  expect(errors).toEqual([]);
  expect(value(SCOPE)).toBe(expected);
});

test.each([
  ['{{ a and so on {{ end }}', "missing '}}'", '<x> and so on 7'],
  ['{{ }}!', 'missing', /!$/],
  ['{% if a %}yes', 'missing', 'yes'],
  ['{{ "open', 'missing', 'open'],
])('repairs %s with one error', (template, message, expected) => {
  const { value, errors } = parse(template);
  expect(errors.map((error) => error.message)).toEqual([expect.stringContaining(message)]);
  expect(value(SCOPE)).toMatch(expected);
});
