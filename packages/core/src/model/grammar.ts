import type { Source, Span } from '../text/source.js';
import type { Choice, Code, Commented, Literal, Name, Reference } from './expression.js';

/** A grammar as it is written. Every reader produces this, and the printer takes it. */
export interface Grammar {
  readonly source: Source;
  /** After linking, the other files that its parts come from, in the order of their first import. */
  readonly imported?: readonly Source[];
  /** The comments at the top, after the keywords and, from other notations, at the end of the file. */
  readonly comments: Readonly<
    Partial<Record<'top' | 'TOKEN' | 'OPER' | 'RULE' | 'end', readonly string[]>>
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

/** What the scanner does with its stack of modes after a match. */
export type ModeCommand =
  | { readonly kind: 'push' | 'goto'; readonly mode: Name; readonly span: Span }
  | { readonly kind: 'pop'; readonly span: Span };

interface DeclarationPart extends Commented {
  readonly span: Span;
}

export interface TokenDeclaration extends DeclarationPart {
  readonly kind: 'token';
  readonly symbol: Reference;
  readonly code?: { readonly value: number; readonly span: Span };
  readonly spelling?: Literal;
  readonly pattern?: Pattern;
  readonly commands?: readonly ModeCommand[];
  /** The words after `%as`. */
  readonly alias?: Literal;
  /** `%soft`. Without `keywords` it means every literal that the pattern matches. */
  readonly soft?: { readonly keywords?: readonly Reference[]; readonly span: Span };
  readonly contextual?: boolean;
  /** `%never`: no text is scanned as this terminal. */
  readonly never?: boolean;
}

export interface SkipDeclaration extends DeclarationPart {
  readonly kind: 'skip';
  /** What is skipped under a name is kept as trivia. */
  readonly name?: Name;
  readonly pattern: Pattern;
  readonly commands?: readonly ModeCommand[];
}

/** `%more`: text that becomes the start of the next token. */
export interface MoreDeclaration extends DeclarationPart {
  readonly kind: 'more';
  readonly pattern: Pattern;
  readonly commands?: readonly ModeCommand[];
}

export interface CommentDeclaration extends DeclarationPart {
  readonly kind: 'comment' | 'nested';
  readonly name?: Name;
  readonly open: Literal;
  readonly close: Literal;
}

/** `%define`: a part of patterns, used as `(?&name)`. */
export interface DefineDeclaration extends DeclarationPart {
  readonly kind: 'define';
  readonly name: Name;
  readonly pattern: Pattern;
}

/** `%mode a, b`: the modes of the declarations up to the next `%mode`. */
export interface ModeDeclaration extends DeclarationPart {
  readonly kind: 'mode';
  readonly names: readonly Name[];
}

/** `%indent`: declares the three terminals that the layout of lines gives. */
export interface IndentDeclaration extends DeclarationPart {
  readonly kind: 'indent';
  readonly newline: Name;
  readonly indent: Name;
  readonly dedent: Name;
}

/** `%bracket`: lines do not end between these two terminals. */
export interface BracketDeclaration extends DeclarationPart {
  readonly kind: 'bracket';
  readonly open: Reference;
  readonly close: Reference;
}

/** `%join`: skipped text whose line end does not count. */
export interface JoinDeclaration extends DeclarationPart {
  readonly kind: 'join';
  readonly pattern: Pattern;
}

export interface ImportDeclaration extends DeclarationPart {
  readonly kind: 'import';
  readonly path: Literal;
}

export const FLAGS = [
  'ignorecase',
  'leftrec',
  'lookahead',
  'ast',
  'pure',
  'ordered',
  'unused',
  'characters',
] as const;

export interface FlagDeclaration extends DeclarationPart {
  readonly kind: (typeof FLAGS)[number];
}

export type Declaration =
  | TokenDeclaration
  | SkipDeclaration
  | MoreDeclaration
  | CommentDeclaration
  | DefineDeclaration
  | ModeDeclaration
  | IndentDeclaration
  | BracketDeclaration
  | JoinDeclaration
  | ImportDeclaration
  | FlagDeclaration;

export interface PrecedenceLevel extends Commented {
  readonly associativity: 'LEFT' | 'RIGHT' | 'NONE';
  readonly operators: readonly Reference[];
  readonly span: Span;
}

export interface Rule extends Commented {
  readonly name: Name;
  /** What stands between the angle brackets of `name<Type>`. */
  readonly type?: Code;
  /** The words after `%as`. */
  readonly alias?: Literal;
  readonly local?: Code;
  readonly body: Choice;
  readonly span: Span;
}

/** Whether the scanner is generated from the grammar, rather than supplied by the user. */
export function describesScanner(grammar: Pick<Grammar, 'declarations'>): boolean {
  return grammar.declarations.some(isForScanner);
}

function isForScanner(declaration: Declaration): boolean {
  if (declaration.kind === 'ordered' || declaration.kind === 'characters') return true;
  if (declaration.kind !== 'token') {
    return declaration.kind !== 'import' && !FLAGS.some((flag) => flag === declaration.kind);
  }
  const { pattern, commands, contextual, never } = declaration;
  return Boolean(pattern ?? commands ?? contextual ?? never);
}

/** `%lookahead` counts as `%leftrec` too. */
export function hasFlag(grammar: Grammar, flag: FlagDeclaration['kind']): boolean {
  return grammar.declarations.some(
    ({ kind }) => kind === flag || (flag === 'leftrec' && kind === 'lookahead'),
  );
}

/** The grammar's own file, then the imported ones. */
export function sourcesOf({ source, imported = [] }: Grammar): Source[] {
  return [source, ...imported];
}

export function sectionCode(grammar: Grammar, kind: SectionKind): Code[] {
  return grammar.sections.flatMap((section) =>
    section.kind === kind && section.code ? [section.code] : [],
  );
}

/** Compares places by the order of the grammar's files, and then within a file. */
export function textOrder(grammar: Grammar): (a: Span, b: Span) => number {
  const sources = sourcesOf(grammar);
  return (a, b) => sources.indexOf(a.source) - sources.indexOf(b.source) || a.start - b.start;
}

/** The terminals that a declaration declares. */
export function terminalsOf(declaration: Declaration): Reference[] {
  if (declaration.kind === 'token') return [declaration.symbol];
  return declaration.kind === 'indent'
    ? [declaration.newline, declaration.indent, declaration.dedent]
    : [];
}
