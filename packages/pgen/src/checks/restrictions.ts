import {
  error,
  InputFinder,
  listOf,
  note,
  tokenNames,
  tokensIn,
  type Analysis,
  type Diagnostic,
  type Node,
  type Nonterminal,
} from '@ellkit/core/internal';
import type { OpenEnd, Overlap, Violation } from './violations.js';

const LONGEST_CONSTRUCT = 60;

/** A part of a rule as the user wrote it, on one line. */
function construct({ span }: Node): string {
  const text = span.source.text.slice(span.start, span.end).replace(/\s+/g, ' ');
  return text.length > LONGEST_CONSTRUCT ? `${text.slice(0, LONGEST_CONSTRUCT)}…` : text;
}

export function describeViolations(
  analysis: Analysis,
  violations: readonly Violation[],
): Diagnostic[] {
  if (violations.length === 0) return [];
  const finder = new InputFinder(analysis);
  return violations.map((violation) => {
    const rule = analysis.facts(violation.node).owner.name;
    const heading = `Restriction ${violation.restriction} in <${rule}>`;
    const symbols = listOf(tokenNames(analysis.grammar, violation.tokens));
    return violation.restriction === 1
      ? describeOverlap(violation, heading, symbols, finder)
      : describeOpenEnd(violation, heading, symbols, finder);
  });
}

function describeOverlap(
  { node, earlier, tokens }: Overlap,
  heading: string,
  symbols: string,
  finder: InputFinder,
): Diagnostic {
  const pair = `the alternatives  ${construct(earlier)}  and  ${construct(node)}`;
  return error(node.span, `${heading}: ${pair}  can both start with ${symbols}`, {
    code: 'alternative-conflict',
    notes: [note(earlier.span, 'the earlier alternative')],
    example: finder.describe({ node, token: tokensIn(tokens)[0]! }),
    hint: 'factor out the common start, as in  A ( B | C )  for  A B | A C',
  });
}

function describeOpenEnd(
  { node, tokens }: OpenEnd,
  heading: string,
  symbols: string,
  finder: InputFinder,
): Diagnostic {
  const token = tokensIn(tokens)[0]!;
  const follower = finder.follower(node, token);
  const verb = node.kind === 'list' || node.kind === 'repetition' ? 'continue' : 'start';
  const message = `${heading}: ${symbols} can both ${verb} and follow  ${construct(node)}`;
  return error(node.span, message, {
    code: 'ambiguous-part',
    notes: follower ? [note(follower.span, 'this can follow it')] : [],
    example: finder.describe({ node, token, afterNode: true, followsNode: true }),
    hint:
      node.kind === 'list'
        ? 'neither the separator nor what starts an element may follow a list; end it with another symbol'
        : 'one symbol must tell whether this part is over; end it with a symbol of its own',
  });
}

export function checkEmptyAlternatives(analysis: Analysis, rule: Nonterminal): Diagnostic[] {
  return analysis.nodesOf(rule).flatMap((node) => {
    if (node.kind !== 'choice') return [];
    const [first, second] = node.alternatives.filter((part) => analysis.facts(part).nullable);
    if (!first || !second) return [];
    const pair = `${construct(first)}  and  ${construct(second)}`;
    return error(second.span, `two alternatives in <${rule.name}> can be empty:  ${pair}`, {
      code: 'empty-alternatives',
      notes: [note(first.span, 'the earlier alternative')],
      hint: 'let all but one read a symbol',
    });
  });
}
