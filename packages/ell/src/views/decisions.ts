import { positionAt, tokenNames, listOf, type Node, type Span } from '@ellkit/core/internal';
import { decide } from '../decisions/decide.js';
import { Explorer, type Ambiguity } from '../decisions/explore.js';
import { decisionsOf } from '../decisions/settle.js';
import { describeWay } from '../code/describe.js';
import type { DecisionStep } from '../graph/steps.js';
import type { Language } from '../language.js';

/** A decision that one token does not settle. */
export interface DecisionReport {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly rule: string;
  readonly kind: 'choice' | 'option' | 'repetition' | 'list';
  /** Those on which it has to look further. */
  readonly on: readonly string[];
  /** The most that it needs. A bounded search that finds no such number gives `unbounded`. */
  readonly tokens: number | 'unbounded';
  /** A sentence with two parses, in which `•` marks the decision, and the way that wins there. */
  readonly ambiguity?: { readonly input: string; readonly taken: string };
}

export function decisionReports(language: Language): DecisionReport[] {
  const decided = decide(language, true);
  const { analysis } = language;
  const explorer = new Explorer(language, decided);
  const reports = new Map<string, DecisionReport>();
  for (const [step, routine] of decided.graph.looksAhead ? decisionsOf(decided.graph) : []) {
    if (step.cases.length === 0) continue;
    const { tokens, ambiguity } = explorer.explore(step, routine);
    const on = tokenNames(
      analysis.grammar,
      step.cases.reduce((all, each) => all | each.tokens, 0n),
    );
    const report = {
      ...placeOf(step.node.span),
      rule: analysis.facts(step.node).owner.name,
      kind: step.kind === 'star' || step.kind === 'plus' ? ('repetition' as const) : step.kind,
      on,
      tokens,
      ambiguity: ambiguity && describeAmbiguity(step, ambiguity),
    };
    // A left-recursive rule has the same decision once for each precedence.
    const key = JSON.stringify([report.file, report.line, report.column, report.kind, tokens]);
    if (!reports.has(key)) reports.set(key, report);
  }
  return [...reports.values()];
}

function describeAmbiguity(
  step: DecisionStep,
  { before, after, way }: Ambiguity,
): DecisionReport['ambiguity'] {
  const verb = step.kind === 'option' ? 'enters it' : 'goes on';
  const taken =
    step.kind === 'choice' ? `takes  ${describeWay(way)}` : way === step.enter ? verb : 'leaves it';
  return { input: [...before, '•', ...after].join(' '), taken };
}

function placeOf({ source, start }: Span): { file: string; line: number; column: number } {
  return { file: source.name, ...positionAt(source, start) };
}

export function printDecisions(reports: readonly DecisionReport[]): string {
  if (reports.length === 0) return 'One token settles every decision.\n';
  const lines = reports.flatMap(({ file, line, column, rule, kind, on, tokens, ambiguity }) => [
    `${file}:${line}:${column}: ${kind} in ${rule}: ${tokens === 'unbounded' ? tokens : tokens > 1 ? `${tokens} tokens` : '1 token and the open calls'}, on ${listOf(on, 'or')}`,
    ...(ambiguity ? [`  two parses: ${ambiguity.input}`, `  the parser ${ambiguity.taken}`] : []),
  ]);
  return `${lines.join('\n')}\n`;
}

const MOST_PROFILED = 10;

/** Gathers how far each decision has looked on one input. */
export class LookaheadProfile {
  readonly entries = new Map<
    Node,
    { times: number; total: number; most: number; offset: number }
  >();

  readonly observe = (decision: Node, tokens: number, offset: number): void => {
    if (!this.entries.has(decision))
      this.entries.set(decision, { times: 0, total: 0, most: 0, offset });
    const entry = this.entries.get(decision)!;
    entry.times++;
    entry.total += tokens;
    if (tokens > entry.most) Object.assign(entry, { most: tokens, offset });
  };

  /** The decisions that looked furthest. */
  print({ analysis }: Language, input: Span['source']): string {
    const show = (span: Span): string => Object.values(placeOf(span)).join(':');
    const lines = [...this.entries]
      .sort(([, a], [, b]) => b.most - a.most || b.total - a.total)
      .slice(0, MOST_PROFILED)
      .map(([node, { times, total, most, offset }]) => {
        const where = show({ source: input, start: offset, end: offset });
        const often =
          times > 1
            ? `; ${times} times past one token, ${(total / times).toFixed(1)} on average`
            : '';
        return `${show(node.span)}: ${analysis.facts(node).owner.name} looked at ${most} tokens, from ${where}${often}\n`;
      });
    return lines.join('') || 'One token settled every decision.\n';
  }
}
