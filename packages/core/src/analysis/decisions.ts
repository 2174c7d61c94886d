import { openingTest, type Sequence } from '../model/expression.js';
import type { Call, Node, Nonterminal, SymbolUse } from '../model/resolved.js';
import type { Analysis } from './facts.js';
import { repeatSet } from './first-follow.js';
import { loopRuleOf, selfCallAt, type LoopRule } from './left-recursion.js';
import { END_OF_INPUT, unionOf, type TokenSet } from './token-set.js';

/** One of the things that the parser can do at a decision, as far as the next token tells. */
export interface Way {
  /** `enter` goes into an option, or on with a repetition or list. */
  readonly kind: 'alternative' | 'enter' | 'leave';
  /** The alternative; for the other kinds, the decision's node. */
  readonly node: Node;
  /** The tokens that can come next on this way. */
  readonly wants: TokenSet;
  /** Those of `wants` on which a `%test` may close the way, and so pass the token to later ones. */
  readonly tested: TokenSet;
  /** Those of `wants` that no earlier way takes for certain. */
  readonly gets: TokenSet;
  /** Those of `wants` that any other way wants too. */
  readonly contests: TokenSet;
}

/** A place where the parser has several ways. */
export interface Decision {
  /** A directly left-recursive rule picks a `seed`, and then decides on its `growth` in a loop. */
  readonly kind: 'choice' | 'option' | 'repetition' | 'list' | 'seed' | 'growth';
  readonly node: Node;
  /** In order of priority. */
  readonly ways: readonly Way[];
  /** The tokens that several ways want. */
  readonly contested: TokenSet;
}

type Bid = Pick<Way, 'kind' | 'node' | 'wants' | 'tested'>;

/** The decisions that a node stands for: none, one, or for a left-recursive rule's body two. */
export function decisionsAt(analysis: Analysis, node: Node): Decision[] {
  const { facts } = analysis;
  const bidOf = (alternative: Sequence<SymbolUse>): Bid => {
    const wants = directorSet(analysis, alternative);
    return {
      kind: 'alternative',
      node: alternative,
      wants,
      tested: openingTest(alternative) ? wants : 0n,
    };
  };
  if (node.kind === 'choice') {
    const { owner, parent } = facts(node);
    const loop = parent ? undefined : loopRuleOf(analysis, owner);
    if (!loop) return [decide('choice', node, node.alternatives.map(bidOf))];
    return [
      decide('seed', node, loop.seeds.map(bidOf)),
      decide('growth', node, growthBids(analysis, owner, loop)),
    ];
  }
  if (node.kind !== 'option' && node.kind !== 'repetition' && node.kind !== 'list') return [];
  const wants = repeatSet(node, facts);
  const tested = wants & testedTokens(analysis, node.kind === 'list' ? node.separator : node.body);
  const enter: Bid = { kind: 'enter', node, wants, tested };
  const leave: Bid = { kind: 'leave', node, wants: facts(node).follow, tested: 0n };
  return [
    decide(node.kind, node, node.kind !== 'list' && node.lazy ? [leave, enter] : [enter, leave]),
  ];
}

/** Gives each token to the first way that wants it, and to later ones while tests may refuse it. */
function decide(kind: Decision['kind'], node: Node, bids: readonly Bid[]): Decision {
  let [wanted, contested, taken] = [0n, 0n, 0n];
  for (const { wants } of bids) {
    contested |= wanted & wants;
    wanted |= wants;
  }
  const ways = bids.map((bid): Way => {
    const contests = bid.wants & contested;
    const gets = contests === 0n ? bid.wants : bid.wants & ~taken;
    taken |= contests & ~bid.tested;
    return { gets, contests, ...bid };
  });
  return { kind, node, ways, contested };
}

/** The tokens on which an LL(1) parser would like to take an alternative. */
export function directorSet(analysis: Analysis, alternative: Node): TokenSet {
  const { first, nullable, follow } = analysis.facts(alternative);
  return nullable ? first | follow : first;
}

/** The tokens that start only tested alternatives of a body. */
function testedTokens({ facts }: Analysis, body: Node): TokenSet {
  if (body.kind !== 'choice' || !body.alternatives.some(openingTest)) return 0n;
  const untested = body.alternatives.filter((alternative) => !openingTest(alternative));
  return facts(body).first & ~unionOf(untested.map((alternative) => facts(alternative).first));
}

function growthBids(analysis: Analysis, rule: Nonterminal, { extensions }: LoopRule): Bid[] {
  const follow =
    unionOf(outerCalls(analysis, rule).map((call) => analysis.facts(call).follow)) |
    (analysis.grammar.starts.includes(rule) ? END_OF_INPUT : 0n);
  return [
    ...extensions.map(({ alternative, first }): Bid => ({
      kind: 'alternative',
      node: alternative,
      wants: first,
      tested: 0n,
    })),
    { kind: 'leave', node: rule.body, wants: follow, tested: 0n },
  ];
}

/** The calls of a left-recursive rule that are not its own operands, which precedence settles. */
export function outerCalls(analysis: Analysis, rule: Nonterminal): Call[] {
  const operands = new Set(
    rule.body.alternatives.flatMap((alternative) => [
      selfCallAt('left', alternative, rule),
      selfCallAt('right', alternative, rule),
    ]),
  );
  return analysis.callsTo(rule).filter((call) => !operands.has(call));
}
