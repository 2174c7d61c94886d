import { expect, test } from 'vitest';
import { folder, ok } from '../../../test/kit/index.js';
import { SAMPLE, spaced } from './kit.js';

test('bnf pipes into floyd, which writes where it is told', async () => {
  const place = folder();
  const flat = ok(place.tool('bnf', [], `PARSER List ${spaced("s : 'x' || ',' .")}`)).out;
  ok(place.tool('floyd', ['--js', '-o', 'out put'], flat));
  expect(place.read('out put/List.d.ts')).toContain('function parse');
  expect((await place.load('out put/List.js')).parse('x, x').errors).toEqual([]);
});

test('a refused grammar gives status 1 and no file', () => {
  const place = folder({ 'g.bnf': spaced("e : e '+' e | 'x' .") });
  const err = expect.stringMatching(/^g\.bnf:3:5: error: .*'\+'/);
  expect(place.tool('floyd', ['g.bnf'])).toMatchObject({ status: 1, err });
  expect(place.list()).toEqual(['g.bnf']);
});

test('parse traces both stacks and locates errors in the input', () => {
  const place = folder({ 'g.bnf': SAMPLE, 'input.txt': 'a i k\nj' });
  const { status, out, err } = place.tool('floyd', ['parse', '--trace', 'g.bnf', 'input.txt']);
  expect(status).toBe(1);
  expect(out).toMatch(/8\. k \| →F DNt-F +stack: ⊥ a i k +bars: S\(1,2\) \(1\) F\(9,2\) +next: j/);
  expect(err).toMatch(/^input\.txt:2:1: error: expected b, c or n but found j/);
});

test.each([
  [['parse', '-'], 'cannot both'],
  [['parse', '--start', 'B', 'g.bnf'], 'choose S'],
])('floyd %j is wrong usage', (args, message) => {
  const result = folder({ 'g.bnf': SAMPLE }).tool('floyd', args);
  expect(result).toMatchObject({ status: 2, err: expect.stringContaining(message) });
});
