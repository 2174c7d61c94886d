import { expect, test } from 'vitest';
import { folder, ok, STRICT_C, testWith } from '../../../test/kit/index.js';
import { buildC, buildModula2, filesFor, messagesFor, words } from './helpers.js';

const inC = (grammar, options) => filesFor(grammar, { target: 'c', driver: true, ...options });
const manyNames = (count) => Array.from({ length: count }, (_, index) => `keyword_number_${index}`);

/** Keeps the protocol of Cocktail's library: a buffer that only the found token resets. */
const JOINING_ERRORS = {
  'Errors.h': `#include "Position.h"
#define xxNoText 0
#define xxSyntaxError 30
#define xxExpectedTokens 31
#define xxRestartPoint 32
#define xxTokenInserted 33
#define xxTokenFound 34
#define xxFoundExpected 35
enum { xxError = 3, xxRepair = 5, xxInformation = 7, xxString = 9 };
#define ErrorMessage(code, grade, at) ((void) (at))
void ErrorMessageI(long code, int grade, tPosition at, int kind, const char *text);
`,
  'Errors.c': `#include <string.h>
#include "Errors.h"
void ErrorMessageI(long code, int grade, tPosition at, int kind, const char *text) {
  static char joined[5000];
  if (kind != xxString) return;
  if (code == xxTokenFound && grade == xxInformation) strcat(strcpy(joined, text), "/");
  if (code == xxExpectedTokens) printf("%u %s\\n", at.Line, strcat(joined, text));
  if (code == xxNoText) printf("%u %s\\n", at.Line, text);
}
`,
};

testWith('cc')("C keeps the protocol of Cocktail's Errors", () => {
  const keywords = manyNames(300).map((name) => `'${name}'`);
  const grammar = words('', `s : ( 'a' 'b' ';' | 'c' ( ${keywords.join(' | ')} ) ';' ) * .`);
  const place = buildC({ ...inC(grammar), ...JOINING_ERRORS });
  const lines = place.run('./program', [], `${'a ;\n'.repeat(2000)}? c ;`).out.split('\n');
  expect(lines.slice(1999, 2001)).toEqual(["2000 ';'/'b'", "2001 unexpected character '?'"]);
  expect(lines[2001]).toMatch(/^2001 ';'\/'keyword_number_0' .*' \.\.\.$/);
});

testWith('gm2')("Modula-2 keeps the protocol of Cocktail's Errors", () => {
  const names = manyNames(30);
  const grammar = `TOKEN a b c ${names.join(' ')} RULE s : a b c ( ${names.join(' | ')} ) .`;
  const files = {
    ...filesFor(grammar, { target: 'modula2', driver: true }),
    'Scanner.md': `DEFINITION MODULE Scanner; IMPORT Position;
TYPE tScanAttribute = RECORD Position: Position.tPosition END; VAR Attribute: tScanAttribute;
PROCEDURE GetToken (): INTEGER; PROCEDURE ErrorAttribute (t: CARDINAL; VAR a: tScanAttribute);
END Scanner.`,
    'Scanner.mi': `IMPLEMENTATION MODULE Scanner; FROM StdIO IMPORT Read;
PROCEDURE GetToken (): INTEGER; VAR c: CHAR; BEGIN Read (c); RETURN ORD (c) - ORD ("0") END GetToken;
PROCEDURE ErrorAttribute (t: CARDINAL; VAR a: tScanAttribute); BEGIN END ErrorAttribute;
END Scanner.`,
    'Errors.md': `DEFINITION MODULE Errors; FROM SYSTEM IMPORT ADDRESS; FROM Position IMPORT tPosition;
CONST SyntaxError = 1; ExpectedTokens = 2; RestartPoint = 3; TokenInserted = 4; TokenFound = 9;
  Error = 3; Repair = 5; Information = 7; String = 9; Array = 11;
PROCEDURE ErrorMessage (code, grade: CARDINAL; at: tPosition);
PROCEDURE ErrorMessageI (code, grade: CARDINAL; at: tPosition; kind: CARDINAL; info: ADDRESS);
END Errors.`,
    'Errors.mi': `IMPLEMENTATION MODULE Errors; FROM libc IMPORT printf;
PROCEDURE ErrorMessage (code, grade: CARDINAL; at: tPosition); BEGIN END ErrorMessage;
PROCEDURE ErrorMessageI (code, grade: CARDINAL; at: tPosition; kind: CARDINAL; info: ADDRESS);
VAR text: POINTER TO RECORD chars: ARRAY [0 .. 255] OF CHAR; length: SHORTCARD END; i: CARDINAL;
BEGIN
  IF (kind # String) OR (code = TokenInserted) THEN RETURN END;
  text := info;
  FOR i := 1 TO VAL (CARDINAL, text^.length) DO printf ("%c", ORD (text^.chars[i])) END;
  IF code = TokenFound THEN printf ("/") ELSE printf ("; ") END
END ErrorMessageI;
END Errors.`,
  };
  expect(buildModula2(files, 'ParserDrv.mi').run('./program', [], '130').out).toBe(
    `c/b; _EOF_/${names.slice(0, 11).join(' ')} ...; `,
  );
});

testWith('cc', 'g++')('a symbol that has not matched is zeros, in each round anew', () => {
  const grammar = words(
    'n /[0-9]+/',
    `s : ( [ n ] ( v | 'o' ) ';' { printf("%d,%ld ", n1.length, v1); } ) * '.'
  { v2 = 7; } ( [ v ] ';' { printf("%ld ", v2); } ) * '.'
  ( { printf("%d ", n2.length); } n ) * .
v<long> : 'v' { *v0 += 5; } .`,
  );
  const place = buildC(inC(grammar));
  const input = '12 v ; o ; v ; . ; v ; ; . 123 4';
  const expected = '2,5 0,0 0,5 7 12 12 0 3 ';
  expect(ok(place.run('./program', [], input)).out).toBe(expected);
  const sources = place.list().filter((name) => name.endsWith('.c'));
  ok(place.run('g++', [...STRICT_C.slice(1), '-x', 'c++', ...sources]));
  expect(ok(place.run('./a.out', [], input)).out).toBe(expected);
});

testWith('cc')('so is a symbol whose rule never sets its attribute', () => {
  const grammar = words('', `s : [ v ] ';' x=v { printf("%ld %ld", v1, x); } .\nv<long> : 'v' .`);
  const place = buildC(inC(grammar));
  const sources = place.list().filter((name) => name.endsWith('.c'));
  ok(place.run('cc', ['-ftrivial-auto-var-init=pattern', ...sources]));
  expect(ok(place.run('./a.out', [], '; v')).out).toBe('0 0');
});

testWith('cc')("the user's macros and names do not reach the run-time", () => {
  const macros = 'p c at set text token place depth word length self end sites cold noinline';
  const definitions = macros.split(' ').map((name) => `#define ${name} (1 +)\n`);
  const grammar = `GLOBAL {\n${definitions.join('')}}
LOCAL { int Attribute = 0, LocateToken = 0, ErrorMessage = 0; }
${words('n /[0-9]+/', `s : [ n ] 'x' { printf("%u", n1.Position.Column); } .`)}`;
  expect(ok(buildC(inC(grammar)).run('./program', [], ' 1 x')).out).toBe('2');
});

test.each([
  ['c', 'PARSER string', /^warning: string.h hides the system header <string.h>/],
  ['c', 'SCANNER Time', /^warning: Time.h hides the system header <time.h>/],
  ['c', 'PARSER read', /^warning: the function read clashes/],
  ['modula2', 'PARSER Storage', /^warning: the module Storage hides/],
  ['modula2', 'GLOBAL { VAR count, Errors: INTEGER; }', /^warning: this code declares Errors/],
  ['modula2', 'GLOBAL { PROCEDURE INC; BEGIN END INC; }', /^warning: this code declares INC/],
])('%s: %s gets a warning', (target, head, message) => {
  expect(messagesFor(`${head} TOKEN a RULE s : a .`, { target })).toEqual([
    expect.stringMatching(message),
  ]);
});

test('names within procedures, records and imports capture nothing in Modula-2', () => {
  const code = `IMPORT SYSTEM, Errors, Scanner; TYPE T = RECORD Errors: CARDINAL END;
    PROCEDURE P (HIGH: CHAR); VAR Errors: BOOLEAN; BEGIN END P;`;
  expect(messagesFor(`GLOBAL { ${code} } TOKEN a RULE s : a .`, { target: 'modula2' })).toEqual([]);
});

test("a second grammar that replaces the first one's scanner gets a warning", () => {
  const place = folder({
    'a.ell': `PARSER A ${words('', "s : 'a' .")}`,
    'twin.ell': `PARSER Twin ${words('', "s : 'a' * .")}`,
    'b.ell': `PARSER B ${words('', "s : 'b' .")}`,
    'own.ell': `SCANNER Own PARSER C ${words('', "s : 'c' .")}`,
  });
  const run = (name) => ok(place.tool('ell', ['-c', `${name}.ell`])).err;
  expect(['a', 'twin', 'own'].map(run)).toEqual(['', '', '']);
  expect(run('b')).toMatch(
    /^b.ell:1:\d+: warning: this replaces Scanner.c, .* Twin.h[^]*SCANNER BScanner/,
  );
});
