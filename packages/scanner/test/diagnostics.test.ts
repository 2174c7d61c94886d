import { expect, test } from 'vitest';
import { build } from './kit.js';

const r = String.raw;

test.each([
  [r`x /(a)\1/`, r`\1`, /back-reference/, /alternative/],
  [r`x /(?<q>a)\k<q>/`, r`\k<q>`, /back-reference/, /alternative/],
  ['x /b^a/', '^', /anchor/, /front/],
  ['x /a$b/', '$', /anchor/, /end/],
  [r`x /(a)+.*?\1/`, r`\1`, /group that is repeated/, /inside the group/],
  [r`x /.*?(a)\1/`, r`\1`, /lazy run between/, /alternative/],
  ['x /a(?&missing)/', '(?&missing)', /no part named missing/, /%define missing/],
  ['%define p /a?(?&q)a/ %define q /b|(?&p)/ x /(?&p)/', 'p', /uses itself before/, /repetition/],
  ['%define p /a(?&p)/ x /(?&p)/', 'p', /matches no text/, /alternative/],
  ['%define p /a/ %define p /b/ x /(?&p)/', 'p', /defined twice/, /rename/],
  ["'a' %push txet %mode text 'b'", 'txet', /no mode named txet/, /did you mean text/],
  ['x /a*/ %goto m %mode m y /b*/ %goto default', '/a*/', /for ever/, /one character/],
  ['x /a*/ %push m %mode m y /b*/ %pop', '/a*/', /for ever/, /one character/],
  [r`x /a\b/`, r`\b`, /anchor/, /\(\?!\\w\)/],
  ['x /(?<=a)b/', '(?<=a)', /lookbehind/, /part of the token/],
  ['x /(?!a)./', '(?!a)', /only end a top-level/, /move it/],
  ['x /(a(?!b))/', '(?!b)', /only end a top-level/, /move it/],
  ['x /a(?=b+)/', '(?=b+)', /one character class or a fixed string/, /write/],
  ['x /a(?=b|c)/', '(?=b|c)', /one character class or a fixed string/, /write/],
  ['x /a|b*/', '/a|b*/', /x matches the empty string/, /\+/],
  ['%skip /(?=a)/', '/(?=a)/', /%skip pattern matches the empty string/, /\+/],
  ['x /a[]/', '/a[]/', /matches no text/, /\[\^\]/],
  [r`x /a\-b/`, '-', /invalid escape/, /backslash/],
  ['x /a(b/', '/', /unterminated group/, /balance/],
  [r`x /\p{Letters}/`, '}', /property/, /\\p\{L\}/],
  ['x /a{1001}/', '{1001}', /at most 1000/, /action/],
  ['x /a{1,99999999999999999999}/', '{1,99999999999999999999}', /at most 1000/, /action/],
  ['x /((a{999}){999}){999}/', '/((a{999}){999}){999}/', /too large/, /action/],
  [`x /${'('.repeat(20_000)}a${')'.repeat(20_000)}/`, '(', /nested more than 100/, /rules/],
  ['w /[a-z]+/ x /[ab]*a[ab]{30}/ y /b+/', '/[ab]*a[ab]{30}/', /x .* 20000 states/, /count/],
  ['x /((a?){150}){150}b/', '/((a?){150}){150}b/', /steps to build/, /count/],
  ['x y /a/', 'x', /neither a pattern nor a spelling/, /x \/pattern\//],
  ["'' y /a/", "''", /empty literal/, /\[ \]/],
  ["%comment '#' ''", "''", /cannot be empty/, /%skip/],
  ["%comment '{' '}' %nested '{' ')'", "'{'", /two kinds of comment/, /remove/],
  ["'if' 'IF' %ignorecase %skip / /", "'IF'", /same under %ignorecase/, /one way/],
])('refused (%#)', (declarations, marked, message, hint) => {
  const { scanner, diagnostics } = build(declarations);
  expect(scanner).toBeUndefined();
  expect(diagnostics).toMatchObject([{ severity: 'error', excerpt: { marked } }]);
  expect(diagnostics[0].message).toMatch(message);
  expect(diagnostics[0].hint).toMatch(hint);
});

test('literals have a limit too', () => {
  const { diagnostics } = build(`'${'a'.repeat(100_000)}' 'b' %skip / /`);
  expect(diagnostics).toMatchObject([{ severity: 'error', excerpt: { marked: "'b'" } }]);
});

test('all faults are reported in one run, in order', () => {
  const { diagnostics } = build('x /a^a\\b/ y z /b*/');
  expect(diagnostics.map(({ excerpt }) => excerpt.marked)).toEqual(['^', '\\b', 'y', '/b*/']);
});

test.each([
  ['name /[a-z]+/ x /if/', '/if/', ['/[a-z]+/']],
  ['a /a/ b /b/ x /[ab]/', '/[ab]/', ['/a/', '/b/']],
  ["x /if/ 'if'", '/if/', ["'if'"]],
  [r`%skip /\s+/ x /\n/`, r`/\n/`, [r`/\s+/`]],
  ["'{' %comment '{' '}'", "'{'", ["'{'"]],
  ['x /a(?=b)/ y /ab/', '/a(?=b)/', []],
  ['y /a(?=[bc])/ x /a(?=bd)/', '/a(?=bd)/', ['/a(?=[bc])/']],
  ['y /a(?=b)|a(?!b)/ x /a/', '/a/', ['/a(?=b)|a(?!b)/']],
])('a warning for what can never win in %s', (declarations, marked, winners) => {
  const { scanner, diagnostics } = build(declarations);
  expect(diagnostics).toMatchObject([{ severity: 'warning', excerpt: { marked } }]);
  expect(diagnostics[0].message).toMatch(/can never win/);
  expect(diagnostics[0].notes.map(({ excerpt }) => excerpt.marked)).toEqual(winners);
  expect(scanner.samples.slice(1)).not.toContain('');
});

test.each(['x /if/ name /[a-z]+/', 'y /a(?=b)|a(?=[^b])/ x /a/', 'x /a(?=[bc])/ y /ab/'])(
  'no warning for %s',
  (declarations) => expect(build(declarations).diagnostics).toEqual([]),
);
