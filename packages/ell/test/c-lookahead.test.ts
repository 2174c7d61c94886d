// Lookahead behind Cocktail's interface, with a generated scanner and with the user's own.
import { expect, test } from 'vitest';
import {
  checkInBatches,
  contextFreeGrammar,
  firstParse,
  folder,
  leftRecursiveGrammar,
  ok,
  printRules,
  recognise,
  runs,
  STRICT_C,
  testWith,
  tokensOf,
  withInputs,
} from '../../../test/kit/index.js';
import { sourcesIn } from './c-kit.js';
import { buildC, filesFor, words } from './helpers.js';

const inC = (grammar, options) => filesFor(grammar, { target: 'c', ...options });

/** Each byte of a line is a token. It keeps its place in `Attribute`, as many scanners do. */
const LINE_SCANNER = {
  'Scanner.h': `#pragma once
#include "Position.h"
typedef struct { tPosition Position; int letter; } tScanAttribute;
extern tScanAttribute Attribute;
extern char line[];
int GetToken(void);
void ErrorAttribute(int token, tScanAttribute *attribute);
#define act(id) printf("%d ", id)
`,
  'Scanner.c': `#include "Scanner.h"
tScanAttribute Attribute;
char line[65536];
int GetToken(void) {
  Attribute.letter = line[++Attribute.Position.Column];
  return Attribute.letter == '\\n' ? 0 : Attribute.letter;
}
void ErrorAttribute(int token, tScanAttribute *attribute) { attribute->letter = -token; }
`,
};

/** A line of the input starts with the number of its parser. Each error prints its column. */
function buildLineParsers(grammars, flags) {
  const place = folder({
    ...Object.assign({}, ...grammars.map((grammar, index) => inC(`PARSER P${index} ${grammar}`))),
    ...LINE_SCANNER,
    'Errors.c': `#include "Errors.h"
${grammars.map((_, index) => `#include "P${index}.h"`).join('\n')}
void ErrorMessage(short code, short kind, tPosition at) { if (code == xxSyntaxError && kind) printf("E%u ", at.Column); }
void ErrorMessageI(short code, short kind, tPosition at, short infoKind, char *info) {
  if (code == xxSyntaxError && kind && infoKind) printf("E%u(%s) ", at.Column, info);
}
int main(void) {
  int (*parsers[])(void) = { ${grammars.map((_, index) => `P${index}`).join(', ')} };
  for (; fgets(line, 65536, stdin); Attribute.Position.Column = 0, puts("")) parsers[line[0] - '0']();
  return 0;
}
`,
  });
  ok(place.run('cc', [...STRICT_C, ...flags, '-o', 'program', ...sourcesIn(place)]));
  return (lines) =>
    ok(place.run('./program', [], `${lines.join('\n')}\n`))
      .out.split('\n')
      .slice(0, -1);
}

const coded = (letters) =>
  letters.map((letter) => `'${letter}' = ${letter.charCodeAt(0)}`).join(' ');

for (const [name, grammars] of [
  ['any grammar', contextFreeGrammar],
  ['left recursion', leftRecursiveGrammar],
]) {
  testWith('cc')(`the first parse and the first error are the oracles': ${name}`, () =>
    checkInBatches(withInputs(grammars, { count: 40 }), runs(8, 7), 8, (cases) => {
      const texts = cases.map(
        ({ grammar }) => `TOKEN ${coded(tokensOf(grammar))} %lookahead RULE ${printRules(grammar)}`,
      );
      const all = cases.flatMap(({ grammar, inputs }, index) =>
        inputs.map(({ tokens }) => ({ grammar, tokens, index })),
      );
      const lines = buildLineParsers(
        texts,
        [],
      )(all.map(({ tokens, index }) => index + tokens.join('')));
      all.forEach(({ grammar, tokens }, at) => {
        const truth = recognise(grammar, tokens);
        const where = `${tokens.join('')} in\n${printRules(grammar)}`;
        // Random grammars can be so ambiguous that longer inputs meet the limit on work.
        if (tokens.length > 12 && lines[at].includes('too ambiguous')) return;
        if (truth.accepted)
          expect(lines[at].trim(), where).toBe(firstParse(grammar, tokens).actions.join(' '));
        // A way through `%eof` can be barred by what comes after it, which no prefix shows.
        else if (where.includes('%eof')) expect(lines[at], where).toMatch(/E\d+/);
        else expect(/E\d+/.exec(lines[at])?.[0], where).toBe(`E${truth.at + 1}`);
      });
    }),
  );
}

testWith('cc')("attributes of the user's scanner wait with their tokens", () => {
  const show = 'printf("%d@%u/%u ", x1.letter, x1.Position.Column, Attribute.Position.Column);';
  const run = buildLineParsers(
    [
      `TOKEN x = 120 ${coded([...'()ab'])} %lookahead RULE
e : '(' e ')' 'a' { act(1); } | '(' e ')' 'b' { act(2); } | x { ${show} } .`,
      `TOKEN ${coded([...'abc'])} RULE s : ( 'c' | %test { ahead(0).letter == 'c' && ahead(2).letter == 'b' } 'a' 'b' { act(1); }
| 'a' { act(2); } | %test { ahead(99999).letter != '\\n' } 'b' ) * .`,
    ],
    ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'],
  );
  const deep = `0${'('.repeat(500)}x${')b'.repeat(500)}`;
  expect(run(['0((x)b)a', '0()a', deep, '1cabca', '1ab'])).toEqual([
    '120@3/4 2 1 ',
    'E2 -120@2/2 1 ',
    `120@501/502 ${'2 '.repeat(500)}`,
    '1 2 ',
    "2 E2(unexpected 'b': it fails a test of the grammar) ",
  ]);
});

const NESTED = words(
  "n /[0-9]+/ %comment '{' '}' %lookahead",
  `e : '(' e ')' 'a' | '(' e ')' 'b' | n { printf("%.*s@%u", n1.length, n1.text, n1.Position.Column); } .`,
);

testWith('cc', 'g++')(
  'a generated scanner lends its input, and its faults are reported once',
  () => {
    const place = buildC(inC(`SCANNER Lex ${NESTED}`, { driver: true }));
    expect(place.run('./program', [], '\ufeff((12)b ? )a')).toEqual({
      status: 1,
      out: '12@3',
      err: "1, 8: Error       syntax error: unexpected character '?'\n",
    });
    expect(place.run('./program', [], '((1) { )a').err.match(/.*Error.*/g)).toEqual([
      '1, 6: Error       syntax error: this comment is not closed',
    ]);
    expect(place.run('./program', [], '('.repeat(10_100)).err).toMatch(/Error +syntax error/);
    ok(place.run('g++', [...STRICT_C.slice(1), '-fsyntax-only', '-x', 'c++', ...sourcesIn(place)]));
  },
);

testWith('cc')('the search reports through Errors', () => {
  const place = buildC(inC(NESTED, { driver: true, recovery: 'search' }));
  const { status, out, err } = place.run('./program', [], '((7)b\n)a)');
  expect([status, out, err]).toEqual([
    1,
    '7@3',
    "2, 3: Error       syntax error: unexpected ')'\n",
  ]);
});

test('a parser contains only what its grammar needs', () => {
  const textOf = (rules) => inC(words('%lookahead', rules))['Parser.c'];
  expect(textOf("s : 'a' 'b' | 'c' .")).not.toMatch(/yy_ring|yyderive/);
  expect(textOf("s : 'a' 'b' | 'a' 'c' .")).toMatch(/yypeek/);
  expect(textOf("s : 'a' 'b' | 'a' 'c' .")).not.toMatch(/yysearchRepair|yylogError|yyopenNode/);
});
