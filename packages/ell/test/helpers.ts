import { expect } from 'vitest';
import { evaluate, folder, ok, SANITIZERS, STRICT_C } from '../../../test/kit/index.js';
import { generate, interpreter, load } from '../src/index.js';

export const source = (text) => ({ name: 'g.ell', text });
export const words = (tokens, rules) => `TOKEN ${tokens} %skip /\\s+/\nRULE\n${rules}\n`;

export const SUMS = words(
  'number /[0-9]+/',
  `sum<number> : item { sum0 = item1; } ( '+' item { sum0 += item2; } | '*' item { sum0 *= item3; } ) * .
  item<number> : number { item0 = Number(number1.text); } | '(' sum ')' { item0 = sum1; } .`,
);

/** The generated files by name. The grammar may draw warnings. */
export function filesFor(grammar, options) {
  const { files, diagnostics } = generate(source(grammar), options);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ message }) => message)).toEqual([]);
  return Object.fromEntries(files.map(({ name, text }) => [name, text]));
}

export function parserFor(grammar, options = {}) {
  return folder(filesFor(grammar, { target: 'javascript', ...options })).load('Parser.js');
}

/** The same without a folder, for a grammar that imports nothing. */
export function parserInMemory(grammar, options = {}) {
  return evaluate(filesFor(grammar, { target: 'javascript', ...options })['Parser.js']);
}

export function interpreterFor(grammar, options) {
  return interpreter(load(source(grammar)).language, options);
}

export function messagesFor(grammar, options) {
  const { diagnostics } = generate(source(grammar), options);
  return diagnostics.map(({ severity, message }) => `${severity}: ${message}`);
}

export function valueOf(parser, input, options) {
  const { value, errors } = parser.parse(input, options);
  expect(errors).toEqual([]);
  return value;
}

/** Applies the edits, which must come in the order of the text. */
export function repaired(text, errors) {
  let result = '';
  let at = 0;
  for (const edit of errors.flatMap(({ edits }) => edits)) {
    expect(edit.offset).toBeGreaterThanOrEqual(at);
    if (edit.kind === 'delete') expect(edit.text).toBe(text.slice(edit.offset, edit.end));
    result += `${text.slice(at, edit.offset)} ${edit.kind === 'insert' ? `${edit.text} ` : ''}`;
    at = edit.end;
  }
  return result + text.slice(at);
}

/** Builds all C files of a new folder, strictly and with the sanitizers. */
export function buildC(files, flags = []) {
  const place = folder(files);
  const sources = place.list().filter((name) => name.endsWith('.c'));
  ok(place.run('cc', [...STRICT_C, ...SANITIZERS, ...flags, '-o', 'program', ...sources]));
  return place;
}

export function buildModula2(files, main) {
  const place = folder(files);
  const flags = ['-fpim', '-flibs=log,pim,iso', '-I.', '-fdef=md', '-fmod=mi', '-x', 'modula-2'];
  const modules = place.list().filter((name) => name.endsWith('.mi') && name !== main);
  for (const name of modules) ok(place.run('gm2', [...flags, '-c', name]));
  ok(place.run('gm2', [...flags, main, '-o', 'program']));
  return place;
}
