import { union, type CharSet } from './char-set.js';

/** A pattern, with flags and escapes resolved. Named parts that do not recur are written out. */
export type Regular =
  | { readonly kind: 'set'; readonly set: CharSet }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Regular[] }
  | Repeat
  | { readonly kind: 'lineStart' }
  | { readonly kind: 'ahead'; readonly lookahead: Lookahead }
  | { readonly kind: 'call'; readonly part: RecursivePart }
  | Capture
  | { readonly kind: 'reference'; readonly capture: Capture; readonly anyCase: boolean };

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Regular;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

/** A group that a back-reference names. Other groups capture nothing. */
export interface Capture {
  readonly kind: 'capture';
  readonly body: Regular;
}

/** A named part that uses itself. Its members are filled in once all its circle has been read. */
export interface RecursivePart {
  body: Regular;
  shortest?: Phrase;
}

/** A text of fixed length: for each of its characters, what may stand there. */
export type Phrase = readonly CharSet[];

/** `(?=…)`, `(?!…)` or `$`. */
export interface Lookahead {
  readonly phrase: Phrase;
  readonly negated: boolean;
}

export const NOTHING: Regular = { kind: 'choice', parts: [] };

export function sequenceOf(parts: readonly Regular[]): Regular {
  return parts.length === 1 ? parts[0]! : { kind: 'sequence', parts };
}

/** A choice of single characters becomes one set, so that `(s|S)` is seen to be `[sS]`. */
export function choiceOf(parts: readonly Regular[]): Regular {
  if (parts.length === 1) return parts[0]!;
  return parts.every((part) => part.kind === 'set')
    ? { kind: 'set', set: union(parts.map(({ set }) => set)) }
    : { kind: 'choice', parts };
}

export function fromPhrase(phrase: Phrase): Regular {
  return sequenceOf(phrase.map((set) => ({ kind: 'set', set })));
}

/** The phrase that a pattern is, if it has no choice, repetition or condition. */
export function toPhrase(regular: Regular): Phrase | undefined {
  if (regular.kind === 'set') return [regular.set];
  const phrases = regular.kind === 'sequence' ? regular.parts.map(toPhrase) : [undefined];
  return phrases.every((phrase) => phrase !== undefined) ? phrases.flat() : undefined;
}

/** What stands directly inside. A call has nothing inside. */
export function partsOf(regular: Regular): readonly Regular[] {
  return 'parts' in regular ? regular.parts : 'body' in regular ? [regular.body] : [];
}

export function contains(regular: Regular, test: (part: Regular) => boolean): boolean {
  return test(regular) || partsOf(regular).some((part) => contains(part, test));
}

export function isLazy(regular: Regular): boolean {
  return contains(regular, (part) => part.kind === 'repeat' && part.lazy);
}

/** The recursive parts that a pattern can get to. */
export function partsCalledBy(regular: Regular): RecursivePart[] {
  const called = new Set<RecursivePart>();
  const visit = (part: Regular): void => {
    if (part.kind === 'call') called.add(part.part);
    partsOf(part).forEach(visit);
  };
  visit(regular);
  for (const { body } of called) visit(body);
  return [...called];
}

/** Parts that double each other's length would otherwise fill the memory. */
const LONGEST_PHRASE = 1_000_000;

/** The shortest text that matches, if any does. Conditions on its surroundings are left aside. */
export function shortestPhrase(regular: Regular): Phrase | undefined {
  switch (regular.kind) {
    case 'set':
      return regular.set.length > 0 ? [regular.set] : undefined;
    case 'sequence':
      return joined(regular.parts.map(shortestPhrase));
    case 'choice':
      return regular.parts
        .map(shortestPhrase)
        .sort((a, b) => a!.length - b!.length) // `undefined` goes last, unasked
        .at(0);
    case 'repeat':
      if (regular.min === 0) return [];
      return joined(new Array<Phrase | undefined>(regular.min).fill(shortestPhrase(regular.body)));
    case 'lineStart':
      return [];
    case 'ahead': {
      const { phrase, negated } = regular.lookahead;
      return negated || phrase.every((set) => set.length > 0) ? [] : undefined;
    }
    case 'call':
      return regular.part.shortest;
    case 'capture':
      return shortestPhrase(regular.body);
    case 'reference':
      return shortestPhrase(regular.capture);
  }
}

function joined(phrases: readonly (Phrase | undefined)[]): Phrase | undefined {
  if (!phrases.every((phrase) => phrase !== undefined)) return undefined;
  const length = phrases.reduce((sum, phrase) => sum + phrase.length, 0);
  return length <= LONGEST_PHRASE ? phrases.flat() : undefined;
}

export interface Measure {
  /** The number of parts, once repetitions and named parts are written out. */
  readonly size: number;
  readonly depth: number;
}

const measures = new WeakMap<Regular, Measure>();

/** Other walks visit a named part once for each use, so they must wait until this has been checked. */
export function measure(regular: Regular): Measure {
  const known = measures.get(regular);
  if (known) return known;
  const inner = (regular.kind === 'reference' ? [regular.capture] : partsOf(regular)).map(measure);
  const copies =
    regular.kind !== 'repeat' ? 1 : regular.max === Infinity ? regular.min : regular.max;
  const result = {
    size: 1 + Math.max(copies, 1) * inner.reduce((sum, { size }) => sum + size, 0),
    depth: 1 + inner.reduce((most, { depth }) => Math.max(most, depth), 0),
  };
  measures.set(regular, result);
  return result;
}

/** Whether it matches the empty string, whatever stands around that. */
export function isOptional(regular: Regular): boolean {
  if (regular.kind === 'choice') return regular.parts.some(isOptional);
  if (regular.kind === 'sequence') return regular.parts.every(isOptional);
  return regular.kind === 'repeat' && (regular.min === 0 || isOptional(regular.body));
}
