import { error, note, type Diagnostic, type Grammar, type Name } from '@ellkit/core/internal';
import { namesIn } from './names.js';

const MOST_NOTES = 10;
const HINT = 'the start symbol is the one rule that no other rule uses';

/** Names every rule: unlike `listOf`, it never cuts the list short. */
export function ruleList(rules: readonly { readonly name: string }[]): string {
  return rules.map(({ name }) => `<${name}>`).join(', ');
}

/** The rules that no other rule uses, of which there must be one. */
export function findStartSymbols(
  { source, rules }: Grammar,
  defined: ReadonlySet<Name>,
): { starts: Name[]; diagnostics: Diagnostic[] } {
  const used = new Set(
    rules.flatMap((rule) =>
      namesIn(rule).flatMap(({ name }) => (name === rule.name.name ? [] : [name])),
    ),
  );
  const names = rules.map(({ name }) => name).filter((name) => defined.has(name));
  const starts = names.filter(({ name }) => !used.has(name));
  const refuse = (diagnostic: Diagnostic): ReturnType<typeof findStartSymbols> => ({
    starts,
    diagnostics: [diagnostic],
  });
  if (names.length === 0) {
    const hint = 'a rule is written  <name> ::= body .';
    const span = { source, start: 0, end: 0 };
    return refuse(
      error(span, 'no start symbol: the grammar has no rule', { code: 'no-start', hint }),
    );
  }
  if (starts.length === 0) {
    const message = `no start symbol: each of ${ruleList(names)} is used by another rule`;
    const hint = `${HINT}; add one, such as  <start> ::= <${names[0]!.name}> .`;
    return refuse(error(names[0]!.span, message, { code: 'no-start', hint }));
  }
  if (starts.length === 1) return { starts, diagnostics: [] };
  const notes = starts
    .filter((_, index) => index !== 1 && index <= MOST_NOTES)
    .map(({ name, span }) => note(span, `no other rule uses <${name}>`));
  const message = `more than one start symbol: ${ruleList(starts)}`;
  return refuse(error(starts[1]!.span, message, { code: 'several-starts', notes, hint: HINT }));
}
