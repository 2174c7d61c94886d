import { expect, test } from 'vitest';
import { evaluate, folder, ok, shapeOf, testWith } from '../../../test/kit/index.js';
import { generate, interpreter, load } from '../../ell/src/index.js';
import { resultsInC, resultsInTypeScript } from '../../ell/test/c-kit.js';
import { headlines, imported, parser } from './formats-kit.js';

const PAIR = 'pair = key ":=" 1*%x30-39 [ "5" LF ]\nkey = %x61-7A *( %x61-7A / "_" / %x3B1-3C9 )';
const INPUTS = ['ab_α:=125\n', 'ab:=1Q', 'ab:=', 'a😀:=1', 'ab:=1\t2', ':=1'];

test('neighbouring characters of one rule are one leaf', () => {
  const { tree } = parser('abnf', PAIR).parse(INPUTS[0]);
  expect(shapeOf(tree)).toBe('pair(key(ab_α) :=125 LF(\n))');
  expect(tree.children[1]).toEqual({ token: 'characters', text: ':=125', offset: 4, end: 9 });
});

test('messages name characters, and not their classes', () => {
  const { parse } = parser('abnf', PAIR);
  expect(parse('ab:=1q').errors).toMatchObject([
    { message: "unexpected 'q'", found: "'q'", expected: ['<EOF>', "'0'..'9'"] },
  ]);
  expect(parse('a😀:=1').errors).toMatchObject([
    { found: "'😀'", expected: ["':'", "'_'", "'a'..'z'", "'α'..'ω'"] },
  ]);
  expect(parse('ab:=').errors[0].message).toMatch(/^missing '\d' /);
  expect(parse('ab:=1\t2').errors[0].found).toBe("'\\t'");
});

test.each(['search', 'classic'])(
  'a generated parser with %s recovery does as the interpreter',
  async (recovery) => {
    const source = { name: 'g.ell', text: imported('abnf', PAIR) };
    const { files } = generate(source, { target: 'javascript', tree: true, recovery });
    const { parse } = await evaluate(files.find(({ name }) => name.endsWith('.js')).text);
    const expected = interpreter(load(source).language, { recovery });
    for (const input of INPUTS) expect(parse(input)).toMatchObject(expected.parse(input));
  },
);

test('the generated TypeScript is well typed, and other grammars get none of this', () => {
  const place = folder({
    'g.abnf': PAIR,
    'plain.ell': "PARSER Plain TOKEN %skip / / RULE s : 'a' .",
  });
  for (const file of ['g.abnf', 'plain.ell']) ok(place.tool('ell', ['--tree', file]));
  ok(place.typeCheck('Parser.ts'));
  expect(place.read('Plain.ts')).not.toMatch(/characterLister|CharacterTreeBuilder/);
});

testWith('cc')('C gives the same trees, and names the character that it found', async () => {
  const subjects = [{ grammar: imported('abnf', PAIR), inputs: [INPUTS[0], 'ab:=1q'] }];
  const [whole, faulty] = resultsInC(subjects, { tree: true });
  expect(whole).toEqual((await resultsInTypeScript(subjects, { tree: true }))[0]);
  expect(JSON.stringify(faulty.errors)).toContain("unexpected 'q'");
});

test('%characters refuses tokens that are not single characters', () => {
  const { diagnostics } = load({
    name: 'g.ell',
    text: "TOKEN %characters %skip / / RULE s : 'a' 'if' .",
  });
  expect(headlines(diagnostics).map((line) => line.split(' under')[0])).toEqual([
    '1:25: error:',
    '1:42: error:',
  ]);
});
