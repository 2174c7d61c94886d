import { describesScanner, error, listOf, type Diagnostic, type Span } from '@ellkit/core/internal';
import { AttributeUse, FACILITIES, type Facility } from '../graph/attribute-use.js';
import type { Language } from '../language.js';
import type { GenerateOptions } from '../options.js';
import { targetOf, TARGETS } from '../targets/index.js';
import type { Capability } from '../targets/target.js';

/** The targets that have a capability, such as `TypeScript or JavaScript`. */
export function targetsWith(capability: Capability, conjunction: 'and' | 'or'): string {
  const able = Object.values(TARGETS).filter((target) => target.can(capability, {}));
  return listOf(
    able.map(({ name }) => name),
    conjunction,
  );
}

/** An error at the first use of each feature that the target lacks. */
export function checkCapabilities({ analysis }: Language, options: GenerateOptions): Diagnostic[] {
  const target = targetOf(options);
  const { grammar, nodesOf } = analysis;
  const { written, terminals, nonterminals } = grammar;
  const actions = nonterminals.flatMap((rule) =>
    nodesOf(rule).flatMap((node) => (node.kind === 'action' ? { rule, node } : [])),
  );
  const lacking = FACILITIES.filter((name) => !target.can(name, options));
  const attributes = lacking.length > 0 ? new AttributeUse(analysis) : undefined;
  const firstUse = (name: Facility): { span: Span } | undefined =>
    actions.find(
      ({ rule, node }) =>
        attributes!.needs(name, node.code, rule) && (name !== 'ahead' || node.role),
    )?.node;
  const uses: [Capability, string, { span: Span } | undefined][] = [
    ['lookahead', '%lookahead', written.declarations.find(({ kind }) => kind === 'lookahead')],
    ['test', '%test', actions.find(({ node }) => node.role)?.node],
    ...lacking.map((name): (typeof uses)[number] => [name, name, firstUse(name)]),
    ['soft', '%soft', terminals.find(({ soft }) => soft)],
    ['contextual', '%contextual', terminals.find(({ contextual }) => contextual)],
  ];
  const lacks = uses.flatMap(([capability, feature, use]) =>
    use && !target.can(capability, options)
      ? error(
          use.span,
          `${target.name} has no ${feature}: ${targetsWith(capability, 'and')} have it`,
          {
            code: 'unsupported-in-target',
            hint: 'choose one of those targets',
          },
        )
      : [],
  );
  if (!describesScanner(written) || target.can('scanner', options)) return lacks;
  const { span } = written.declarations.find((each) =>
    describesScanner({ ...written, declarations: [each] }),
  )!;
  const message = `ell generates no scanner in ${target.name}, so this grammar cannot have patterns or comments`;
  const hint = `remove the patterns, %skip, %comment and %nested and supply a scanner, or choose ${targetsWith('scanner', 'or')}`;
  return [...lacks, error(span, message, { code: 'unsupported-in-target', hint })];
}
