import type { CharSet } from './char-set.js';

/** A regular expression, with flags and escapes resolved. */
export type Regular =
  | { readonly kind: 'set'; readonly set: CharSet }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Regular[] }
  | { readonly kind: 'repeat'; readonly body: Regular; readonly min: number; readonly max: number };

/** A text of fixed length: for each of its characters, what may stand there. */
export type Phrase = readonly CharSet[];

/** `(?=…)` or `(?!…)`. */
export interface Lookahead {
  readonly phrase: Phrase;
  readonly negated: boolean;
}

/** A top-level alternative of a pattern. */
export interface Branch {
  readonly body: Regular;
  readonly lookahead?: Lookahead;
}

export function fromPhrase(phrase: Phrase): Regular {
  return { kind: 'sequence', parts: phrase.map((set) => ({ kind: 'set', set })) };
}

/** The shortest text that matches, if any does. */
export function shortestPhrase(regular: Regular): Phrase | undefined {
  switch (regular.kind) {
    case 'set':
      return regular.set.length > 0 ? [regular.set] : undefined;
    case 'sequence': {
      const phrases = regular.parts.map(shortestPhrase);
      return phrases.every((phrase) => phrase !== undefined) ? phrases.flat() : undefined;
    }
    case 'choice':
      return regular.parts
        .map(shortestPhrase)
        .sort((a, b) => a!.length - b!.length) // `undefined` goes last, unasked
        .at(0);
    case 'repeat': {
      const phrase = regular.min === 0 ? [] : shortestPhrase(regular.body);
      return phrase && new Array<Phrase>(regular.min).fill(phrase).flat();
    }
  }
}

/** The number of parts, once repetitions are written out. */
export function expandedSize(regular: Regular): number {
  if (regular.kind === 'set') return 1;
  if (regular.kind !== 'repeat') {
    return regular.parts.reduce((sum, part) => sum + expandedSize(part), 1);
  }
  const copies = regular.max === Infinity ? regular.min : regular.max;
  return 1 + Math.max(copies, 1) * expandedSize(regular.body);
}
