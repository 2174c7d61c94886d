/* eslint-disable @typescript-eslint/no-unused-vars -- the parser reads what is only assigned here */
import { ermsg, get } from './state.js';
declare let sy: string, t_sy: number, lnr: number, line: string;
declare const keytab: Record<string, number>, kartab: Record<string, number>;
declare const predef: Record<string, number>;

// The default scanner.
const blanksPattern = /[ \t]*/y;
const wordPattern = /[A-Za-z]\w*/y;
const numberPattern = 'simple_real' in predef ? /\d+(?:\.\d+)?(?:e[+-]?\d+)?/y : /\d+/y;
const literalsByInitial = groupLiterals();
let column = 0;

/** By their first character, the longest first. */
function groupLiterals(): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const literal of Object.keys(kartab).sort((a, b) => b.length - a.length)) {
    const initial = literal.charAt(0);
    groups.set(initial, [...(groups.get(initial) ?? []), literal]);
  }
  return groups;
}

function matchHere(pattern: RegExp): string {
  pattern.lastIndex = column;
  return pattern.test(line) ? line.slice(column, pattern.lastIndex) : '';
}

function stringHere(): string {
  let close = line.indexOf("'", column + 1);
  while (close >= 0 && line[close + 1] === "'") close = line.indexOf("'", close + 2);
  if (close < 0) ermsg('newline not allowed in string');
  return line.slice(column, close < 0 ? line.length : close + 1);
}

/** A class that the grammar does not declare gets a type that no rule wants. */
function deliver(text: string, type: number | undefined): void {
  sy = text;
  t_sy = type ?? -1;
  column += text.length;
}

export function nextsym(): void {
  for (;;) {
    column += matchHere(blanksPattern).length;
    if (column >= line.length) {
      const next = get();
      if (next !== undefined || lnr === 0) lnr++;
      line = next ?? '';
      column = 0;
      if (next === undefined) return deliver('EOF', predef['EOF']);
      continue;
    }
    const word = matchHere(wordPattern);
    const candidates = literalsByInitial.get(line.charAt(column));
    const literal = candidates?.find((text) => line.startsWith(text, column)) ?? '';
    if (word && word.length >= literal.length) {
      return deliver(word, keytab[word] ?? kartab[word] ?? predef['ident']);
    }
    if (literal) return deliver(literal, kartab[literal]);
    if (line[column] === "'") return deliver(stringHere(), predef['string_const']);
    const numeral = matchHere(numberPattern);
    if (numeral) {
      return deliver(numeral, predef[/\D/.test(numeral) ? 'simple_real' : 'simple_integer']);
    }
    const character = String.fromCodePoint(line.codePointAt(column)!);
    column += character.length;
    ermsg(`illegal character: ${character}`);
  }
}
