import {
  error,
  LIMITS,
  nearestName,
  note,
  type Diagnostic,
  type Source,
} from '@ellkit/core/internal';
import { characterAlphabet } from '../characters/alphabet.js';
import type { ReaderOptions, Reading } from '../reader.js';
import { findStart, lower } from '../terms/lower.js';
import { NameTable } from '../terms/names.js';
import { attempt } from '../terms/refusal.js';
import { bodiesByName, namesIn, termsIn, type Definition, type Term } from '../terms/term.js';
import { coreRule } from './core-rules.js';
import { AbnfReader } from './reader.js';
import { tokenize } from './tokens.js';

const keyOf = (name: string): string => name.toLowerCase();

/** Reads the ABNF of RFC 5234 and RFC 7405. */
export function readAbnf(source: Source, options: ReaderOptions): Reading {
  const diagnostics: Diagnostic[] = [];
  const reader = new AbnfReader(source, tokenize(source));
  const { definitions: own, closing } = reader.read(diagnostics);
  if (diagnostics.length > 0) return { diagnostics };

  const definitions = withCoreRules(own, reader.additions, diagnostics);
  const start = findStart(definitions, options.start, keyOf, diagnostics);
  if (!start) return { diagnostics };
  diagnostics.push(...checkProse(definitions, start));
  const heads = definitions.map(({ name }) => name.name);
  const names = new NameTable(heads, keyOf);
  const alphabet = attempt(diagnostics, () => characterAlphabet(definitions, names));
  if (!alphabet) return { diagnostics };
  return lower(
    { source, definitions, closing, names, alphabet, start, unknown: [], allowsUnused: true },
    diagnostics,
  );
}

/** Adds the core rules that are used, and reports the names that have no first rule, or two. */
function withCoreRules(
  own: readonly Definition[],
  additions: ReadonlySet<Term>,
  diagnostics: Diagnostic[],
): Definition[] {
  const report = (make: () => Diagnostic): void => {
    if (diagnostics.length < LIMITS.syntaxErrors) diagnostics.push(make());
  };
  const defined = new Map<string, Definition>();
  for (const definition of own) {
    if (additions.has(definition.body)) continue;
    const { name, span } = definition.name;
    const earlier = defined.get(keyOf(name));
    if (!earlier) defined.set(keyOf(name), definition);
    else {
      report(() =>
        error(span, `${name} is defined twice`, {
          code: 'duplicate-symbol',
          notes: [note(earlier.name.span, 'the first rule')],
          hint: 'write =/ to add alternatives; names that differ only in case are one name',
        }),
      );
    }
  }

  const definitions = [...own];
  const missing = new Set<string>();
  // The loop also visits the core rules that it adds.
  for (const definition of definitions) {
    for (const { name, span } of [definition.name, ...namesIn(definition.body)]) {
      if (defined.has(keyOf(name)) || missing.has(keyOf(name))) continue;
      const core = coreRule(name, span);
      if (core) {
        defined.set(keyOf(name), core);
        definitions.push(core);
        continue;
      }
      missing.add(keyOf(name));
      report(() => {
        const nearest = nearestName(
          name,
          Array.from(defined.values(), (each) => each.name.name),
        );
        return error(span, `${name} is not defined`, {
          code: 'undeclared-symbol',
          hint: nearest ? `did you mean ${nearest}?` : `add a rule  ${name} = …`,
        });
      });
    }
  }
  return definitions;
}

function checkProse(definitions: readonly Definition[], start: Definition): Diagnostic[] {
  const bodies = bodiesByName(definitions, keyOf);
  const reached = new Set([keyOf(start.name.name)]);
  const prose: Term[] = [];
  for (const key of reached) {
    for (const term of bodies.get(key)?.flatMap(termsIn) ?? []) {
      if (term.kind === 'name') reached.add(keyOf(term.name));
      if (term.kind === 'prose') prose.push(term);
    }
  }
  return prose.slice(0, LIMITS.syntaxErrors).map(({ span }) =>
    error(span, `prose cannot be parsed, and ${start.name.name} leads to this`, {
      code: 'reachable-prose',
      hint: 'write what it describes as ABNF, or copy in the rule that it points to',
    }),
  );
}
