import type { Source, Span } from '../text/source.js';
import type { Choice, Code, Commented, Literal, Name, Reference } from './expression.js';

/** A grammar as it is written. Every reader produces this, and the printer takes it. */
export interface Grammar {
  readonly source: Source;
  /** The comments at the top of the file and after the keywords `TOKEN`, `OPER` and `RULE`. */
  readonly comments: Readonly<
    Partial<Record<'top' | 'TOKEN' | 'OPER' | 'RULE', readonly string[]>>
  >;
  readonly scanner?: ModuleClause;
  readonly parser?: ModuleClause;
  readonly sections: readonly Section[];
  readonly declarations: readonly Declaration[];
  /** From the loosest binding to the tightest. */
  readonly precedence: readonly PrecedenceLevel[];
  readonly start: readonly Name[];
  readonly rules: readonly Rule[];
}

/** `SCANNER` or `PARSER`, with or without a name. */
export interface ModuleClause extends Commented {
  readonly name?: string;
  readonly span: Span;
}

export type SectionKind = 'EXPORT' | 'GLOBAL' | 'LOCAL' | 'BEGIN' | 'CLOSE';

export interface Section extends Commented {
  readonly kind: SectionKind;
  readonly code?: Code;
}

export interface Pattern {
  /** What stands between the slashes. */
  readonly body: string;
  readonly flags: string;
  /** Starts at the opening slash. */
  readonly span: Span;
}

export interface TokenDeclaration extends Commented {
  readonly kind: 'token';
  readonly symbol: Reference;
  readonly code?: { readonly value: number; readonly span: Span };
  readonly spelling?: Literal;
  readonly pattern?: Pattern;
  readonly span: Span;
}

export interface SkipDeclaration extends Commented {
  readonly kind: 'skip';
  readonly pattern: Pattern;
  readonly span: Span;
}

export interface CommentDeclaration extends Commented {
  readonly kind: 'comment' | 'nested';
  readonly open: Literal;
  readonly close: Literal;
  readonly span: Span;
}

export interface FlagDeclaration extends Commented {
  readonly kind: 'ignorecase' | 'leftrec';
  readonly span: Span;
}

export type Declaration = TokenDeclaration | SkipDeclaration | CommentDeclaration | FlagDeclaration;

export interface PrecedenceLevel extends Commented {
  readonly associativity: 'LEFT' | 'RIGHT' | 'NONE';
  readonly operators: readonly Reference[];
  readonly span: Span;
}

export interface Rule extends Commented {
  readonly name: Name;
  /** What stands between the angle brackets of `name<Type>`. */
  readonly type?: Code;
  readonly local?: Code;
  readonly body: Choice;
  readonly span: Span;
}

/** Whether the scanner is generated from the grammar, rather than supplied by the user. */
export function describesScanner(grammar: Grammar): boolean {
  return grammar.declarations.some((declaration) =>
    declaration.kind === 'token'
      ? declaration.pattern !== undefined
      : declaration.kind !== 'ignorecase' && declaration.kind !== 'leftrec',
  );
}

export function hasFlag(grammar: Grammar, flag: FlagDeclaration['kind']): boolean {
  return grammar.declarations.some(({ kind }) => kind === flag);
}

export function sectionCode(grammar: Grammar, kind: SectionKind): Code[] {
  return grammar.sections.flatMap((section) =>
    section.kind === kind && section.code ? [section.code] : [],
  );
}
