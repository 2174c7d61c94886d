import { expect, test } from 'vitest';
import { folder, ok, STRICT_C, testWith } from '../../../test/kit/index.js';
import { programFiles, resultsIn, resultsInTypeScript, scriptOf, sourcesIn } from './c-kit.js';
import { buildC, filesFor, messagesFor, words } from './helpers.js';

const reentrant = (grammar, options) =>
  filesFor(grammar, { target: 'c', reentrant: true, ...options });
const INCLUDES = ['<stdio.h>', '<stdlib.h>', '<string.h>', '"Parser.h"']
  .map((name) => `#include ${name}\n`)
  .join('');

testWith('cc', 'nm')(
  'contexts: sections, yyuser, start symbols, a parse within an action, no static data',
  () => {
    const grammar = `GLOBAL {
typedef struct { int n; } secret;
#define p (1 +)
#define state (1 +)
}
BEGIN { ++*(int *) yyuser; } CLOSE { *(int *) yyuser += 100; return; }
TOKEN digit /[0-9]/ quote /"[^"]*"/ %skip /\\s+/ START sum, hidden RULE
sum<int> : ( digit { *sum0 += digit1.text[0] - '0'; } | quote {
    Parser_Context *inner = Parser_new(yyuser);
    Parser_parse(inner, quote1.text + 1, (size_t) quote1.length - 2, sum0);
    Parser_free(inner);
  } ) * .
hidden<secret> : digit { tScanAttribute copy = digit1; hidden0->n = (int) copy.Position.Column; } .`;
    const files = reentrant(grammar);
    expect(Object.keys(files)).toEqual(['Parser.h', 'Parser.c']);
    const place = buildC({
      ...files,
      'main.c': `${INCLUDES}int main(void) {
  int user = 0, sum = 10, column = 0, errors;
  Parser_Context *context = Parser_new(&user);
  errors = Parser_parse(context, "1 \\"2 3\\" 45", 9, &sum) + Parser_parse(context, NULL, 0, NULL);
  errors += 10 * Parser_from_hidden(context, "  7 8", 5, &column);
  printf("%d %d %d %s ", errors, sum, column, Parser_error(context, 0)->message);
  printf("%d ", !Parser_error(context, 1) && !Parser_error(context, -1));
  errors = Parser_parse(context, "1", (size_t) -1, NULL);
  printf("%d %.20s ", errors, Parser_error(context, 0)->message);
  Parser_free(context);
  Parser_free(NULL);
  return printf("%d", user) < 0;
}
`,
    });
    expect(ok(place.run('./program')).out).toBe(
      '10 20 3 unexpected digit 1 1 the text is too long 202',
    );
    ok(place.run('cc', ['-fno-pic', '-c', 'Parser.c']));
    const symbols = ok(place.run('nm', ['Parser.o'])).out;
    expect(symbols).not.toMatch(/ [bBdDC] /);
    expect(symbols).not.toMatch(/ [TR] (?!Parser_)/);
  },
);

const ALLOCATOR = `#include <stddef.h>
void *fallible(void *block, size_t size);
#define ELLKIT_MALLOC(size) fallible(NULL, size)
#define ELLKIT_REALLOC(block, size) fallible(block, size)
#define ELLKIT_FREE(block) free(block)
extern int balance;`;

for (const [name, flag, options] of [
  ['under a running parser', '', { tree: true }],
  ['in a second pass', '%pure', {}],
  ['with classic recovery', '', { recovery: 'classic' }],
]) {
  testWith('cc')(`each allocation can fail: repair ${name}`, () => {
    const grammar = `EXPORT {\n${ALLOCATOR}\n} ${words(
      `text /"[a-z]*"/ %lookahead ${flag}`,
      `all : ( { balance++; } e ';' { balance--; } ) * .
e %as 'term' : '(' e ')' 'a' | '(' e ')' 'b' | text | '[' e * ']' .`,
    )}`;
    const input = `${'('.repeat(20)}"x"${')b'.repeat(20)}; ("y" a; ? ; ${'['.repeat(2)}; "${'z'.repeat(40)} ;`;
    const place = buildC({
      ...reentrant(grammar, options),
      'main.c': `${INCLUDES}static int countdown;
int balance;
void *fallible(void *block, size_t size) { return --countdown == 0 ? NULL : realloc(block, size); }
int main(void) {
  const char *text = ${JSON.stringify(input)};
  Parser_Context *context = Parser_new(NULL);
  int errors = Parser_parse(context, text, strlen(text), NULL), failing, total = -countdown;
  Parser_free(context);
  for (failing = 1; failing <= total; failing++) {
    countdown = failing;
    context = Parser_new(NULL);
    if (!context) continue;
    if (Parser_parse(context, text, strlen(text), NULL) != -1 || Parser_error(context, 0) || balance) return failing;
    if (Parser_parse(context, text, strlen(text), NULL) != errors) return failing;
    Parser_free(context);
  }
  return printf("%d %d", errors, total) < 0;
}
`,
    });
    const [errors, allocations] = ok(place.run('./program')).out.split(' ').map(Number);
    expect(errors).toBeGreaterThan(2);
    expect(allocations).toBeGreaterThan(15);
  });
}

testWith('cc')('nesting past the limit is one error, and the driver shows it', () => {
  const place = buildC(reentrant(words('', "e : '(' e ')' | 'x' ."), { driver: true }));
  expect(ok(place.run('./program', [], '((x))')).err).toBe('');
  expect(place.run('./program', [], `${'('.repeat(1e5)}x${')'.repeat(1e5)}`)).toMatchObject({
    status: 1,
    err: '<stdin>:1:10001: error: nesting is too deep: the limit is 10000 open rules\n',
  });
  expect(place.run('./program', ['missing']).status).toBe(2);
});

/** Runs of each kind of class and of every length, which end in every way. */
const RUNS = [
  {
    grammar: String.raw`TOKEN text /"[^"\\\x00-\x1f]*"/ number /[0-9]+/ name /[a-zA-Z_]\w*/ word /@\p{L}+/
  sparse /\$[acegikmoqsuwy]+/ most /~[^acegikmoqsuwy ]+/ rest /#[^]*/ %skip /[ \t\n]+/
RULE s : ( text | number | name | word | sparse | most | rest ) * .`,
    inputs: [0, 1, 7, 8, 9, 15, 16, 17, 31, 33].flatMap((length) =>
      [
        ['"', 'x é'],
        ['1', '90'],
        ['_', 'azAZ_9'],
        ['@', 'abé'],
        ['$', 'ayk'],
        ['~', 'bz!é'],
        ['#', 'a\0'],
        ['a', ' \n\t'],
      ]
        .map(([first, cycle]) => first + cycle.repeat(length).slice(0, length))
        .flatMap((run) =>
          ['', ...[...'"/:@[`{b\x7fé'].map((end) => `${end}${' '.repeat(16)}`)].map(
            (end) => run + end,
          ),
        ),
    ),
  },
];

const PLATFORMS = [
  ['this machine', ['cc'], ['-fsanitize=address,undefined', '-fno-sanitize-recover=all']],
  ['words', ['cc'], ['-U__SSE2__', '-U__ARM_NEON', '-fsanitize=address']],
  ['single bytes', ['cc'], ['-DELLKIT_NO_SIMD']],
  ['C++', ['g++'], ['-std=c++11', '-O1', '-x', 'c++']],
  ['NEON', ['aarch64-linux-gnu-gcc', 'qemu-aarch64'], ['-static']],
  ['WebAssembly', ['clang', 'wasm-ld'], ['--target=wasm32-wasi', '-Wl,-z,stack-size=1048576']],
];

const WASI = `import fs from 'node:fs';
import { WASI } from 'node:wasi';
const wasi = new WASI({ version: 'preview1', stdin: fs.openSync('input'), stdout: fs.openSync('output', 'w') });
const { instance } = await WebAssembly.instantiate(fs.readFileSync('program'), wasi.getImportObject());
process.exitCode = wasi.start(instance);`;

let expectedRuns;
for (const [name, programs, flags] of PLATFORMS) {
  testWith(...programs)(`runs are scanned as in TypeScript: ${name}`, async () => {
    const options = { tree: true };
    const input = scriptOf(RUNS);
    const place = folder({
      ...programFiles(
        RUNS.map(({ grammar }) => grammar),
        options,
      ),
      input,
      'wasi.js': WASI,
    });
    const strict = STRICT_C.slice(name === 'C++' ? 1 : 0);
    ok(place.run(programs[0], [...strict, ...flags, '-o', 'program', ...sourcesIn(place)]));
    const output =
      name === 'WebAssembly'
        ? ok(place.node(['wasi.js'])) && place.read('output')
        : ok(place.run(programs[1] ?? './program', ['./program'], input)).out;
    expectedRuns ??= await resultsInTypeScript(RUNS, options);
    expect(resultsIn(output)).toEqual(expectedRuns);
  });
}

test.each([
  [
    'TOKEN a RULE s : a .',
    { target: 'c', reentrant: true },
    /--reentrant needs a generated scanner/,
  ],
  [words('', "s : 'a' ."), { reentrant: true }, /--reentrant needs C$/],
  [words('', "s : 'a' ."), { target: 'c', tree: true }, /or C with --reentrant$/],
])('%s with %o is refused', (grammar, options, message) => {
  expect(messagesFor(grammar, options)).toEqual([expect.stringMatching(message)]);
});

const COMPLAINTS = `all : ( first=n ( '-' last=n { if (last.text[0] < first.text[0]) yyerror("falls", first); } ) ? ';'
  | sum '!' { yyerror("loud"); } ) * .
sum : sum '+' 'x' { printf("%d-%d ", (int) yystart, (int) yyend); } | none 'x' .
none : { printf("[%d-%d] ", (int) yystart, (int) yyend); } .`;

testWith('cc')('actions add errors and know their offsets, in both interfaces', () => {
  const grammar = words('n /[0-9]/ %leftrec', COMPLAINTS);
  const input = '1-2; 5 - 3; x + x +x!';
  const out = '[12-12] 12-17 12-20 ';
  expect(buildC(reentrant(grammar, { driver: true })).run('./program', [], input)).toEqual({
    status: 1,
    out,
    err: '<stdin>:1:6: error: falls\n<stdin>:1:21: error: loud\n',
  });
  expect(
    buildC(filesFor(grammar, { target: 'c', driver: true })).run('./program', [], input),
  ).toEqual({
    status: 1,
    out,
    err: '1, 6: Error       syntax error: falls\n1, 21: Error       syntax error: loud\n',
  });
});

testWith('cc')("a yyerror from the user's header stays the user's", () => {
  const grammar = `GLOBAL {\n#include "own.h"\n} ${words('', `s : 'a' { yyerror("mine"); } .`)}`;
  const own = 'static void yyerror(const char *text) { fputs(text, stdout); }\n';
  const place = buildC({ ...filesFor(grammar, { target: 'c', driver: true }), 'own.h': own });
  expect(ok(place.run('./program', [], 'a')).out).toBe('mine');
});

testWith('cc')('a string that a repair closes has its new text, and no comment within it', () => {
  const grammar = words(
    String.raw`text /"[^"\n]*"/ %skip note /#.*/`,
    `s : ( text ';' { printf("%.*s ", text1.length, text1.text); } ) * .`,
  );
  const place = buildC({
    ...reentrant(grammar, { tree: true }),
    'main.c': String.raw`${INCLUDES}int main(void) {
  const char *text = "\"a #b ;\n\"c\"; # kept";
  Parser_Context *context = Parser_new(NULL);
  int errors = Parser_parse(context, text, strlen(text), NULL);
  printf("%d %s %d", errors, text + Parser_trivia(context, 0)->offset, !Parser_trivia(context, 1));
  Parser_free(context);
  return 0;
}
`,
  });
  expect(ok(place.run('./program')).out).toMatch(/^"a #b ?" "c" 1 # kept 1$/);
});
