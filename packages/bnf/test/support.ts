import { expect } from 'vitest';
import { generate } from '../src/index.js';

export const run = (text, options) => generate({ name: 'g.ell', text }, options);

export function convert(text, options) {
  const { files, diagnostics } = run(text, options);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return files[0].text;
}

export const messages = (text, options) =>
  run(text, options).diagnostics.map(
    ({ line, column, severity, message }) => `${line}:${column}: ${severity}: ${message}`,
  );

/** The converted rules on one line. */
export const rulesOf = (rules, options) =>
  convert(`TOKEN u v w t RULE ${rules}`, options).split('RULE')[1].replace(/\s+/g, ' ').trim();
