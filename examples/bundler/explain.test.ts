import { expect, test } from 'vitest';
import { explain } from './explain.js';

test('adds up a duration', () => {
  expect(explain('2 * (1h 30min) + 45s')).toBe('10845 seconds');
});

test('repairs a mistake and says so', () => {
  expect(explain('2 * (1h')).toMatch(/^7200 seconds\ncolumn 8: missing '\)'/);
});
