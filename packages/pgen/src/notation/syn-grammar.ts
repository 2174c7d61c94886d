import {
  descendants,
  type Code,
  type Grammar,
  type Name,
  type Reference,
  type Rule,
} from '@ellkit/core/internal';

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

/** The code of each `INIT`, `EXIT` and label in use, once. */
export function actionsOf({ grammar, exits }: SynGrammar): Code[] {
  const actions = grammar.rules.flatMap(({ local, body }) => [
    ...(local ? [local] : []),
    ...descendants<Reference>(body).flatMap((part) => (part.kind === 'action' ? [part.code] : [])),
  ]);
  return [...new Set([...actions, ...exits.values()])];
}

export function isKeyword(name: string): boolean {
  return /^[A-Z]/.test(name);
}

/** A name as generated code spells it. */
export function codeName(name: string): string {
  return name.replaceAll('-', '_');
}
