import { printGrammar } from '@ellkit/core/internal';
import { expect } from 'vitest';
import { interpreter, load } from '../../ell/src/index.js';
import { readForeign } from '../src/index.js';

export const reading = (from, text, start) => readForeign({ name: 'g', text }, { from, start });

export const headlines = (diagnostics) =>
  diagnostics.map(
    ({ line, column, severity, message }) => `${line}:${column}: ${severity}: ${message}`,
  );

export const messages = (from, text, start) =>
  headlines(load(reading(from, text, start)).diagnostics);

export function imported(from, text, start) {
  const { grammar, diagnostics } = reading(from, text, start);
  expect(headlines(diagnostics.filter(({ severity }) => severity === 'error'))).toEqual([]);
  return printGrammar(grammar);
}

/** The imported rules on one line. */
export const rulesOf = (from, text) =>
  imported(from, text).split('\nRULE')[1].replace(/\s+/g, ' ').trim();

export function parserOf(input, options) {
  const { language, diagnostics } = load(input);
  expect(headlines(diagnostics.filter(({ severity }) => severity === 'error'))).toEqual([]);
  return interpreter(language, options);
}

/** Parses with the file and with its import, which must agree. */
export function parser(from, text, start) {
  const direct = parserOf(reading(from, text, start));
  const again = parserOf({ name: 'g.ell', text: imported(from, text, start) });
  const parse = (input) => {
    const result = direct.parse(input);
    expect(again.parse(input)).toEqual(result);
    return result;
  };
  return {
    parse,
    accepted: (inputs) => inputs.filter((input) => parse(input).errors.length === 0),
  };
}

export function expectLanguage(from, text, sentences, others) {
  expect(parser(from, text).accepted([...sentences, ...others])).toEqual(sentences);
}

/** Checks the one error of a text in which `☞` stands before the place that it must mark. */
export function expectFault(from, marked, message, hint = /(?:)/) {
  const { diagnostics } = load(reading(from, marked.replace('☞', '')));
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ offset }) => offset)).toEqual([marked.indexOf('☞')]);
  expect(errors[0].message).toMatch(message);
  expect(errors[0].hint ?? '').toMatch(hint);
}
