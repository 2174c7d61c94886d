// Flattening moves actions to rules of their own, and does not convert attributes. It may have
// happened in an earlier command, so the signs of it are read from the flat grammar.
import {
  declaredNames,
  designators,
  error,
  labelsIn,
  listOf,
  undeclaredUses,
  warning,
  type Action,
  type Diagnostic,
  type Grammar,
  type Rule,
} from '@ellkit/core/internal';
import { groupBy } from '../collections.js';

interface Stranded {
  readonly action: Action;
  readonly names: readonly string[];
}

const actionsOf = ({ body }: Rule): Action[] =>
  body.alternatives.flatMap(({ items }) => items.filter((item) => item.kind === 'action'));

/**
 * An action that would fail for want of a name makes the parser a recogniser, with no code of the
 * grammar's. That would change the language of a grammar with conditions, so there it is an error.
 */
export function withoutStrandedCode(flat: Grammar): {
  grammar: Grammar;
  diagnostics: Diagnostic[];
} {
  const stranded = findStranded(flat)[0];
  if (!stranded) return { grammar: flat, diagnostics: [] };
  const { action, names } = stranded;
  const fault = `this code uses ${listOf(names)}, which flattening left in another rule`;
  const hint = 'to compute values, write the rules in plain BNF with actions only at their ends';
  if (flat.rules.flatMap(actionsOf).some(({ role }) => role)) {
    return {
      grammar: flat,
      diagnostics: [error(action.span, fault, { code: 'stranded-code', hint })],
    };
  }
  const rules = flat.rules.map(({ name, body, span }): Rule => {
    const alternatives = body.alternatives.map((alternative) => ({
      ...alternative,
      items: alternative.items.filter(({ kind }) => kind !== 'action'),
    }));
    return { name, span, body: { ...body, alternatives } };
  });
  const message = `${fault}, so the parser only recognises: it runs no action and gives no value`;
  return {
    grammar: { ...flat, sections: [], rules },
    diagnostics: [warning(action.span, message, { code: 'stranded-code', hint })],
  };
}

function findStranded({ rules, sections }: Grammar): Stranded[] {
  const global = new Set(
    sections.flatMap(({ code }) => code?.mentions ?? []).map(({ name }) => name),
  );
  const ruleNames = new Set(rules.map(({ name }) => name.name));
  // A family is a rule together with those that were split off from it: x, x_1, x_2.
  const families = groupBy(rules, ({ name: { name } }) => {
    const stem = name.replace(/_\d+$/, '');
    return ruleNames.has(stem) ? stem : name;
  });
  return [...families]
    .filter(([stem, family]) => family.some(({ name }) => name.name !== stem))
    .flatMap(([stem, family]) => strandedIn(stem, family, global));
}

function strandedIn(
  stem: string,
  family: readonly Rule[],
  global: ReadonlySet<string>,
): Stranded[] {
  const symbols = new Set([stem]);
  for (const { items } of family.flatMap(({ body }) => body.alternatives)) {
    for (const item of items) if (item.kind === 'name') symbols.add(item.name);
  }
  const isDesignator = (word: string): boolean =>
    [1, 2].some(
      (digits) => /^\d+$/.test(word.slice(-digits)) && symbols.has(word.slice(0, -digits)),
    );
  const locals = family.flatMap(({ local }) => declaredNames(local));
  const variables = new Set([
    ...locals,
    ...family.flatMap(({ body }) => labelsIn(body).map(({ name }) => name)),
    ...family
      .filter(({ name }) => name.name !== stem)
      .flatMap(actionsOf)
      .flatMap(({ code }) => declaredNames(code)),
  ]);

  return family.flatMap((rule) =>
    actionsOf(rule).flatMap((action) => {
      const { mentions } = action.code;
      const visible = new Set([
        `${rule.name.name}0`,
        ...designators(rule.body.alternatives[0]!).values(),
        ...labelsIn(rule.body).map(({ name }) => name),
        ...declaredNames(action.code, { nested: true }),
        ...(rule.name.name === stem ? locals : []),
      ]);
      const suspects = mentions
        .map(({ name }) => name)
        .filter(
          (name) =>
            (isDesignator(name) || variables.has(name)) && !visible.has(name) && !global.has(name),
        );
      const names = undeclaredUses(action.code, 'typescript', new Set(suspects)).map(
        ({ text }) => text,
      );
      return names.length > 0 ? [{ action, names }] : [];
    }),
  );
}
