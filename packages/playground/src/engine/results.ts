// What the worker sends to the page. All of it is plain data.
import type { Notation } from '@ellkit/core/internal';

interface Range {
  readonly offset: number;
  readonly end: number;
}

/** A fault in the grammar or an error in the input. */
export interface Problem extends Range {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly line: number;
  readonly column: number;
  /** Further lines: a hint, an example, the expected tokens. */
  readonly details: readonly string[];
  /** Other places that bear on it. */
  readonly notes: readonly (Range & { readonly message: string })[];
}

export interface Repair extends Range {
  readonly kind: 'insert' | 'delete';
  readonly label: string;
}

/** A node or leaf. A tree travels as a list in preorder, since a deep one cannot be cloned. */
export interface TreeRow extends Range {
  readonly kind: 'rule' | 'list' | 'token' | 'inserted';
  /** In an `ast`, the label under which its parent has it. */
  readonly field?: string;
  readonly name: string;
  /** A leaf's text, where its name does not tell it. */
  readonly text?: string;
  readonly depth: number;
  /** The index of its parent; -1 for the root. */
  readonly parent: number;
}

/** A decision that looked past one token. Its range is in the grammar. */
export interface FarDecision extends Range {
  readonly line: number;
  readonly column: number;
  /** The most that it needed, and from where in the input. */
  readonly tokens: number;
  readonly inputOffset: number;
  readonly description: string;
}

export interface Checked {
  readonly problems: readonly Problem[];
  readonly summary: string;
  readonly notation: Notation;
  /** The grammar is usable, and has code of its own. */
  readonly hasCode: boolean;
}

export interface Parsed {
  readonly problems: readonly Problem[];
  readonly repairs: readonly Repair[];
  readonly rows: readonly TreeRow[];
  /** Only if the grammar has `%ast`. */
  readonly ast?: readonly TreeRow[];
  readonly far: readonly FarDecision[];
}

export interface Completions {
  readonly from: number;
  readonly options: readonly {
    readonly label: string;
    readonly detail?: string;
    readonly apply?: string;
  }[];
}
