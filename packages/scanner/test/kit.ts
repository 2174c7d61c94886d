import { CodeWriter, readGrammar, resolve } from '@ellkit/core';
import { Embedding } from '@ellkit/core/internal';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { buildScanner, createTokenizer, writeScriptScanner } from '../src/index.js';
import { scriptScanner, textCursor } from '../src/internal/index.js';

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

export function cursorScriptOf(scanner) {
  const [writer, embedding] = [new CodeWriter(), new Embedding()];
  const { writeCode, writeClass } = scriptScanner(scanner, embedding, { trivia: true });
  writeCode(writer);
  writer.lines(embedding.text());
  writeClass(writer);
  return writer.toString();
}

/** As `formsOf`, but the cursors that parsers use. */
export function cursorsOf(scanner) {
  const { code } = transformSync(cursorScriptOf(scanner), { loader: 'ts' });
  const Generated = new Function(`${code}; return yyScanner;`)();
  return [(text) => textCursor(scanner, text, { trivia: true }), (text) => new Generated(text)];
}

/** The rest of a cursor's tokens, as `[token, start, end]`. A fault is -1 minus its kind. */
export function drain(cursor) {
  const events = [];
  do {
    cursor.next();
    const { token, fault, faultToken, start, end } = cursor;
    events.push([token === faultToken ? -1 - fault : token, start, end]);
  } while (cursor.token !== 0);
  return events;
}

const FAULTS = 'stray comment unfinished unclosed misaligned modes - work'.split(' ');

/** Tokens as one line: `name:text`, a literal's text, a bare name if it has no text, or `!fault:text`. */
export function spell(scanner, text, events) {
  const words = events.slice(0, -1).map(([token, start, end]) => {
    const name = token < 0 ? `!${FAULTS[-1 - token]}` : scanner.terminals[token].display;
    const matched = text.slice(start, end);
    return name === `'${matched}'` ? matched : matched ? `${name}:${matched}` : name;
  });
  return words.join(' ');
}

/** A function that spells what both cursors make of a text. `admitted` names the contextual tokens. */
export function listerOf(declarations) {
  const scanner = scannerOf(declarations);
  const forms = cursorsOf(scanner);
  return (text, admitted) => {
    const admits = (token) => admitted?.includes(scanner.terminals[token].display) ?? true;
    const [inMemory, generated] = forms.map((form) => drain(Object.assign(form(text), { admits })));
    expect(generated).toEqual(inMemory);
    return spell(scanner, text, inMemory);
  };
}
