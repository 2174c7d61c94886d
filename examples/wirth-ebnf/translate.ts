// Rewrites a definition in ell's notation, so that the library can check and interpret it.
import { quoteLiteral } from '@ellkit/core';
import { load, type Language } from '@ellkit/ell';
import type { Definition, Factor, Letter } from './build/Reader.js';

/** What is wrong at an offset in the definition. */
export interface Fault {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly offset: number;
}

/** Text in ell's notation, and the place in the definition that it stands for. */
type Piece = Letter;

export function translate(definition: Definition): { language?: Language; faults: Fault[] } {
  const missing = undefinedNames(definition);
  if (missing.length > 0) return { faults: missing };

  const { productions, start } = definition;
  const pieces: Piece[] = [
    { text: `TOKEN %skip /\\s+/ RULE sentence : ${start.text} '.' .`, offset: start.offset },
    ...productions.flatMap(({ name, terms }) =>
      // In ell, several rules for one name are its alternatives.
      terms.flatMap((term) => [
        { ...name, text: `${name.text} :` },
        ...term.flatMap(piecesOf),
        { text: '.', offset: term.at(-1)!.offset },
      ]),
    ),
  ];
  const text = pieces.map((piece) => piece.text).join(' ');
  const origins = pieces.flatMap((piece) =>
    Array<number>(piece.text.length + 1).fill(piece.offset),
  );
  const { language, diagnostics } = load({ name: 'definition', text });
  const faults = diagnostics.map(({ severity, message, offset }) => ({
    severity,
    message,
    offset: origins[offset]!,
  }));
  return { language, faults };
}

function piecesOf(factor: Factor): Piece[] {
  const { offset } = factor;
  if (factor.kind === 'terminal') return [{ text: quoteLiteral(factor.text), offset }];
  if (factor.kind !== 'repetition') return [factor];
  return [{ text: '(', offset }, ...factor.term.flatMap(piecesOf), { text: ') *', offset }];
}

function undefinedNames({ productions, start }: Definition): Fault[] {
  const namesIn = (factor: Factor): Letter[] => {
    if (factor.kind === 'repetition') return factor.term.flatMap(namesIn);
    return factor.kind === 'nonterminal' ? [factor] : [];
  };
  const defined = new Set(productions.map(({ name }) => name.text));
  return [...productions.flatMap(({ terms }) => terms.flat().flatMap(namesIn)), start]
    .filter(({ text }) => !defined.has(text))
    .map(({ text, offset }) => ({
      severity: 'error',
      message: `${text} has no production`,
      offset,
    }));
}
