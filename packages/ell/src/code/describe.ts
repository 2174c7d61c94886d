// The comments that tell a reader what a procedure or a way is for.
import { printExpression, printSyntax, type Sequence, type SymbolUse } from '@ellkit/core/internal';
import type { Routine, Way } from '../graph/steps.js';

const LONGEST_REMARK = 70;

/** An alternative as it is written, without actions. */
export function describeAlternative(alternative: Sequence<SymbolUse>): string {
  const text = printExpression(asWritten(alternative), { syntaxOnly: true }) || 'nothing';
  return text.length > LONGEST_REMARK ? `${text.slice(0, LONGEST_REMARK)}…` : text;
}

export function describeWay({ node }: Way): string {
  return node.kind === 'sequence' ? describeAlternative(node) : 'done';
}

export function describeRoutine({ role, rule, level, alternatives, left }: Routine): string[] {
  const [only, other] = alternatives;
  if (left)
    return [`${rule.name} : ${describeAlternative(only!)} .  After its ${left.nonterminal.name}.`];
  if (role === 'seed' && !other) return [`${rule.name} : ${describeAlternative(only!)} .`];
  if (role === 'seed') return [`The alternatives of ${rule.name} that do not start with it`];
  if (level > 0) return [`${rule.name}, with only the operators from line ${level} of OPER on`];
  return printSyntax(rule.rules);
}

/** The printer takes symbols by their names. */
function asWritten(alternative: Sequence<SymbolUse>): Sequence {
  const convert = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(convert);
    const node = part as Record<string, unknown>;
    if ('written' in node) return node.written;
    const inner = ['items', 'alternatives', 'body', 'separator', 'except'].filter(
      (key) => key in node,
    );
    return { ...node, ...Object.fromEntries(inner.map((key) => [key, convert(node[key])])) };
  };
  return convert(alternative) as Sequence;
}
