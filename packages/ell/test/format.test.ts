import fs from 'node:fs';
import { formatGrammar } from '@ellkit/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folder, ok, projectFile, root, runs } from '../../../test/kit/index.js';

const format = (text) => formatGrammar({ name: 'g.ell', text });
const UNTIDY = "TOKEN n/[0-9]+/%skip/\\s+/ RULE (* why *) s:n||','  /* how */ |'x'{ go( ) }.";
const TIDY = `TOKEN
  n     /[0-9]+/
  %skip /\\s+/

RULE

(* why *)
s : n || ',' /* how */
  | 'x' { go( ) } .
`;

test('format prints, checks and replaces', () => {
  const place = folder({ 'a.ell': UNTIDY, 'b.ell': TIDY });
  expect(ok(place.tool('ell', ['format'], UNTIDY)).out).toBe(TIDY);
  expect(place.tool('ell', ['format', '--check', 'a.ell', 'b.ell'])).toEqual({
    status: 1,
    out: '',
    err: 'a.ell is not formatted\n',
  });
  expect(place.read('a.ell')).toBe(UNTIDY);
  ok(place.tool('ell', ['format', '--write', 'a.ell', 'b.ell']));
  expect(place.read('a.ell')).toBe(TIDY);
});

test('--write keeps line ends and the mark, and leaves alone what it cannot keep', () => {
  const latin1 = Buffer.from(`(* é *) ${UNTIDY}`, 'latin1');
  const place = folder({
    'bad.ell': 'TOKEN RULE s : ( .',
    'dos.ell': `\uFEFF${UNTIDY}\r\n`,
    'old.ell': latin1,
  });
  expect(place.tool('ell', ['format', '--write', 'bad.ell', 'dos.ell']).status).toBe(1);
  expect(place.read('bad.ell')).toBe('TOKEN RULE s : ( .');
  expect(place.read('dos.ell')).toBe(`\uFEFF${TIDY.replaceAll('\n', '\r\n')}`);
  expect(place.tool('ell', ['format', '--write', 'old.ell']).err).toMatch(/not in UTF-8/);
  expect(fs.readFileSync(place.at('old.ell'))).toEqual(latin1);
});

test('a file of imports or tokens alone is formatted by itself', () => {
  expect(format("TOKEN %import 'none.ell' a/a/").text).toBe(
    "TOKEN\n  %import 'none.ell'\n  a       /a/\n",
  );
});

const examples = fs
  .readdirSync(`${root}/examples`)
  .filter((name) => !/\.|node_modules/.test(name))
  .flatMap((name) => fs.readdirSync(`${root}/examples/${name}`).map((file) => `${name}/${file}`))
  .filter((file) => file.endsWith('.ell'));

test.each(examples)('the layout of %s is stable', (file) => {
  const { text, diagnostics } = format(projectFile(`examples/${file}`));
  expect(diagnostics).toEqual([]);
  expect(format(text).text).toBe(text);
});

const WORDS =
  `SCANNER S PARSER P EXPORT {a} GLOBAL BEGIN {b} TOKEN %ast %import 'x' a = 1 , 'a' b /b/
  %as 'bee' %soft ( 'if' ) %push m c d %mode m , n %skip s /s/ %pop %comment '<' '>' %indent x y z
  OPER LEFT '+' '-' RIGHT '^' START s , t RULE s <T> %as 'it' : LOCAL {c} l = a * ? [ b | c ]
  o = ( a | b ) ( a ) ? ~ ( a | b ) %eof PREC '+' {d} -> N | | %test {e} a || ',' . t : %inherited
  | ( ) . t : .`.split(/\s+/);

test('comments between any tokens are all kept, and the layout is stable', () => {
  const gap = fc.oneof(
    { weight: 12, arbitrary: fc.constant(' ') },
    fc.constantFrom('\n', ' (*#*) ', ' /*#*/ ', '\n(*#*)\n', '\n  /*#\n*/\n', ' (*#*)\n/*#*/ '),
  );
  const gaps = fc.array(gap, { minLength: WORDS.length + 1, maxLength: WORDS.length + 1 });
  const numbers = (text) => text.match(/#\d+/g)?.sort();
  const property = fc.property(gaps, (between) => {
    let count = 0;
    const written = between
      .map((each, at) => each + (WORDS[at] ?? ''))
      .join('')
      .replaceAll('#', () => `#${count++}`);
    const { text, diagnostics } = format(written);
    expect(diagnostics).toEqual([]);
    expect(numbers(text)).toEqual(numbers(written));
    expect(format(text).text).toBe(text);
  });
  fc.assert(property, runs(200, 1));
});
