import { expect, test } from 'vitest';
import { scannerOf } from './kit.js';

const r = String.raw;

test.each([
  [r`x /-?\d+(\.\d+)?/`, '1'],
  [r`x /\d*\.\d+|\d+\.\d+e\d/`, '.1'],
  [r`x /0x[\da-f]+/i`, '0x1'],
  [r`x /\p{L}\w*/ 'a'`, 'b'],
  [r`x /[ab]+/ 'a' 'b'`, 'aa'],
  [r`x /"[^"]*"/`, '""'],
  [r`x /[^\w\n]/`, '!'],
  [r`x /\r?\n|\r/`, '\n'],
  [r`x /\p{Script=Han}/`, '⺀'],
  [r`x /\d+\.(?!\.)/`, '1.'],
  [r`x /a(?=b)|cc/`, 'cc'],
  [r`x /[a-z]+(?=:)/`, 'a'],
  [`'Begin' %ignorecase %skip / /`, 'Begin'],
  [`'NOT' /~/`, '~'],
  [`'&' /\\^/`, '&'],
])('the sample for %s', (declarations, sample) => {
  expect(scannerOf(declarations).samples.slice(0, 2)).toEqual(['', sample]);
});
