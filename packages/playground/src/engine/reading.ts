// Reads what is in the grammar's editor, in whichever notation it is.
import {
  guessNotation,
  readsAsEll,
  type Linked,
  type Notation,
  type Source,
} from '@ellkit/core/internal';
import { readForeign } from '@ellkit/foreign';
import type { NotationChoice } from '../state.js';

export interface Written {
  readonly grammar: string;
  readonly notation?: NotationChoice;
}

export interface Reading {
  readonly notation: Notation;
  /** ell's own notation stays text, because how its actions are read depends on the target. */
  readonly input: Source | Linked;
}

const ANTLR_HEADER = /^[ \t]*(?:(?:lexer|parser)\s+)?grammar\s+(\w+)\s*;/gm;

export function read({ grammar: text, notation = 'auto' }: Written): Reading {
  const source = { name: 'grammar.ell', text };
  if (notation === 'ell') return { notation, input: source };
  if (notation !== 'auto') return { notation, input: readOther(text, notation) };

  const guess = guessNotation(source);
  if (guess === 'ell' || (guess !== 'antlr' && readsAsEll(source)))
    return { notation: 'ell', input: source };
  const input = readOther(text, guess);
  if (input.grammar || guess === 'antlr') return { notation: guess, input };
  // Short grammars in ABNF and EBNF look alike.
  const twin = guess === 'abnf' ? 'ebnf' : 'abnf';
  const second = readOther(text, twin);
  return second.grammar ? { notation: twin, input: second } : { notation: guess, input };
}

function readOther(text: string, from: Notation): Linked {
  const files = from === 'antlr' ? antlrFiles(text) : [{ name: `grammar.${from}`, text }];
  return readForeign(files, { from });
}

/**
 * A lexer and its parser may be pasted one after the other. Each becomes a file in which the other
 * is blank, so that every place is still a place in the editor.
 */
function antlrFiles(text: string): Source[] {
  const headers = [...text.matchAll(ANTLR_HEADER)];
  if (headers.length === 0) return [{ name: 'grammar.g4', text }];
  return headers.map(({ 1: name, index }, at) => {
    const start = at === 0 ? 0 : index;
    const blank = text.slice(0, start).replace(/[^\n]/g, ' ');
    return { name: `${name}.g4`, text: blank + text.slice(start, headers[at + 1]?.index) };
  });
}
