import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { ok, projectFile } from '../../test/kit/index.js';
import { copyOf, generateIn } from './example-kit.js';

const VALID = [
  projectFile('examples/json/sample.json'),
  '{"__proto__": {"a": 1}, "__\\u0070roto__": [2], "constructor": 3, "toString": null}',
  '{"b": 1, "2": 2, "a": 3, "b": 4, "": 5}',
  '[-0, 0.0, 1E+2, 1e-400, 1e400, 12345678901234567890]',
  '"\\"\\\\\\/\\b\\f\\n\\r\\t\\u0000\\ud83d\\uDE00\\\\u0041"',
  '["\u007f\u2028😀", "\ud800", "\udc00\ud800"]',
  ' \t\r\n[ [ ] , { } ] \n',
];

const INVALID = [
  ...['', ' ', '[', '[1,]', '[,1]', '[1 2]', '{"a":1,}', '{"a"}', '{a:1}', '{1:1}', '1 1', '[]]'],
  ...['01', '-', '+1', '1.', '.5', '1e', '0x1', 'NaN', 'True', 'nul', 'truefalse', "'a'"],
  ...['"a', '"\n"', '"\t"', '"\\x41"', '"\\u12"', '"\\\'"', '1\0', '\f1', '\u00a01', '1//', '١'],
];

const FRAGMENTS = ['', ...'{}[],:"\\-.e0 1u\n', 'null', '"__proto__"'];

function jsonParse(text) {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

describe.each([
  ['json.ell', 'Json.js'],
  ['json-leftrec.ell', 'JsonLeftrec.js'],
])('%s', (grammar, module) => {
  let parse;
  beforeAll(async () => {
    const place = copyOf('json');
    generateIn(place, grammar, { target: 'javascript' });
    ({ parse } = await place.load(module));
  });

  function expectAgreement(text) {
    const { value, errors } = parse(text);
    const truth = jsonParse(text);
    expect(errors.length === 0, text).toBe(truth !== undefined);
    if (!truth) return;
    expect(value).toEqual(truth.value);
    // This also compares the order of the keys, and finds a lost __proto__.
    expect(JSON.stringify(value)).toBe(JSON.stringify(truth.value));
  }

  test('agrees with JSON.parse on the corner cases', () => {
    expect([...VALID, ...INVALID].filter(jsonParse)).toEqual(VALID);
    [...VALID, ...INVALID].forEach(expectAgreement);
  });

  test('agrees with JSON.parse on random texts, and on those with a slip', () => {
    const texts = fc.oneof(fc.json({ stringUnit: 'binary' }), fc.constantFrom(...VALID));
    const slip = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...FRAGMENTS));
    const property = fc.property(texts, slip, (text, [place, removed, inserted]) => {
      const at = place % text.length;
      expectAgreement(text);
      expectAgreement(text.slice(0, at) + inserted + text.slice(at + removed));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('gives the value of the repaired text', () => {
    const { value, errors } = parse('{"a": [1, 2], "b" true');
    expect([value, errors.length > 0]).toEqual([{ a: [1, 2], b: true }, true]);
  });
});

test("the actions of the TypeScript examples pass tsc's strict checks", () => {
  const place = copyOf('json');
  place.write('calc-ts.ell', projectFile('examples/calc/calc-ts.ell'));
  for (const grammar of ['json.ell', 'json-leftrec.ell', 'calc-ts.ell']) generateIn(place, grammar);
  ok(place.typeCheck('Json.ts', 'JsonLeftrec.ts', 'Calc.ts'));
});
