import { warning, type Diagnostic, type Grammar } from '@ellkit/core/internal';

/** The nodes of an `%ast` follow the rules, so new rules change them. Bison builds none at all. */
export function checkLostTree(written: Grammar, flat: Grammar, isYacc: boolean): Diagnostic[] {
  const directive = written.declarations.find(({ kind }) => kind === 'ast');
  const names = new Set(written.rules.map(({ name }) => name.name));
  if (!directive || (!isYacc && flat.rules.every(({ name }) => names.has(name.name)))) return [];
  const message = isYacc
    ? '%ast is left out: Bison builds no tree'
    : 'the %ast of the result has another shape, because parts of rules move to new ones';
  const hint = 'for this tree, give ell the grammar as it is';
  return [warning(directive.span, message, { code: 'lost-tree', hint })];
}
