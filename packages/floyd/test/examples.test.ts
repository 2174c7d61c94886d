import { generate as bnf } from '@ellkit/bnf';
import { expect, test } from 'vitest';
import { projectFile } from '../../../test/kit/index.js';
import { parserOf, source } from './kit.js';

const example = (name) => projectFile(`examples/${name}`);
const throughBnf = (name) => parserOf(bnf(source(example(name))).files[0].text);

test.each([
  ['json/json.ell', 'json/sample.json', ':'],
  ['pl0/syntax.ell', 'pl0/primes.pl0', ':='],
  ['modula2/modula2.ell', 'modula2/sample.mod', ':='],
])(
  'bnf %s | floyd takes its sample, and finds each fault put into it',
  async (grammar, sample, mark) => {
    const { parse } = await throughBnf(grammar);
    expect(parse(example(sample)).errors).toEqual([]);

    const lines = example(sample).split('\n');
    const place = new RegExp(`(?<=^\\s*[\\w"]+ ?)${mark}`);
    const faulty = lines.flatMap((line, at) => (place.test(line) ? at + 1 : []));
    const text = lines.map((line) => line.replace(place, '$& $&')).join('\n');
    expect(faulty.length).toBeGreaterThan(2);
    expect(parse(text).errors.map(({ line }) => line)).toEqual(faulty);
  },
);

test('the left-recursive JSON grammar gives the value of JSON.parse', async () => {
  const { parse } = await throughBnf('json/json-leftrec.ell');
  const text = example('json/sample.json');
  expect(parse(text)).toEqual({ value: JSON.parse(text), errors: [] });
});
