import fs from 'node:fs';
import { compile, Machine } from '@ellkit/pl0';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { programs, programText } from '../../packages/pl0/test/programs.js';
import { folder, ok, projectFile, root } from '../../test/kit/index.js';

const example = (name) => projectFile(`examples/pl0/${name}`);

function reference(text, options) {
  const { code, diagnostics } = compile({ name: 'program', text }, options);
  expect(diagnostics).toEqual([]);
  return code;
}

describe('the programs', () => {
  function run(name, input, options) {
    const written = [];
    const write = (value) => written.push(value);
    const machine = new Machine(reference(example(name), options), { read: () => input, write });
    expect(machine.run()).toBe('halted');
    return { written, variables: machine.stack.slice(3) };
  }

  test('root', () => expect(run('root.pl0', 0, { strict: true }).variables[0]).toBe(44));
  test('collatz', () => expect(run('collatz.pl0', 6).written).toEqual([3, 10, 5, 16, 8, 4, 2, 1]));
  test('hanoi', () => expect(run('hanoi.pl0', 3).written).toEqual([13, 12, 32, 13, 21, 23, 13]));

  test('primes', () => {
    const composite = [];
    for (let n = 2; n < 24_000; n++) for (let m = n * n; m < 24_000; m += n) composite[m] = true;
    let twins = 0;
    for (let n = 5; n < 24_000; n++) if (!composite[n] && !composite[n - 2]) twins++;
    expect(run('primes.pl0').variables.at(-1)).toBe(twins);
  });
});

describe('the generated compilers', () => {
  const place = folder();
  let compilers;

  beforeAll(async () => {
    const filter = (path) => !path.endsWith('/build');
    fs.cpSync(`${root}/examples/pl0`, place.dir, { recursive: true, filter });
    fs.symlinkSync(`${root}/examples/node_modules`, place.at('node_modules'));
    for (const [tool, ...args] of [
      ['ell', 'pl0.ell'],
      ['pgen', '-n', '-u', 'pl0.syn'],
      ['floyd', 'pl0.bnf'],
    ]) {
      expect(ok(place.tool(tool, ['--js', '-o', 'build', ...args])).err).not.toMatch(/warning/);
    }
    compilers = Object.entries((await place.load('compilers.js')).compilers);
    expect(compilers).toHaveLength(3);
  });

  function expectSameCode(text) {
    const code = reference(text);
    for (const [tool, compileText] of compilers)
      expect(compileText(text), tool).toEqual({ code, errors: [] });
  }

  test('emit the same code as the package on random programs', () => {
    const property = fc.property(programs({ modern: false }).map(programText), expectSameCode);
    fc.assert(property, { seed: 1976, numRuns: 200 });
  });

  test('and on other spellings, comments and the least program', () => {
    for (const text of [example('primes.pl0'), 'VAR x; WHILE x ≤ 1 DO IF x ≠ 2 THEN x := 2.', '.'])
      expectSameCode(text);
  });

  test('report a misused name', () => {
    for (const [tool, compileText] of compilers) {
      expect(compileText('const c = 1;\nbegin c := d; call c end.').errors, tool).toEqual([
        "line 2: 'd' is not declared",
        "line 2: 'c' is not a variable",
        "line 2: 'c' is not a procedure",
      ]);
    }
  });

  test('agree with the package on whether a damaged program is valid', () => {
    const property = fc.property(
      programs({ modern: false }),
      fc.nat(),
      fc.nat(),
      (program, to, from) => {
        const words = programText(program)
          .slice(0, -2)
          .match(/\w+|[:<>]=|\S/g) ?? [''];
        words[to % words.length] = [...words, '', '$'][from % (words.length + 2)];
        const text = `${words.join(' ')} .`;
        const isValid = compile({ name: 'program', text }).code.length > 0;
        for (const [tool, compileText] of compilers) {
          expect(compileText(text).errors.length === 0, `${tool}: ${text}`).toBe(isValid);
        }
      },
    );
    fc.assert(property, { seed: 1977, numRuns: 150 });
  });

  test('run a program on the machine', () => {
    expect(ok(place.node(['main.js', 'floyd'], example('root.pl0'))).out).toMatch(
      /^1976\n[^]*\n44\n$/,
    );
  });
});
