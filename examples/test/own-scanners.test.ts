import { expect } from 'vitest';
import { commandPath, ok, SANITIZERS, STRICT_C, testWith } from '../../test/kit/index.js';
import { copyOf } from './example-kit.js';

/** Builds an example with its Makefile, checks the output for its sample, and returns the program. */
function built(example, program, flags, sampleOutput) {
  const place = copyOf(example);
  const variables = [`ELL=node '${commandPath('ell')}'`, `CFLAGS=${flags.join(' ')}`];
  expect(ok(place.run('make', ['-s', ...variables]))).toMatchObject({
    out: sampleOutput.map((line) => `${line}\n`).join(''),
    err: '',
  });
  return (input) => place.run(place.at(`build/${program}`), [], input);
}

testWith('make', 'cc')('a scanner written by hand in C', () => {
  const run = built(
    'c-scanner',
    'network',
    [...STRICT_C, ...SANITIZERS],
    ['320 ohms', '500 ohms', '6895.19 ohms'],
  );
  const { status, out, err } = run('1 + ;\n2 ? + 3;');
  expect([status, out]).toEqual([1, '1 ohms\n5 ohms\n']);
  expect(err).toMatch(/1, +5: Repair +symbol inserted : resistor[^]*2, +3: Error/);
});

testWith(
  'make',
  'cc',
  'flex',
)('a scanner from flex', () => {
  const run = built(
    'flex-scanner',
    'settings',
    ['-Wall', '-Werror', ...SANITIZERS],
    [
      'site = "north field"',
      'climate.day.temperature = 24',
      'climate.day.humidity = 70',
      'climate.night.temperature = 16',
    ],
  );
  const { status, out, err } = run('a {\n  b = ;');
  expect([status, out]).toEqual([1, 'a.b = ""\n']);
  expect(err).toMatch(/2, +7: Repair +symbol inserted : VALUE[^]*inserted : '\}'\n$/);
});

testWith('make', 'gm2')('a scanner in Modula-2', () => {
  const run = built('modula2-scanner', 'formula', [], ['18.0', '58.5', '74.1', '132.1']);
  const { status, out, err } = run('CO2\nCa(OH');
  expect([status, out]).toEqual([1, '44.0\n57.1\n']);
  expect(err).toMatch(/2, +6: Repair +symbol inserted : '\)'/);
});
