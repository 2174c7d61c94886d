import type { Span } from '../text/source.js';
import type { Choice, Code, Expression, Reference } from './expression.js';
import type { Grammar, Pattern, Rule } from './grammar.js';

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
  readonly pattern?: Pattern;
  /** Its declaration, or else its first use. */
  readonly span: Span;
}

export interface Nonterminal {
  readonly index: number;
  readonly name: string;
  readonly type?: Code;
  readonly rules: readonly Rule[];
  /** The alternatives of all its rules, in order. */
  readonly body: Choice<SymbolUse>;
  /** The name in its first rule. */
  readonly span: Span;
}

export interface TerminalUse {
  readonly kind: 'terminal';
  readonly terminal: Terminal;
  readonly written: Reference;
  readonly span: Span;
}

export interface Call {
  readonly kind: 'call';
  readonly nonterminal: Nonterminal;
  readonly written: Reference;
  readonly span: Span;
}

export type SymbolUse = TerminalUse | Call;

/** A part of a resolved rule. No node occurs twice, so facts can be keyed on it. */
export type Node = Expression<SymbolUse>;

/** A grammar whose every symbol is bound to its declaration. */
export interface ResolvedGrammar {
  readonly written: Grammar;
  /** In order of their codes. */
  readonly terminals: readonly Terminal[];
  readonly nonterminals: readonly Nonterminal[];
  /** The first is the default. */
  readonly starts: readonly Nonterminal[];
  /** The terminal that an operand of `OPER` or `PREC` stands for, if any. */
  terminalOf(reference: Reference): Terminal | undefined;
}
