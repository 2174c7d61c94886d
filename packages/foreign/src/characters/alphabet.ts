import type { Declaration, Item, Name, Reference, Span } from '@ellkit/core/internal';
import { charactersOf, complement, rangesOf, sizeOf, type CharSet } from '@ellkit/scanner/internal';
import { itemsOf, sequenceOf } from '../terms/build.js';
import type { Alphabet } from '../terms/lower.js';
import type { NameTable } from '../terms/names.js';
import { Refusal } from '../terms/refusal.js';
import { termsIn, type Definition, type TermOf } from '../terms/term.js';
import { partition } from './partition.js';

/** The ranges that all sets fall into, counted for each use. */
const MOST_PIECES = 2_000_000;

const CONTROL_NAMES = new Map([
  [0x09, 'tab'],
  [0x0a, 'line_feed'],
  [0x0d, 'carriage_return'],
]);

/** Makes a terminal of each class of characters that the rules tell apart. */
export function characterAlphabet(definitions: readonly Definition[], names: NameTable): Alphabet {
  const uses = definitions
    .flatMap(({ body }) => termsIn(body))
    .flatMap((term) =>
      term.kind === 'text' || term.kind === 'set'
        ? setsOf(term).map((set) => ({ set, span: term.span }))
        : [],
    );
  let work = 0;
  const spend = (pieces: number): void => {
    if ((work += pieces) <= MOST_PIECES) return;
    const message =
      'the sets of characters in this grammar divide each other into too many classes';
    const hint = 'give a set that is used often a rule of its own, and let fewer ranges overlap';
    throw new Refusal(definitions[0]!.name.span, message, hint, 'too-many-terminals');
  };
  const { classes, classesIn } = partition(
    uses.map(({ set }) => set),
    spend,
  );
  const places = new Map<number, Span>();
  for (const { set, span } of new Map(uses.map((use) => [String(use.set), use])).values()) {
    for (const number of classesIn(set)) if (!places.has(number)) places.set(number, span);
  }
  // Characters that no rule has are a terminal too, so that an error at one says what was expected.
  const symbols = classes.map((set, number): Reference => {
    const span = places.get(number) ?? definitions[0]!.name.span;
    return isVisible(set)
      ? { kind: 'literal', text: String.fromCodePoint(set[0]!), span }
      : { kind: 'name', name: names.fresh(places.has(number) ? nameOf(set) : 'other'), span };
  });

  const itemsFor = (set: CharSet, span: Span): readonly Item[] => {
    const symbolsOf = (members: CharSet): Reference[] =>
      classesIn(members).map((number) => ({ ...symbols[number]!, span }));
    const members = symbolsOf(set);
    if (members.length > Math.max(4, classes.length / 2)) {
      return [{ kind: 'any', except: symbolsOf(complement(set)), span }];
    }
    return itemsOf(
      members.map((symbol) => sequenceOf([symbol], span)),
      span,
    );
  };
  return {
    items: (term) => setsOf(term).flatMap((set) => itemsFor(set, term.span)),
    declarations: (unknown) => [
      { kind: 'characters', span: definitions[0]!.name.span },
      ...symbols.map((symbol, number) => declare(symbol, classes[number]!)).sort(literalsFirst),
      ...unknown.map(declareUnknown),
    ],
  };
}

/** For each character of a text, what may stand there. */
export function setsOf(term: TermOf<'text' | 'set'>): CharSet[] {
  if (term.kind === 'set') return [term.set];
  return Array.from(term.text, (character) =>
    charactersOf(
      term.anyCase && /[A-Za-z]/.test(character)
        ? character.toLowerCase() + character.toUpperCase()
        : character,
    ),
  );
}

function isVisible(set: CharSet): boolean {
  return sizeOf(set) === 1 && /[ \p{L}\p{N}\p{P}\p{S}]/u.test(String.fromCodePoint(set[0]!));
}

const hex = (code: number): string => code.toString(16).toUpperCase().padStart(2, '0');

function nameOf(set: CharSet): string {
  const word = (code: number): string =>
    /[A-Za-z0-9]/.test(String.fromCodePoint(code)) ? String.fromCodePoint(code) : `x${hex(code)}`;
  const [first, last] = [set[0]!, set.at(-1)! - 1];
  if (first === last) return CONTROL_NAMES.get(first) ?? word(first);
  if (sizeOf(set) === 2 && set.length > 2) return `either_${word(first)}_${word(last)}`;
  return `${set.length === 2 ? 'range' : 'class'}_${word(first)}_${word(last)}`;
}

function declare(symbol: Reference, set: CharSet): Declaration {
  const { span } = symbol;
  if (symbol.kind === 'literal') return { kind: 'token', symbol, span };
  return { kind: 'token', symbol, pattern: { body: classPattern(set), flags: '', span }, span };
}

function literalsFirst(a: Declaration, b: Declaration): number {
  return Number('pattern' in a) - Number('pattern' in b);
}

function declareUnknown(symbol: Name): Declaration {
  const comments = ['(* no rule: write one, or a pattern in place of %never *)'];
  return { kind: 'token', symbol, never: true, comments, span: symbol.span };
}

export function classPattern(set: CharSet): string {
  const member = (code: number): string => {
    if (CONTROL_NAMES.has(code)) return JSON.stringify(String.fromCodePoint(code)).slice(1, -1);
    if (code > 0xff) return `\\u{${hex(code)}}`;
    if (code < 0x20 || code > 0x7e) return `\\x${hex(code)}`;
    return String.fromCodePoint(code).replace(/[-/[\\\]^]/, '\\$&');
  };
  const ranges = rangesOf(set).map(([first, last]) =>
    first === last ? member(first) : member(first) + (last > first + 1 ? '-' : '') + member(last),
  );
  return `[${ranges.join('')}]`;
}
