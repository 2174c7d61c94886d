// An ANTLR grammar as it is written. Comments are already in ell's brackets.
import type { Span } from '@ellkit/core/internal';

export interface Word {
  readonly text: string;
  readonly span: Span;
}

interface Part {
  readonly span: Span;
  /** Those that follow it. */
  comments: string[];
  label?: Word;
}

/** A rule, a token or `EOF`. */
export interface Reference extends Part {
  readonly kind: 'reference';
  readonly text: string;
}

/** Its `text` has the escapes resolved. */
export interface Literal extends Part {
  readonly kind: 'literal';
  readonly text: string;
}

/** `'a'..'z'`. */
export interface Range extends Part {
  readonly kind: 'range';
  readonly first: Literal;
  readonly last: Literal;
}

/** `[a-z]`. Its text is that of its span. */
export interface CharacterSet extends Part {
  readonly kind: 'set';
}

/** `~ x` or `~ ( x | y )`; `.` excepts nothing. */
export interface Complement extends Part {
  readonly kind: 'complement';
  readonly except: readonly Atom[];
}

export interface Block extends Part {
  readonly kind: 'block';
  readonly alternatives: readonly Alternative[];
}

export interface Loop extends Part {
  readonly kind: 'loop';
  readonly body: Element;
  readonly operator: '?' | '*' | '+';
  readonly lazy: boolean;
}

export type Atom = Reference | Literal | Range | CharacterSet;
export type Element = Atom | Complement | Block | Loop;

export interface Alternative {
  readonly span: Span;
  /** Those before its first element. */
  readonly comments: string[];
  readonly elements: readonly Element[];
  /** For each action or predicate, how many elements stand before it. */
  readonly codePlaces: readonly number[];
  readonly associatesRight: boolean;
  /** The name after `#`. */
  readonly name?: Word;
  readonly commands: readonly Command[];
}

/** `skip`, `pushMode(M)` and the like. */
export interface Command {
  readonly name: Word;
  readonly argument?: Word;
}

export interface Rule {
  readonly name: Word;
  readonly span: Span;
  readonly isFragment: boolean;
  readonly ignoresCase?: boolean;
  /** For a lexer rule after a `mode`. */
  readonly mode?: string;
  readonly alternatives: readonly Alternative[];
  /** The comments above it, and those after its `;`. */
  readonly heading: readonly string[];
  readonly comments: readonly string[];
}

export interface Mode extends Word {
  readonly heading: readonly string[];
}

export interface TargetCode {
  readonly kind: 'action' | 'predicate' | 'argument' | 'superClass';
  readonly span: Span;
}

export interface GrammarFile {
  readonly kind: 'lexer' | 'parser' | 'combined';
  readonly name: Word;
  readonly tokenVocab?: Word;
  readonly ignoresCase?: boolean;
  readonly imports: readonly Word[];
  readonly tokens: readonly Word[];
  readonly channels: readonly Word[];
  readonly modes: readonly Mode[];
  readonly rules: readonly Rule[];
  readonly code: readonly TargetCode[];
  /** The comments before the rules, and after them. */
  readonly opening: readonly string[];
  readonly closing: readonly string[];
}

export function isTokenName(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** All elements within the alternatives, in the order of the text. */
export function elementsIn(alternatives: readonly Alternative[]): Element[] {
  const found: Element[] = [];
  const visit = (element: Element): void => {
    found.push(element);
    if (element.kind === 'loop') visit(element.body);
    else if (element.kind === 'complement') element.except.forEach(visit);
    else if (element.kind === 'block')
      for (const { elements } of element.alternatives) elements.forEach(visit);
  };
  for (const { elements } of alternatives) elements.forEach(visit);
  return found;
}

/** Whether every way through the alternative ends with `EOF`. */
export function endsInEof({ elements }: Alternative): boolean {
  const last = elements.at(-1);
  if (last?.kind === 'block') return last.alternatives.every(endsInEof);
  return last?.kind === 'reference' && last.text === 'EOF';
}
