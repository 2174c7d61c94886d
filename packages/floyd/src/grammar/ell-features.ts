import {
  declaredNames,
  descendants,
  error,
  type Code,
  type Diagnostic,
  type Grammar,
  type Reference,
  type Span,
} from '@ellkit/core/internal';

/** Refuses the notation that needs a top-down parser. `runsCode` says whether a parser is written. */
export function checkEllFeatures(
  { declarations, rules, sections }: Grammar,
  runsCode: boolean,
): Diagnostic[] {
  const refuse = (span: Span, feature: string, cure: string): Diagnostic =>
    error(span, `floyd has no ${feature}`, {
      code: 'unsupported-notation',
      hint: `${cure}, or generate this parser with ell`,
    });
  const declared = declarations.flatMap((each) => {
    if (each.kind === 'ast' && runsCode)
      return refuse(each.span, '%ast', 'build the tree in actions');
    if (each.kind !== 'token' || !each.contextual) return [];
    return refuse(each.span, '%contextual', 'tell the tokens apart by modes');
  });
  const shared = [...sections.map(({ code }) => code), ...rules.map(({ local }) => local)];
  const hasOwn = shared.some(namesAhead);
  if (!runsCode || hasOwn) return declared;
  const peeks = rules
    .flatMap(({ body }) => descendants<Reference>(body))
    .flatMap((part) => {
      if (part.kind !== 'action' || part.role !== 'test') return [];
      if (!namesAhead(part.code) || declaredNames(part.code, { nested: true }).includes('ahead'))
        return [];
      return refuse(part.span, 'ahead()', 'test the symbols before the %test by their designators');
    });
  return [...declared, ...peeks];
}

function namesAhead(code: Code | undefined): boolean {
  return code?.mentions.some(({ name }) => name === 'ahead') ?? false;
}
