import { LIMITS, listOf, warning, type Diagnostic, type Source } from '@ellkit/core/internal';
import { characterAlphabet } from '../characters/alphabet.js';
import type { ReaderOptions, Reading } from '../reader.js';
import { findStart, lower } from '../terms/lower.js';
import { NameTable } from '../terms/names.js';
import { attempt } from '../terms/refusal.js';
import { namesIn, type Definition, type TermOf } from '../terms/term.js';
import { doubtfulForms } from './doubts.js';
import { withoutExceptions } from './exceptions.js';
import { EbnfReader } from './reader.js';
import { survey } from './survey.js';
import { tokenize } from './tokens.js';
import { wordAlphabet } from './words.js';

const keyOf = (name: string): string => name;

/** Reads the EBNF of Wirth, of ISO 14977 and of the W3C, and BNF with angle brackets. */
export function readEbnf(source: Source, options: ReaderOptions): Reading {
  const diagnostics: Diagnostic[] = [];
  const form = survey(source.text);
  const tokens = tokenize(source, form);
  const reader = new EbnfReader(source, tokens);
  const { definitions: written, closing } = reader.read(diagnostics);
  if (diagnostics.length > 0) return { diagnostics };

  const definitions = withoutExceptions(written, diagnostics);
  const start = findStart(definitions, options.start, keyOf, diagnostics);
  if (!start) return { diagnostics };
  const unknown = namesWithoutRule(definitions);
  const heads = definitions.map(({ name }) => name);
  const names = new NameTable(
    [...heads, ...unknown].map(({ name }) => name),
    keyOf,
  );
  const alphabet = attempt(diagnostics, () =>
    form.hasClasses ? characterAlphabet(definitions, names) : wordAlphabet(start.name.span),
  );
  if (!alphabet) return { diagnostics };
  diagnostics.push(...[...reader.warnings, ...doubtfulForms(tokens)].slice(0, LIMITS.syntaxErrors));
  if (unknown.length > 0) diagnostics.push(noteUnknown(unknown, form.hasClasses));
  const allowsUnused = options.start !== undefined;
  return lower(
    { source, definitions, closing, names, alphabet, start, unknown, allowsUnused },
    diagnostics,
  );
}

/** The first use of each. */
function namesWithoutRule(definitions: readonly Definition[]): TermOf<'name'>[] {
  const seen = new Set(definitions.map(({ name }) => name.name));
  return definitions
    .flatMap(({ body }) => namesIn(body))
    .filter(({ name }) => !seen.has(name) && seen.add(name));
}

function noteUnknown(unknown: readonly TermOf<'name'>[], isOfCharacters: boolean): Diagnostic {
  const list = listOf(unknown.map(({ name }) => name));
  const message =
    unknown.length > 1
      ? `${list} have no rule, so they are terminals`
      : `${list} has no rule, so it is a terminal`;
  return warning(unknown[0]!.span, message, {
    code: 'name-without-rule',
    hint: isOfCharacters
      ? 'no text matches such a terminal in a grammar of characters: write a rule for it'
      : 'a parser then needs a scanner of yours, or patterns; ell import marks where they go',
  });
}
