import type { Code, Grammar, Name, Reference, Rule } from '@ellkit/core';

/**
 * A `.syn` file in core's model, with what that model has no place for.
 *
 * A keyword is a name in capitals, and `INIT` is the rule's `local`.
 * A label is an action, and one that directly follows a terminal belongs to that terminal.
 */
export interface SynGrammar {
  readonly grammar: Grammar;
  readonly lexicals: readonly Name[];
  /** The variable that receives the value of a call. */
  readonly tags: ReadonlyMap<Reference, Name>;
  readonly exits: ReadonlyMap<Rule, Code>;
}

export function isKeyword(name: string): boolean {
  return /^[A-Z]/.test(name);
}

/** A name as generated code spells it. */
export function codeName(name: string): string {
  return name.replaceAll('-', '_');
}
