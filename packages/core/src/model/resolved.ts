import type { Span } from '../text/source.js';
import type { Choice, Code, Expression, Labelled, Reference } from './expression.js';
import type { Grammar, Pattern, Rule, TokenDeclaration } from './grammar.js';
import type { Modes } from './modes.js';

export interface Terminal {
  /** Its place in `terminals` and in token sets. Indexes have no gaps; 0 is the end of input. */
  readonly index: number;
  /** The number that a user's scanner returns for it. */
  readonly code: number;
  /** How messages name it: `'+'`, `number` or `<EOF>`. */
  readonly display: string;
  readonly name?: string;
  /** The text of a literal, or the spelling given to a named terminal. */
  readonly spelling?: string;
  /** The first of its patterns. */
  readonly pattern?: Pattern;
  /** All that declare it, in order. One is made up if only the rules or `%indent` name it. */
  readonly declarations: readonly TokenDeclaration[];
  /** The words for it in messages to the parser's users, from `%as` or `%indent`. */
  readonly alias?: string;
  /** The keywords that may stand for it; `all` is every literal that its pattern matches. */
  readonly soft?: 'all' | readonly Terminal[];
  readonly contextual?: boolean;
  /** No text is scanned as it. */
  readonly never?: boolean;
  /** Its part in `%indent`. */
  readonly layout?: 'newline' | 'indent' | 'dedent';
  /** Its declaration, or else its first use. */
  readonly span: Span;
}

export interface Nonterminal {
  readonly index: number;
  readonly name: string;
  readonly type?: Code;
  /** The words for it in messages to the parser's users, from `%as`. */
  readonly alias?: string;
  readonly rules: readonly Rule[];
  /** The alternatives of all its rules, in order. */
  readonly body: Choice<SymbolUse>;
  /** The name in its first rule. */
  readonly span: Span;
}

export interface TerminalUse extends Labelled {
  readonly kind: 'terminal';
  readonly terminal: Terminal;
  readonly written: Reference;
  readonly span: Span;
}

export interface Call extends Labelled {
  readonly kind: 'call';
  readonly nonterminal: Nonterminal;
  readonly written: Reference;
  readonly span: Span;
}

/** Its `label` is its own, or that of the bracket which it is an alternative of. */
export type SymbolUse = TerminalUse | Call;

/** A part of a resolved rule. No node occurs twice, so facts can be keyed on it. */
export type Node = Expression<SymbolUse>;

/** A grammar whose every symbol is bound to its declaration. */
export interface ResolvedGrammar extends Modes {
  readonly written: Grammar;
  /** In order of their codes. */
  readonly terminals: readonly Terminal[];
  readonly nonterminals: readonly Nonterminal[];
  /** The first is the default. */
  readonly starts: readonly Nonterminal[];
  /** The terminal that an operand of `OPER` or `PREC` stands for, if any. */
  terminalOf(reference: Reference): Terminal | undefined;
}
