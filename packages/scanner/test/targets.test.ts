// The three forms of a scanner, on random texts, with random answers of the parser and random repairs.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folder, ok, runs, SANITIZERS, STRICT_C, testWith } from '../../../test/kit/index.js';
import { cScannerCore } from '../src/internal/index.js';
import { cursorScriptOf, cursorsOf, scannerOf } from './kit.js';
import { BLOCKS, TEMPLATES } from './languages.js';

const r = String.raw;
const KEYWORDS = Array.from({ length: 100 }, (_, at) => `k${at} /s${at}k/i`).join(' ');

/** Declarations, and the pieces that texts are made of. */
const CASES = [
  [TEMPLATES, 'a|b |`|${|{|}|"|\n|(*|*)|@|1|é|$'],
  [
    `${BLOCKS} '[' %push m %comment '{' '}' %mode m x /[^\\]]+/ ']' %pop`,
    'a|\n|\n |\n  |\n    |\n\t| |(|)|\\\n|#|?|[|]|{|}|\r|😀',
  ],
  [
    r`%define b /\{([^{}]|(?&b))*\}/ code /(?&b)/ %define c /\/\*((?&c)|[^])*?\*\// %skip /(?&c)/
    long /\[(=*)\[[^]*?\]\1\]/ %contextual here /<([aé]+)\n[^]*?\n\1$/i up /!.*?(?=->)/ head /^a.*?$/ '{' '[' '<' '/'`,
    '{|}|/*|*/|[[|[=[|]]|]=]|<a\n|<é\n|\na|\nA|\né|!|->| |😀',
  ],
  [
    r`${KEYWORDS} key /[a-z0-9]+-/ %contextual name /[a-z][a-z0-9]*/i %contextual word /\p{L}[\p{L}\d]*/
    regex /\/[^\/]+\// %contextual '/' '>>' %contextual '>' %skip / /`,
    's1k|S22K|ſ3K|a|1|-|/|>| | ',
  ],
  [r`${KEYWORDS} name /[a-z][a-z0-9]*/i x /^ +1/ %skip /\s/`, 's1k|S22K|ſ3\u212a|a|1| |\n|\u2028'],
  [r`%define b /\((?&b)*\)/ x /(?&b)/ %push empty %mode empty`, '(|)|a'],
].map(([declarations, pieces], seed) => {
  const piece = fc.constantFrom(...pieces.split('|'));
  const run = fc.tuple(fc.array(piece, { maxLength: 3 }), fc.constantFrom(1, 1, 1, 1, 2, 30));
  const text = fc
    .array(run, { maxLength: 12 })
    .map((all) => all.map(([parts, count]) => parts.join('').repeat(count)).join(''));
  return {
    scanner: scannerOf(declarations),
    texts: fc.sample(text, { ...runs(150, seed), unbiased: true }),
  };
});

/** Scans with made-up answers and repairs that depend only on the count of tokens, as `MAIN` does. */
function trace(cursor, seed) {
  const lines = [];
  const bytes = (offset) => Buffer.byteLength(cursor.text.slice(0, offset));
  let count = seed;
  cursor.admits = (token) => (count + token) % 3 > 0;
  do {
    if (++count % 11 === 0)
      cursor.state = cursor.stateAfterInsertion(
        cursor.state,
        1 + (count % (cursor.faultToken - 1)),
      );
    const before = cursor.state;
    cursor.next();
    const { token, fault, faultToken, start, end } = cursor;
    lines.push(`${token === faultToken ? -1 - fault : token} ${bytes(start)} ${bytes(end)}`);
    if (count % 7 === 0) cursor.state = cursor.stateAfterDeletion(before, cursor.state, token);
  } while (cursor.token !== 0);
  return lines.join('\n');
}

const MAIN = r`
#ifndef yyStateAfterInsertion
#define yyStateAfterInsertion(self, state, token) (state)
#define yyStateAfterDeletion(self, before, after, token) ((void)(before), after)
#endif
int main(int words, char **command) {
  size_t length;
  int token, before, seed = 0;
  (void)yyDescribeFault;
  (void)command;
  while (scanf("%zu", &length) == 1 && getchar() == ':') {
    yyScanner scanner = yyEMPTY_SCANNER(NULL), *self = &scanner;
    yyByte *text = (yyByte *)malloc(length + !length);
    if (fread(text, 1, length, stdin) != length) return 1;
    yyOpenScanner(self, text, length);
    allocations = words > 1 ? seed % 40 : -1;
    count = seed++;
    do {
      if (++count % 11 == 0) self->state = yyStateAfterInsertion(self, self->state, 1 + count % (yyFAULT - 1));
      before = self->state;
      token = yyScan(self);
      printf("%d %d %d\n", token == yyFAULT ? -1 - self->fault : token, (int)(self->start - text), (int)(self->cursor - text));
      if (count % 7 == 0) self->state = yyStateAfterDeletion(self, before, self->state, token);
    } while (token);
    puts("--");
    yyCloseScanner(self);
    free(text);
  }
  return 0;
}
`;

function programOf(scanner) {
  const { types, code } = cScannerCore(scanner, { tokens: 'index', endsInNul: false });
  return `#include <stdio.h>
${types}
static int count, allocations;
#define ELLKIT_MALLOC(size) (allocations-- ? malloc(size) : NULL)
#define ELLKIT_REALLOC(block, size) (allocations-- ? realloc(block, size) : NULL)
#define ELLKIT_FREE free
static inline int yyScan(yyScanner *self);
#define yyScanAgain yyScan
#define yyAdmits(self, token) ((count + (token)) % 3 > 0)
${code}${MAIN}`;
}

test('the table in memory and the TypeScript agree', () => {
  for (const { scanner, texts } of CASES) {
    const [inMemory, generated] = cursorsOf(scanner);
    texts.forEach((text, seed) =>
      expect(trace(generated(text), seed), text).toBe(trace(inMemory(text), seed)),
    );
  }
});

test('a mark is all that a token depends on', () => {
  for (const { scanner, texts } of CASES) {
    const [, generated] = cursorsOf(scanner);
    for (const cursor of texts.map(generated)) {
      const lexemes = [cursor.lexeme(0)];
      do lexemes.push(cursor.scanFrom(lexemes.at(-1)));
      while (lexemes.at(-1).token !== 0);
      const again = lexemes
        .slice(0, -1)
        .reverse()
        .map((mark) => cursor.scanFrom(mark));
      expect(again.reverse(), cursor.text).toEqual(lexemes.slice(1));
    }
  }
});

test('the TypeScript passes the strictest checks', () => {
  const files = CASES.map(({ scanner }, at) => [
    `s${at}.ts`,
    `${cursorScriptOf(scanner)}export { yyScanner };`,
  ]);
  const place = folder(Object.fromEntries(files));
  ok(place.typeCheck('--lib', 'es2018', ...place.list()));
});

testWith('cc')('the C agrees with them, and survives a failure of any allocation', () => {
  for (const { scanner, texts } of CASES) {
    const place = folder({ 'main.c': programOf(scanner) });
    ok(place.run('cc', [...STRICT_C, ...SANITIZERS, 'main.c', '-o', 'main']));
    const input = texts.map((text) => `${Buffer.byteLength(text)}:${text}`).join('');
    const traces = ok(place.run('./main', [], input)).out.split('\n--\n');
    ok(place.run('./main', ['fail'], input));
    const [inMemory] = cursorsOf(scanner);
    texts.forEach((text, seed) => expect(traces[seed], text).toBe(trace(inMemory(text), seed)));
  }
});

testWith('g++')('the C is also clean C++', () => {
  const place = folder(
    Object.fromEntries(CASES.map(({ scanner }, at) => [`s${at}.c`, programOf(scanner)])),
  );
  ok(
    place.run('g++', [
      '-x',
      'c++',
      '-pedantic',
      '-Wall',
      '-Wextra',
      '-Werror',
      '-fsyntax-only',
      ...place.list(),
    ]),
  );
});
