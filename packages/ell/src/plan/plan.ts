import type { TokenSet } from '@ellkit/core/internal';
import { AttributeUse } from '../graph/attribute-use.js';
import { buildGraph } from '../graph/build.js';
import type { DecisionStep, Step, SyntaxGraph } from '../graph/steps.js';
import { flatten, type Table } from '../graph/table.js';
import type { Language } from '../language.js';
import type { RecoveryKind } from '../options.js';
import { planFollowMask, type FollowMask } from './follow-mask.js';
import { findKnownSteps } from './known-tokens.js';

/** Every parsing decision of a generated parser. */
export interface Plan {
  readonly graph: SyntaxGraph;
  readonly table: Table;
  readonly attributes: AttributeUse;
  /** Only for search recovery. */
  readonly followMask?: FollowMask;
  /** The tokens that pass a decision without recovery being asked. */
  plainTokens(step: DecisionStep): TokenSet;
  /** Whether the token at a step is sure to be right, so that the test for an error can go. */
  isKnown(step: Step): boolean;
}

export function planParser({ analysis }: Language, recovery: RecoveryKind): Plan {
  const attributes = new AttributeUse(analysis);
  const graph = buildGraph(analysis, attributes);
  const plainTokens = (step: DecisionStep): TokenSet =>
    recovery === 'search' ? step.certain : step.accepted;
  const known = findKnownSteps(graph, plainTokens);
  return {
    graph,
    table: flatten(graph),
    attributes,
    followMask: recovery === 'search' ? planFollowMask(graph, analysis) : undefined,
    plainTokens,
    isKnown: (step) => known.has(step),
  };
}
