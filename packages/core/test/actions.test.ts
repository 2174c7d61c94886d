import { describe, expect, test } from 'vitest';
import { headlines, read, reading, withRules } from './grammar-kit.js';

// The second action catches a reader that runs past the end of the first.
const around = (code) => withRules(`s : {${code}} 'x' { a / b } .`);

function codeOf(code, language?) {
  const { items } = read(around(code), language).rules[0].body.alternatives[0];
  expect(items.map(({ kind }) => kind)).toEqual(['action', 'literal', 'action']);
  return items[0].code;
}

describe('an action ends where its language says', () => {
  const cases = {
    typescript: [
      'if (a) { b = { c: {} }; }',
      `a = '}' + "{" + '\\'}' + "\\\\";`,
      "a = '}\\\n{{';",
      "/* it's } */ // it's }\n",
      'a = `}\n${ { b: `${"}"}` }.b }\\` \\${ {`;',
      'a = /[}/]\\/\\}/.test(b);',
      'return /}/;',
      'if (a) /}/.test(b);',
      'f(.../}/.exec(a), !/}/.test(a), () => /}/);',
      'a = (b) / 2;',
      'a = b[0] / 2;',
      'a = b! / 2;',
      'a = b++ / 2;',
      'a = b.return / 2;',
      'a = 1./2;',
      'a = `b` / 2;',
      'a = größe / 2;',
    ],
    c: [
      `c = '}'; d = '\\''; e = "\\"}\\\\";`,
      "/* it's } /* */ // it's }\n",
      'a = `;',
      '\n#define OPEN(x) \\\n  do { x; } while (0)\n',
      'x = 1; // set x ',
      '/* "*/ }" */',
    ],
    modula2: [
      `a := "\\"; b := '}'; c := BITSET{1, 2};`,
      "(* it's } (* nested } *) } *)",
      'a := b // c;',
      'x := p^ / 2.0;',
    ],
    eiffel: ['s := "%"}"; -- it\'s }\n'],
  };
  for (const [language, codes] of Object.entries(cases)) {
    test.each(codes)(`${language}: %j`, (code) => {
      expect(codeOf(code, language)).toMatchObject({ text: code, raw: code });
    });
  }

  test.each([...cases.typescript, ...cases.c, ...cases.modula2.slice(1, 2), 'x := p^ / 2.0;'])(
    'with no language given: %j',
    (code) => expect(codeOf(code).raw).toBe(code),
  );

  test('TypeScript has no second way to be read', () => {
    const { diagnostics } = reading(around('x = 1; // set x '), 'typescript');
    expect(headlines(diagnostics)).toEqual(['2:5 error: this action is not closed']);
  });
});

test.each(['typescript', 'c', 'modula2'])('a backslash escapes any character in %s', (language) => {
  const raw = `\\{ \\' \\\\ \\a "\\\\"`;
  expect(codeOf(raw, language)).toMatchObject({ raw, text: `{ ' \\ a "\\\\"` });
});

test.each([
  ['a = "b;\n', '2:10 error: a string in an action is not closed'],
  ['a = `b;', '2:10 error: a template in an action is not closed'],
  ['a; /* b', '2:9 error: a comment in an action is not closed'],
])('what is left open in %j is named', (code, headline) => {
  expect(headlines(reading(around(code), 'typescript').diagnostics)).toEqual([headline]);
});

test.each([
  ['typescript', 'a0 = b1.text + c1?.line + d1!.end + e.f1', 'a0 b1.text c1.line d1.end e.f1'],
  ['typescript', 'f(...a1, `b1 ${c1.text}`, "d1", /e1/) // g1', 'f a1 c1.text'],
  ['typescript', 'a1 /* b1 */ . text', 'a1.text'],
  ['c', 'a0->b1 = c1.text; n-->d1', 'a0 c1.text n d1'],
  ['c', '\\a1.text = \\"b1\\"', 'a1.text'],
  ['modula2', 'a0.b1 := {c1..d1} (* e1 *)', 'a0.b1 c1 d1'],
])('the names that %s code mentions: %s', (language, code, names) => {
  const { mentions } = codeOf(`${code}\n`, language);
  expect(mentions.map(({ name, member }) => (member ? `${name}.${member}` : name))).toEqual(
    names.split(' '),
  );
});
