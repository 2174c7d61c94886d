import { expect, test } from 'vitest';
import { folder, ok, root, SANITIZERS, STRICT_C, testWith } from '../../test/kit/index.js';
import { copyOf } from './example-kit.js';

const VALUES = ['7', '3', '2.5', '19.625', '14', '-0.25'];

testWith('cc')('the C calculator evaluates its sample, with the mistake repaired', () => {
  const place = copyOf('calc');
  expect(ok(place.tool('ell', ['-c', '-p', 'calc.ell'])).err).toBe('');
  const sources = place.list().filter((name) => name.endsWith('.c'));
  ok(place.run('cc', [...STRICT_C, ...SANITIZERS, ...sources]));

  const { status, out, err } = place.run('./a.out', ['sample.txt']);
  expect([status, out]).toEqual([1, `${VALUES.join('\n')}\n`]);
  expect(err).toMatch(/5, +11: Repair +symbol inserted : '\)'/);
  expect(ok(place.run('./a.out', [], '\r\n# note\r\n2 - -x\n8 / 4 / 2')).out).toBe('2\n1\n');
});

test('the demo runs the TypeScript calculator to the same values, from any folder', () => {
  const { out, err } = ok(folder().node([`${root}/scripts/demo.js`]));
  expect(err).toBe('');
  expect(out.match(/^-?\d.*/gm)).toEqual(VALUES);
  expect(out).toMatch(/> 2 \* \(3 \+ 4\n {12}\^ missing '\)'.*\nread as 2 \* \(3 \+ 4 \)\n14\n/);
});
