import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { ok, runs, testWith } from '../../test/kit/index.js';
import { copyOf, generateIn } from './example-kit.js';

let place;
let parse;
beforeAll(async () => {
  place = copyOf('toml');
  generateIn(place, 'toml.ell', { target: 'javascript' });
  ({ parse } = await place.load('Toml.js'));
});

const errorsOf = (text) => parse(text).errors.map((e) => `${e.line}:${e.column}: ${e.message}`);

test('builds the value of the sample', () => {
  const { value, errors } = parse(place.read('sample.toml'));
  expect(errors).toEqual([]);
  expect(value).toMatchObject({
    1: { 5: true },
    name: 'Fjord Øst',
    serial: 9007199254740993n,
    fare: { adult: 4.5, 'under 12': 0 },
    notice: 'No crossing in fog. Listen for the "horn".',
    timetable: { checked: { kind: 'offset-date-time', text: '2024-02-29T06:15:00.250+01:00' } },
    boats: [{ hull: { length: { metres: 24 } }, engine: { limit: Infinity } }, { name: 'Eider' }],
  });
  expect(Object.keys(value.boats[1])).toEqual(['name', '__proto__']);
});

test.each([
  ['-0', 0],
  ['-0.0', -0],
  ['-nan', NaN],
  ['0o1_7', 15],
  ['9007199254740991', 9007199254740991],
  ['-9223372036854775808', -(2n ** 63n)],
  ['0x7fff_ffff_ffff_ffff', 2n ** 63n - 1n],
  ['"\\U0001F600\\\\u0041\\t"', '😀\\u0041\t'],
  ['"""\r\n""a\\ \r\n\r\n b"""""', '""ab""'],
  ["'''\n\\n'''", '\\n'],
  ['[[1],[ # c\n\n[2]\n,\n]]', [[1], [[2]]]],
  ['2000-02-29t00:00:60', { kind: 'local-date-time', text: '2000-02-29T00:00:60' }],
])('reads %j', (text, value) => {
  expect(parse(`a = ${text}`)).toEqual({ value: { a: value }, errors: [] });
});

test.each([
  ...[
    '01',
    '1_',
    '1.',
    '+0x1',
    'True',
    '1 b = 2',
    '\n1',
    '[1,,]',
    '{ b = 1, }',
    '{\n}',
    '24:00:00',
  ],
  ...['"\\ud800"', '"\\U00110000"', '"\\e"', '"\x7f"', '""""""""" ', '1 # \0', '1\r'],
])('refuses %j', (text) => expect(errorsOf(`a = ${text}`)).not.toEqual([]));

test('reports what the grammar cannot see, and keeps the first definition', () => {
  const text = 'a = 1\na = 2\nb = 1900-02-29\nc = 9223372036854775808\n[d]\n[d]\ne = 1\n[ a.f ]';
  expect(errorsOf(text)).toEqual([
    '2:1: the key "a" is already defined',
    '3:5: this month has no such day',
    '4:5: this integer does not fit in 64 bits',
    '6:2: the key "d" is already defined',
    '8:3: the key "a" is already defined',
  ]);
  const { a, d } = parse(text).value;
  expect([a, d]).toEqual([1, {}]);
});

test('skips one byte-order mark, but not two', () => {
  expect(errorsOf('\ufeffa = 1')).toEqual([]);
  expect(errorsOf('\ufeff\ufeffa = 1')).toHaveLength(1);
});

test('no key reaches a prototype', () => {
  const { value, errors } = parse('__proto__.a = 1\n[constructor.prototype]\nb = 2');
  expect(errors).toEqual([]);
  expect(JSON.stringify(value)).toBe('{"__proto__":{"a":1},"constructor":{"prototype":{"b":2}}}');
  expect(Object.keys(Object.prototype)).toEqual([]);
});

const ASK_PYTHON = `import json, sys, tomllib
def load(text):
    try: return tomllib.loads(text)
    except tomllib.TOMLDecodeError: return None
json.dump([load(text) for text in json.load(sys.stdin)], sys.stdout)`;

testWith('python3.11')("agrees with Python's tomllib on what may add to a table", () => {
  const key = fc.array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 3 });
  const form = fc.constantFrom(
    '[K]',
    '[K]',
    '[[K]]',
    'K = 1',
    'K = [{}]',
    'K = { a.a = 1, K = 2 }',
  );
  const line = fc.tuple(form, key).map(([text, parts]) => text.replaceAll('K', parts.join('.')));
  const texts = fc
    .sample(fc.array(line, { maxLength: 5 }), runs(3000))
    .map((all) => all.join('\n'));
  const { out } = ok(place.run('python3.11', ['-c', ASK_PYTHON], JSON.stringify(texts)));
  JSON.parse(out).forEach((theirs, at) => {
    const { value, errors } = parse(texts[at]);
    expect(errors.length === 0 ? value : null, texts[at]).toEqual(theirs);
  });
});

test("the actions pass tsc's strict checks", () => {
  const typed = copyOf('toml');
  generateIn(typed, 'toml.ell');
  ok(typed.typeCheck('Toml.ts'));
});
