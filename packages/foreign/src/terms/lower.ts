import {
  hasErrors,
  type Declaration,
  type Diagnostic,
  type Grammar,
  type Item,
  type Name,
  type Rule,
  type Sequence,
  type Source,
  type Span,
} from '@ellkit/core/internal';
import { ellComment } from '../comments.js';
import type { Reading } from '../reader.js';
import { makeParsable } from '../rewrite/index.js';
import { unknownStart } from '../start.js';
import { choiceOf, itemsOf, sequenceOf } from './build.js';
import { counted } from './counts.js';
import { plainName, type NameTable } from './names.js';
import { attempt, Refusal } from './refusal.js';
import type { Definition, Definitions, Term, TermOf } from './term.js';

/** Makes terminals of texts and sets: either of their characters, or of whole words. */
export interface Alphabet {
  items(term: TermOf<'text' | 'set'>): Item[];
  /** Asked for once all rules are made. `unknown` are the terminals that the file only names. */
  declarations(unknown: readonly Name[]): Declaration[];
}

export interface Translation extends Definitions {
  readonly source: Source;
  readonly names: NameTable;
  readonly alphabet: Alphabet;
  readonly start: Definition;
  readonly unknown: readonly TermOf<'name'>[];
  /** Rules that the start symbol does not lead to are no cause for a warning. */
  readonly allowsUnused: boolean;
}

/** Counts multiply, so a short rule can ask for any number of symbols. */
const MOST_SYMBOLS = 200_000;

/** The rule that `--start` names, in the file's spelling or in ell's; by default the first. */
export function findStart(
  definitions: readonly Definition[],
  wanted: string | undefined,
  keyOf: (name: string) => string,
  diagnostics: Diagnostic[],
): Definition | undefined {
  if (wanted === undefined) return definitions[0];
  const named = (spell: (name: string) => string): Definition | undefined =>
    definitions.find(({ name }) => spell(keyOf(name.name)) === spell(keyOf(wanted)));
  const start = named((name) => name) ?? named((name) => plainName(name.replace(/^<|>$/g, '')));
  if (start) return start;
  const heads = definitions.map(({ name }) => name.name);
  diagnostics.push(unknownStart(definitions[0]!.span.source, wanted, heads));
  return undefined;
}

/** The grammar in the core model, in a form that `%lookahead` can parse by. */
export function lower(translation: Translation, diagnostics: Diagnostic[]): Reading {
  const written = hasErrors(diagnostics)
    ? undefined
    : attempt(diagnostics, () => new Lowering(translation).grammar());
  const parsable = written && makeParsable(written);
  return {
    grammar: parsable?.grammar,
    diagnostics: [...diagnostics, ...(parsable?.diagnostics ?? [])],
  };
}

class Lowering {
  private readonly translation: Translation;
  private prose: Name | undefined;
  private symbols = 0;
  /** The outermost count that is being written out. */
  private count: Span | undefined;

  constructor(translation: Translation) {
    this.translation = translation;
  }

  grammar(): Grammar {
    const { source, definitions, closing, alphabet, start, unknown, allowsUnused } =
      this.translation;
    const rules = definitions.map((definition) => this.rule(definition));
    const { span } = start.name;
    const declarations: Declaration[] = [
      { kind: 'lookahead', span },
      ...(allowsUnused ? [{ kind: 'unused', span } as const] : []),
      ...alphabet.declarations(unknown.map((name) => this.name(name))),
    ];
    if (this.prose) {
      declarations.push({ kind: 'token', symbol: this.prose, never: true, span: this.prose.span });
    }
    return {
      source,
      comments: { end: closing },
      sections: [],
      declarations,
      precedence: [],
      start: [this.name(start.name)],
      rules,
    };
  }

  private rule({ name, body, heading, comments, span }: Definition): Rule {
    const choice = choiceOf(this.alternatives(body), body.span);
    return { name: this.name(name), body: choice, heading, comments, span };
  }

  private name({ name, span }: TermOf<'name'>): Name {
    return { kind: 'name', name: this.translation.names.of(name), span };
  }

  private alternatives(term: Term): Sequence[] {
    if (term.kind === 'choice' && !term.comments) {
      return term.parts.flatMap((part) => this.alternatives(part));
    }
    return [sequenceOf(this.items(term), term.span)];
  }

  private items(term: Term): readonly Item[] {
    const items = this.bareItems(term);
    const last = items.at(-1);
    if (!term.comments) return items;
    if (!last)
      return [{ ...choiceOf([sequenceOf([], term.span)], term.span), comments: term.comments }];
    return items.with(-1, { ...last, comments: [...(last.comments ?? []), ...term.comments] });
  }

  private bareItems(term: Term): readonly Item[] {
    const { span } = term;
    if (this.count) this.spend(term.kind === 'text' ? term.text.length + 1 : 1);
    switch (term.kind) {
      case 'name':
        return [this.name(term)];
      case 'text':
      case 'set':
        return this.translation.alphabet.items(term);
      case 'prose':
        this.prose ??= { kind: 'name', name: this.translation.names.fresh('prose'), span };
        return [{ ...this.prose, span, comments: [ellComment(term.text)] }];
      case 'sequence':
        return term.parts.flatMap((part) => this.items(part));
      case 'choice':
        return itemsOf(
          term.parts.flatMap((part) => this.alternatives(part)),
          span,
        );
      case 'repeat':
        return this.repeated(term);
      case 'except':
        throw new Error('exceptions are turned into sets before this');
    }
  }

  private repeated({ body, min, max, span }: TermOf<'repeat'>): Item[] {
    const copies = max < Infinity ? max : min;
    const outer = this.count;
    if (copies > 1) {
      this.count ??= span;
      this.spend(copies);
    }
    const items = counted(() => this.items(body), min, max, span);
    this.count = outer;
    return items;
  }

  private spend(symbols: number): void {
    if ((this.symbols += symbols) <= MOST_SYMBOLS) return;
    throw new Refusal(
      this.count!,
      `written out, the counts of this grammar have more than ${MOST_SYMBOLS} parts, the limit`,
      'repeat without a bound, and check the length after parsing',
      'count-too-large',
    );
  }
}
