import type { Action, Code, Reference, Sequence } from '../model/expression.js';
import { describesScanner, type Grammar } from '../model/grammar.js';
import { descendants } from '../model/walk.js';
import type { CodeLanguage } from '../notation/code/dialects.js';

/** An outermost alternative, with what the checks of its actions need to know of its nonterminal. */
export interface RuleCode {
  readonly name: string;
  readonly alternative: Sequence;
  readonly actions: readonly Action[];
  /** All outermost alternatives of the nonterminal. */
  readonly siblings: readonly Sequence[];
  /** The `LOCAL` code of all its rules. */
  readonly locals: readonly Code[];
}

export function actionsIn(alternative: Sequence): Action[] {
  return descendants<Reference>(alternative).filter((part) => part.kind === 'action');
}

export function symbolNamesIn(alternative: Sequence): string[] {
  return descendants<Reference>(alternative).flatMap((part) =>
    part.kind === 'name' ? part.name : [],
  );
}

export function codeOfSections({ sections }: Grammar): Code[] {
  return sections.flatMap(({ code }) => code ?? []);
}

/** The outermost alternatives that have an action. */
export function codeOfRules({ rules }: Grammar): RuleCode[] {
  const byName = new Map<string, { siblings: Sequence[]; locals: Code[] }>();
  return rules.flatMap(({ name: { name }, local, body }) => {
    const shared = byName.get(name) ?? { siblings: [], locals: [] };
    byName.set(name, shared);
    if (local) shared.locals.push(local);
    return body.alternatives.flatMap((alternative) => {
      shared.siblings.push(alternative);
      const actions = actionsIn(alternative);
      return actions.length > 0 ? { name, alternative, actions, ...shared } : [];
    });
  });
}

const SIGNS_OF_C =
  /^\s*#\s*(?:include|define)\b|\b\w+0\s*->|(?:^|[;{])\s*(?:\*\s*\w+0\b|(?:int|char|long|double|goto|typedef)\s+\*?\w)/m;
const SIGNS_OF_MODULA2 = /:=|\b(?:RETURN|EXIT|THEN|VAR|IMPORT)\b/;

/** For commands that were not told the language. Signs within strings and comments do not count. */
export function likelyLanguage(grammar: Grammar): CodeLanguage {
  const texts = [
    ...codeOfSections(grammar),
    ...grammar.rules.flatMap(({ local }) => local ?? []),
    ...codeOfRules(grammar).flatMap(({ actions }) => actions.map(({ code }) => code)),
  ].map(({ text }) => text.replace(/"[^"\n]*"|'[^'\n]*'|`[^`]*`|\/\/.*/g, ''));
  if (texts.some((text) => SIGNS_OF_C.test(text))) return 'c';
  const isModula2 = !describesScanner(grammar) && texts.some((text) => SIGNS_OF_MODULA2.test(text));
  return isModula2 ? 'modula2' : 'typescript';
}
