import { CodeWriter, readGrammar, resolve } from '@ellkit/core';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { buildScanner, createTokenizer, writeScriptScanner } from '../src/index.js';

export function grammarOf(declarations) {
  const reading = readGrammar({ name: 'g.ell', text: `TOKEN ${declarations}\nRULE s : .` });
  expect(reading.diagnostics).toEqual([]);
  const { grammar, diagnostics } = resolve(reading.grammar);
  expect(diagnostics).toEqual([]);
  return grammar;
}

export const build = (declarations) => buildScanner(grammarOf(declarations));

export function scannerOf(declarations) {
  const { scanner, diagnostics } = build(declarations);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return scanner;
}

export function scriptOf(scanner) {
  const writer = new CodeWriter();
  writeScriptScanner(writer, scanner);
  return writer.toString();
}

const classes = new WeakMap();

/** The two forms that run in this process, each as a function from a text to a tokenizer. */
export function formsOf(scanner) {
  if (!classes.has(scanner)) {
    const { code } = transformSync(scriptOf(scanner), { loader: 'ts' });
    classes.set(scanner, new Function(`${code}; return yyScanner;`)());
  }
  const Generated = classes.get(scanner);
  return [(text) => createTokenizer(scanner, text), (text) => new Generated(text)];
}

/** All that a tokenizer finds, as `[token, start, end]`; a fault has a word for its token. */
export function eventsOf(tokenizer) {
  const events = [];
  tokenizer.onFault = (start, end, unclosed) =>
    events.push([unclosed ? 'unclosed' : 'stray', start, end]);
  do {
    tokenizer.next();
    events.push([tokenizer.token, tokenizer.start, tokenizer.end]);
  } while (tokenizer.token !== 0);
  return events;
}

/** What both forms make of `text`, as `name:text`, or the bare text for a literal. */
export function scan(declarations, text) {
  const scanner = scannerOf(declarations);
  const [inMemory, generated] = formsOf(scanner).map((form) => eventsOf(form(text)));
  expect(generated).toEqual(inMemory);
  return inMemory.slice(0, -1).map(([token, start, end]) => {
    const name = scanner.terminals[token]?.display ?? token;
    const matched = text.slice(start, end);
    return name === `'${matched}'` ? matched : `${name}:${matched}`;
  });
}
