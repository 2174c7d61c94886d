import { describesScanner, error, listOf, type Diagnostic, type Span } from '@ellkit/core/internal';
import { AttributeUse } from '../graph/attribute-use.js';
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
  const tests = nonterminals.flatMap((rule) =>
    nodesOf(rule).flatMap((node) => (node.kind === 'action' && node.role ? { rule, node } : [])),
  );
  const attributes = tests.length > 0 ? new AttributeUse(analysis) : undefined;
  const uses: [Capability, string, { span: Span } | undefined][] = [
    ['lookahead', '%lookahead', written.declarations.find(({ kind }) => kind === 'lookahead')],
    ['test', '%test', tests[0]?.node],
    [
      'ahead',
      'ahead',
      tests.find(({ rule, node }) => attributes!.callsAhead(node.code, rule))?.node,
    ],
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
