// What the tests of Lua and Python share: both are compared with the language's own parser.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { ok, runs, STRICT_C } from '../../test/kit/index.js';
import { generateIn } from './example-kit.js';

/** The files that a Debian package has put under `dir`. Away from CI, the test skips without them. */
export function installedFiles(context, dir, pattern) {
  const all = fs.existsSync(dir) ? fs.readdirSync(dir, { recursive: true }) : [];
  const names = all.filter((name) => pattern.test(name)).sort();
  if (names.length === 0 && !process.env.CI) context.skip(`not installed: ${dir}`);
  expect(names.length).toBeGreaterThan(300);
  return names.map((name) => path.join(dir, name));
}

/** Texts in which a few of the words between blanks are dropped, or replaced by another seed's. */
export function slipsOf(seeds, count) {
  const words = fc.constantFrom(...seeds.map((seed) => seed.split(' ')));
  const slips = fc.tuple(words, fc.nat(), fc.nat(2), words, fc.nat(), fc.nat(3));
  return fc
    .sample(slips, { ...runs(count), unbiased: true })
    .map(([own, at, removed, other, from, added]) =>
      own
        .toSpliced(at % own.length, removed, ...other.slice(from % other.length).slice(0, added))
        .join(' '),
    );
}

// It reads texts that each end in a NUL, and prints 1 for each that is accepted and 0 for the others.
const checker = (parser) => `
#include <stdio.h>
#include "${parser}.h"
#include "Scanner.h"

int main(void) {
  static char text[1 << 22];
  size_t length = 0;
  int c;
  while ((c = getchar()) != EOF) {
    if (c != 0) {
      if (length == sizeof text) return 1;
      text[length++] = (char) c;
      continue;
    }
    if (BeginMemory(text, length) != 0) return 1;
    putchar(${parser}() == 0 ? '1' : '0');
    length = 0;
  }
  return 0;
}
`;

/** Runs a program that judges texts as the one above does. */
export function verdicts(place, command, args, texts) {
  const { out } = ok(place.run(command, args, texts.map((text) => `${text}\0`).join('')));
  expect(out).toHaveLength(texts.length);
  return [...out].map((verdict) => verdict === '1');
}

/** Compiles a grammar's parser in C, and gives a function that asks it about texts. */
export function judgeInC(place, grammar, parser) {
  generateIn(place, grammar, { target: 'c', errors: true });
  place.write('check.c', checker(parser));
  const sources = place.list().filter((name) => name.endsWith('.c'));
  ok(place.run('cc', [...STRICT_C, '-o', 'check', ...sources]));
  return (texts) => verdicts(place, './check', [], texts);
}

/** The texts on which two lists of verdicts differ. */
export const disputed = (texts, ours, theirs) => texts.filter((_, at) => ours[at] !== theirs[at]);

/** A tree on one line: each node in brackets with its type and fields, and each leaf as its text. */
export function outline(value) {
  if (Array.isArray(value)) return value.map(outline).join(' ');
  if (value.type === undefined) return value.text;
  if (value.type === 'Name') return value.name.text;
  const parts = Object.values(value)
    .flat()
    .filter((part) => typeof part === 'object');
  return `(${[value.type, ...parts.sort((a, b) => a.offset - b.offset).map(outline)].join(' ')})`;
}
