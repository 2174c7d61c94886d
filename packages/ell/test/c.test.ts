import { expect, test } from 'vitest';
import { ok, STRICT_C, testWith } from '../../../test/kit/index.js';
import { buildC, filesFor, messagesFor, words } from './helpers.js';

const inC = (grammar, options) => filesFor(grammar, { target: 'c', ...options });

const scannerFor = (prefix, codes) => ({
  [`${prefix.slice(0, -1) || 'Scanner'}.h`]: `#include "Position.h"
typedef struct { tPosition Position; int value; } ${prefix}tScanAttribute;
extern ${prefix}tScanAttribute ${prefix}Attribute;
int ${prefix}GetToken(void);
void ${prefix}ErrorAttribute(int token, ${prefix}tScanAttribute *attribute);
`,
  'scan.c': `#include "${prefix.slice(0, -1) || 'Scanner'}.h"
${prefix}tScanAttribute ${prefix}Attribute;
int ${prefix}GetToken(void) {
  static const int codes[] = { ${codes}, 0 };
  ${prefix}Attribute.Position.Line = 1;
  ${prefix}Attribute.value = (int) ++${prefix}Attribute.Position.Column;
  return codes[${prefix}Attribute.value - 1];
}
void ${prefix}ErrorAttribute(int token, ${prefix}tScanAttribute *attribute) { attribute->value = -token; }
`,
});

testWith('cc', 'g++')(
  'a program with a generated scanner evaluates, repairs and limits its depth',
  () => {
    const rules = `all : ( sum ';' { printf("%ld\\n", sum1); } ) * .
sum<long> : item { *sum0 = item1; } ( '+' item { *sum0 += item2; } ) * .
item<long> : n { *item0 = n1.inserted ? 0 : n1.length * 100 + (long) n1.Position.Column; } | '(' sum ')' { *item0 = sum1; } .`;
    const place = buildC({
      ...inC(`SCANNER Lex ${words('n /[0-9]+/', rules)}`, { driver: true }),
      input: ' 77;',
    });
    expect(ok(place.run('./program', ['input'])).out).toBe('202\n');
    expect(place.run('./program', [], '1;\n(1 + ;')).toEqual({
      status: 1,
      out: '101\n102\n',
      err: `2, 6: Error       syntax error
2, 6: Information expected symbols: n '('
2, 6: Information restart point
2, 6: Repair      symbol inserted : n
2, 6: Repair      symbol inserted : ')'
`,
    });
    expect(place.run('./program', [], '1 $;').status).toBe(1);
    expect(place.run('./program', ['missing']).status).toBe(2);
    expect(place.run('./program', [], '('.repeat(1e5)).err).toMatch(
      /^1, 5000: Error +syntax error: nesting.* 10000 /,
    );
    const sources = place.list().filter((name) => name.endsWith('.c'));
    ok(place.run('g++', [...STRICT_C.slice(1), '-O2', '-x', 'c++', ...sources]));
  },
);

testWith('cc')(
  "the user's scanner: a prefix, large and foreign codes, and inserted attributes",
  () => {
    const grammar = `SCANNER S PARSER P
EXPORT { typedef const char *tParsAttribute; }
GLOBAL {
#define SHOW printf("%d ", n1.value)
}
TOKEN n = 1000000 PLUS = 4, '+' ':=' '(-)'
RULE s : ( n { n1.value *= 2; SHOW; } ) || PLUS { *s0 = "done"; } .`;
    const place = buildC({
      ...inC(grammar, { tokenPrefix: 'T_' }),
      ...scannerFor('S_', [1000000, -1, 2147483647, 4]),
      'main.c': `#include "P.h"
int main(void) {
  const char *before = P_TokenName[T_n];
  int errors = P();
  tParsAttribute result = P_ParsAttribute;
  printf("%d %s %s %s %s", errors, result, before, P_TokenName[T_PLUS], P_TokenName[T__EOF_]);
  return T_colon_equal + T_left_parentheses_minus_right_parentheses - 3;
}
`,
    });
    expect(ok(place.run('./program')).out).toBe('2 -2000000 2 done n + _EOF_');
  },
);

testWith('cc')('sections, several start symbols and #line', () => {
  const grammar = `GLOBAL { typedef int secret; static int base; }
LOCAL { int step = 1; }
BEGIN { base += 10; } CLOSE { base *= 2; }
TOKEN a START one, two, three RULE
one : a { one0->value = a1.value + base + step + __LINE__ * 100; // tParsAttribute is tScanAttribute
} .
two<unsigned long> : a two | { *two0 = 0; } .
three<secret> : { *three0 = 1; } .`;
  const place = buildC({
    ...inC(grammar, { sourceMap: true }),
    ...scannerFor('', [1, 0, 1, 0, 1]),
    'main.c': `#include "Parser.h"
int main(void) {
  unsigned long two = 0;
  Parser();
  printf("%d ", Parser_ParsAttribute.value);
  CloseParser();
  Parser();
  printf("%d", Parser_ParsAttribute.value);
  return Parser_from_two(&two);
}
`,
  });
  expect(ok(place.run('./program')).out).toBe('512 534');
});

testWith('cc')('literals stay text in comments and strings', () => {
  const literals = ['*/', '/*', '??/', '\\', '"', '%s', 'é'];
  const rules = `int : ${literals.map((text) => `'${text}'`).join(' ')} main . main : [ 'x' main ] .`;
  const place = buildC(inC(words('', rules), { driver: true, tokenPrefix: 't_' }));
  ok(place.run('./program', [], `${literals.join(' ')} ${'x'.repeat(1e5)}`));
  const inserted = place.run('./program').err.match(/(?<=inserted : ').*(?=')/g);
  expect(inserted).toEqual(literals);
});

test.each([
  ['PARSER int', 'error: int cannot name a parser in the target language'],
  ['PARSER errors', 'error: errors would clash with the module Errors'],
  ['SCANNER Parser', 'error: Parser would clash with the module Parser'],
])('%s is refused', (head, message) => {
  expect(messagesFor(`${head} TOKEN a RULE s : a .`, { target: 'c' })).toEqual([message]);
});

testWith('cc')('an unclosed comment is one error, whatever it leaves missing', () => {
  const grammar = words("%comment '{' '}'", "s : 'a' 'b' [ 'c' ] 'd' .");
  const { status, err } = buildC(inC(grammar, { driver: true })).run('./program', [], 'a { b d');
  expect([status, err.match(/.*Error.*/g)]).toEqual([
    1,
    ['1, 3: Error       syntax error: this comment is not closed'],
  ]);
  expect(err.match(/(?<=inserted : ).*/g)).toEqual(["'b'", "'d'"]);
});
