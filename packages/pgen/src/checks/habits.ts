// Habits from other tools that mean something else here.
import {
  descendants,
  looksEscaped,
  listOf,
  spanOf,
  undeclaredUses,
  variablesOf,
  warning,
  YACC_NAME,
  type Code,
  type Diagnostic,
  type Reference,
  type Rule,
  type Terminal,
} from '@ellkit/core/internal';
import { codeName, type SynGrammar } from '../notation/syn-grammar.js';
import type { UserCode } from '../notation/user-code.js';
import { firstOf } from './actions.js';

/** yacc's `$1` and `$$`, and ell's `term1`, where only a tag reaches a value. */
export function checkDesignators(syn: SynGrammar, user: UserCode): Diagnostic[] {
  const mentioned = (codes: readonly Code[]): string[] =>
    codes.flatMap(({ mentions }) => mentions.map(({ name }) => name));
  const global = new Set(mentioned([...user.imports, ...user.pieces]));
  const inRule = (rule: Rule): Diagnostic[] => {
    const parts = descendants<Reference>(rule.body);
    const names = parts.filter((part) => part.kind === 'name');
    const symbols = new Set([rule.name, ...names].map(({ name }) => codeName(name)));
    const tags = [...new Set(names.flatMap((name) => syn.tags.get(name)?.name ?? []))].map(
      codeName,
    );
    const labels = parts.flatMap((part) => (part.kind === 'action' ? part.code : []));
    const codes = [...new Set([rule.local ?? [], labels, syn.exits.get(rule) ?? []].flat())];
    const isDeclared = (name: string): boolean =>
      global.has(name) ||
      tags.includes(name) ||
      codes.some(
        (code) => mentioned([code]).includes(name) && variablesOf(code, 'typescript').has(name),
      );
    const isSuspect = (name: string): boolean =>
      (YACC_NAME.test(name) || (/\d$/.test(name) && symbols.has(name.slice(0, -1)))) &&
      !isDeclared(name);
    const known =
      tags.length > 0 ? `the tags here are ${listOf(tags)}` : 'write a tag, as in  left: <term>';
    const hint = `sy is a terminal's text, and EXIT returns the rule's value; for that of a call, ${known}`;
    return codes.flatMap((code) =>
      undeclaredUses(code, 'typescript', new Set(mentioned([code]).filter(isSuspect))).map((word) =>
        warning(spanOf(code, word), `${word.text} is no tag of <${rule.name.name}>`, {
          code: 'unknown-designator',
          hint,
        }),
      ),
    );
  };
  return firstOf(syn.grammar.rules.flatMap(inRule));
}

/** For the default scanner. One of the user's gives a literal whatever meaning it likes. */
export function checkBackslashes(terminals: readonly Terminal[]): Diagnostic[] {
  return terminals.flatMap(({ spelling, span }) => {
    const written = span.source.text.slice(span.start, span.end);
    if (!spelling || !looksEscaped(spelling) || written.includes('\\\\')) return [];
    return warning(
      span,
      `${written} is ${[...spelling].length} characters, since \\\\ is the only escape`,
      {
        code: 'backslash-in-literal',
        hint: 'the default scanner skips line ends and tabs; to see them, write your own and use -n',
      },
    );
  });
}
