import type { Span } from '../text/source.js';

export interface Commented {
  /** The `(* *)` comments that follow, with their brackets. */
  readonly comments?: readonly string[];
  /** From other notations: the comments on the lines above a rule, a declaration or a level. */
  readonly heading?: readonly string[];
}

interface Part extends Commented {
  readonly span: Span;
}

export interface Labelled {
  /** The `left` of `left=term`. */
  readonly label?: Name;
}

/** A name that target code mentions, such as `term1` in `term1.value`. */
export interface Mention {
  readonly name: string;
  /** The member selected with a dot, if there is one. */
  readonly member?: string;
}

/** Text in the target language. */
export interface Code {
  /** What the compiler gets: escapes resolved, and line feeds for line ends. */
  readonly text: string;
  /** What stands between the braces in a grammar, escapes and all. */
  readonly raw: string;
  readonly span: Span;
  readonly mentions: readonly Mention[];
}

export interface Name extends Part, Labelled {
  readonly kind: 'name';
  readonly name: string;
}

export interface Literal extends Part, Labelled {
  readonly kind: 'literal';
  readonly text: string;
  /** Where both `'a'` and `"a"` are declared they are two terminals, and this marks the second. */
  readonly isTwin?: boolean;
}

/** A symbol as it is written, before anything is known of its declaration. */
export type Reference = Name | Literal;

export interface Action extends Part {
  readonly kind: 'action';
  readonly code: Code;
  /** Set for `%test` and `%check`, whose code is a condition. */
  readonly role?: 'test' | 'check';
}

/** `~ a`: any one terminal but those of `except`, and never the end of input. */
export interface AnyToken<Leaf = Reference> extends Part, Labelled {
  readonly kind: 'any';
  readonly except: readonly Leaf[];
}

/** `%eof`: it takes no token, and matches only at the end of input. */
export interface EndOfInput extends Part {
  readonly kind: 'end';
}

/** One alternative. Unlike those of other parts, its `comments` stand before its first item. */
export interface Sequence<Leaf = Reference> extends Part {
  readonly kind: 'sequence';
  readonly items: readonly Item<Leaf>[];
  /** The operand of `PREC`. */
  readonly precedence?: Reference;
  /** The name after `->`. */
  readonly nodeName?: Name;
  /** Set for `%inherited`, which has no items. Linking puts the imported alternatives in its place. */
  readonly inherited?: boolean;
}

/** A right-hand side, or a group in parentheses. It may have a single alternative. */
export interface Choice<Leaf = Reference> extends Part, Labelled {
  readonly kind: 'choice';
  readonly alternatives: readonly Sequence<Leaf>[];
}

export interface Option<Leaf = Reference> extends Part {
  readonly kind: 'option';
  readonly body: Choice<Leaf>;
  /** It is written `body ?` rather than `[ body ]`. */
  readonly postfix?: boolean;
  /** `body ??`: leaving it out comes first. */
  readonly lazy?: boolean;
}

/** `body *` or `body +`. */
export interface Repetition<Leaf = Reference> extends Part {
  readonly kind: 'repetition';
  readonly body: Item<Leaf>;
  readonly minimum: 0 | 1;
  /** `body *?` or `body +?`: leaving comes first. */
  readonly lazy?: boolean;
}

/** `body || separator`. */
export interface List<Leaf = Reference> extends Part {
  readonly kind: 'list';
  readonly body: Item<Leaf>;
  readonly separator: Item<Leaf>;
}

export type Item<Leaf = Reference> =
  | Leaf
  | AnyToken<Leaf>
  | EndOfInput
  | Action
  | Choice<Leaf>
  | Option<Leaf>
  | Repetition<Leaf>
  | List<Leaf>;

/** `Leaf` is `Reference` in a grammar as written, and `SymbolUse` once names are resolved. */
export type Expression<Leaf = Reference> = Item<Leaf> | Sequence<Leaf>;

/** The `%test` that opens an alternative, and so guards it. */
export function openingTest<Leaf extends { readonly kind: string }>({
  items,
}: Sequence<Leaf>): Action | undefined {
  const first = items[0];
  return first && 'role' in first && first.role === 'test' ? first : undefined;
}
