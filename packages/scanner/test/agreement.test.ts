import { positionAt } from '@ellkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folder, ok, testWith } from '../../../test/kit/index.js';
import { createTokenizer } from '../src/index.js';
import { compileLister, sourcesIn, withScanners } from './c-kit.js';
import { build, eventsOf, formsOf, scannerOf, scriptOf } from './kit.js';
import * as random from './oracle.js';

// For a longer search: SCANNER_SEED=7 SCANNER_ROUNDS=20 npx vitest run agreement
const seed = Number(process.env.SCANNER_SEED ?? 1);
const rounds = Number(process.env.SCANNER_ROUNDS ?? 1);
const draw = (arbitrary, numRuns, salt = 0) =>
  fc.sample(arbitrary, { numRuns, seed: seed * 1e6 + salt, unbiased: true });

const cases = draw(random.descriptions, 45 * rounds)
  .map((description) => ({ description, declarations: random.declarationsOf(description) }))
  .map((each) => ({ ...each, ...build(each.declarations) }))
  .filter(({ scanner }) => scanner);

/** Shapes of code that random scanners seldom have. */
const UNUSUAL = [
  '%skip /a/',
  '%skip /[ak]+/ x /[^ak]/ y /[01]a/',
  '%skip /[ab]+/ x /(k|0)a+1/ y /é😀/',
  "%comment '(*' '*)'",
  'x /[^]/ y /[^]b/',
  'x /[^]+/',
  'x /[^k]+k/ y /k[^0é]*/',
  "x /[a-z]+/i y /[01]+/ 'ab' 'ka' 'k' '01' %ignorecase %nested '(*' '*)'",
  'x /(ab|ba)*(a|bk)(ab|k)*0/ y /(ab)+0|b(ab)*1/',
  'x /[ab]*a[ab]{3}/ y /é+€/ z /a/',
  'x /(ab){1,260}k/ y /(😀|éa)+€/',
].map((declarations) => ({ declarations, scanner: scannerOf(declarations) }));

test('most random descriptions are scanners', () => {
  expect(cases.length).toBeGreaterThan(40 * rounds);
});

test('in memory and as TypeScript, a scanner does what RegExp says', () => {
  cases.forEach(({ description, declarations, scanner, diagnostics }, salt) => {
    const oracle = random.oracleFor(description);
    const forms = formsOf(scanner);
    const losers = diagnostics.map(({ message }) => /of (p\d) can never/.exec(message)?.[1]);
    for (const text of draw(random.texts, 25, salt)) {
      const expected = oracle(text);
      const about = `${declarations}\n${JSON.stringify(text)}`;
      for (const form of forms) expect(eventsOf(form(text)), about).toEqual(expected);
      const names = expected.flatMap(([token]) => scanner.terminals[token]?.name ?? []);
      expect(names.filter((name) => losers.includes(name))).toEqual([]);
    }
  });
});

test('remembered failures change nothing, wherever scanning resumes', () => {
  [...UNUSUAL, ...cases].forEach(({ declarations, scanner }, salt) => {
    const forms = formsOf(scanner);
    for (const text of draw(random.repetitiveTexts, 2, salt)) {
      const [inMemory, generated] = forms.map((form) => form(text));
      const events = eventsOf(inMemory);
      expect(eventsOf(generated), declarations).toEqual(events);
      const tokens = events.filter(([token]) => token > 0);
      const starts = tokens.map(([, start]) => start).reverse();
      const tokenAt = (tokenizer, start) => {
        tokenizer.end = start;
        tokenizer.next();
        return [tokenizer.token, tokenizer.start, tokenizer.end];
      };
      const afresh = starts.map((start) => tokenAt(createTokenizer(scanner, text), start));
      expect(afresh.toReversed(), declarations).toEqual(tokens);
      expect(starts.map((start) => tokenAt(generated, start))).toEqual(afresh);
    }
  });
});

test('a sample scans as its terminal, unless that needs a follower or never wins', () => {
  for (const { declarations, scanner, diagnostics } of cases) {
    if (diagnostics.length > 0 || /\(\?[=!]/.test(declarations)) continue;
    scanner.samples.slice(1).forEach((sample, index) => {
      const [first] = eventsOf(createTokenizer(scanner, sample));
      expect(first, declarations).toEqual([index + 1, 0, sample.length]);
    });
  }
});

test('the TypeScript passes the strictest checks, also in a subclass', () => {
  const subclass = `export class Parser extends yyScanner {
    parse(): boolean {
      if (this.token !== 1) return false;
      this.next();
      return this.token === 2;
    }
  }`;
  const chosen = [...UNUSUAL, ...cases.slice(0, 6 * rounds)];
  const files = chosen.map(({ scanner }, index) => [`s${index}.ts`, scriptOf(scanner) + subclass]);
  const place = folder(Object.fromEntries(files));
  ok(place.typeCheck('--lib', 'es2022', ...place.list()));
});

testWith('cc')('the C scanners do the same, and link into one program', () => {
  const chosen = [...UNUSUAL, ...cases.slice(0, 4 * rounds)];
  const jobs = chosen.flatMap((_, which) =>
    [...draw(random.wellFormedTexts, 40, which), ...draw(random.repetitiveTexts, 8, which)].map(
      (text) => [which, text],
    ),
  );
  const listings = compileLister(chosen.map(({ scanner }) => scanner))(jobs);
  jobs.forEach(([which, text], index) => {
    const { scanner, declarations } = chosen[which];
    const source = { name: '', text };
    const expected = eventsOf(createTokenizer(scanner, text)).map(([token, start, end]) => {
      const { line, column } = positionAt(source, start);
      const length = token >= 0 ? ` ${Buffer.byteLength(text.slice(start, end))}` : '';
      return `${line}:${column} ${token}${length}`;
    });
    const actual = listings[index].map((line) =>
      line.replace(/unexpected.*/s, 'stray').replace(/this comment.*/, 'unclosed'),
    );
    expect(actual, `${declarations}\n${JSON.stringify(text)}`).toEqual(expected);
  });
});

testWith('g++')('the C is also clean C++', () => {
  const place = withScanners(cases.slice(0, 3 * rounds).map(({ scanner }) => scanner));
  const flags = ['-x', 'c++', '-pedantic', '-Wall', '-Wextra', '-Werror', '-fsyntax-only'];
  ok(place.run('g++', [...flags, ...sourcesIn(place)]));
});
