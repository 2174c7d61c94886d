import { expect } from 'vitest';
import {
  analyse,
  checkDesignators,
  checkLL1,
  checkUnproductive,
  checkUnreachable,
  hasErrors,
  inSourceOrder,
  readGrammar,
  resolve,
} from '../src/index.js';

/** A grammar whose literals need no declaration. Its rules start on line 2. */
export const withRules = (rules, declarations = '') =>
  `TOKEN %skip / / ${declarations} RULE\n${rules}`;

export const reading = (text, language?) => readGrammar({ name: 'g.ell', text }, { language });

export function read(text, language?) {
  const { grammar, diagnostics } = reading(text, language);
  expect(diagnostics).toEqual([]);
  return grammar;
}

export const analysed = (text) => analyse(resolve(read(text)).grammar);

/** The diagnostics of the first stage that fails, or of all stages. */
export function check(text) {
  const { grammar: written, diagnostics: syntaxErrors } = reading(text);
  if (!written) return syntaxErrors;
  const { grammar, diagnostics } = resolve(written);
  if (hasErrors(diagnostics)) return inSourceOrder(diagnostics);
  const analysis = analyse(grammar);
  return inSourceOrder([
    ...checkDesignators(grammar),
    ...checkUnproductive(analysis),
    ...checkUnreachable(analysis),
    ...checkLL1(analysis),
  ]);
}

export const headlines = (diagnostics) =>
  diagnostics.map(
    ({ line, column, severity, message }) => `${line}:${column} ${severity}: ${message}`,
  );

export const places = (notes) => notes.map(({ line, column }) => `${line}:${column}`);

export const times = (count, make, separator = '\n') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
