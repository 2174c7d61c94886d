import type { AnyToken } from '../model/expression.js';
import type { Call, Node, Nonterminal, ResolvedGrammar, SymbolUse } from '../model/resolved.js';
import { children } from '../model/walk.js';
import type { Analysis, Draft, DraftAnalysis, Drafts, Facts } from './facts.js';
import { components } from './graph.js';
import { END_OF_INPUT, tokenSet, unionOf, type TokenSet } from './token-set.js';

// The rules of a cycle have equal sets, so each strongly connected component is visited once,
// after those that it depends on (DeRemer and Pennello, 1982).

/** Gives the terminals that a `~` matches. */
export function tokensOfAny({
  terminals,
}: ResolvedGrammar): (node: AnyToken<SymbolUse>) => TokenSet {
  let all: TokenSet | undefined;
  return ({ except }) => {
    all ??= unionOf(
      terminals.map(({ index, never }) => (index === 0 || never ? 0n : tokenSet(index))),
    );
    return (
      all &
      ~unionOf(except.map((use) => (use.kind === 'terminal' ? tokenSet(use.terminal.index) : 0n)))
    );
  };
}

/** Fills in `first`. `groups` are the components of the graph of leading calls. */
export function deriveFirst(analysis: DraftAnalysis, groups: readonly Nonterminal[][]): void {
  const { facts, nodesOf, grammar } = analysis;
  const firstOf = (node: Node, partFirst: (part: Node) => TokenSet): TokenSet => {
    if (node.kind === 'terminal') return tokenSet(node.terminal.index);
    if (node.kind === 'any') return facts(node).first;
    if (node.kind === 'end') return END_OF_INPUT;
    if (node.kind === 'call') return facts(node.nonterminal.body).first;
    return unionOf(leadingParts(node, facts).map(partFirst));
  };
  const descend = (node: Node): TokenSet => firstOf(node, descend);
  for (const group of groups) {
    const first = unionOf(group.map(({ body }) => descend(body)));
    for (const { body } of group) facts(body).first = first;
  }
  const known = (node: Node): TokenSet => facts(node).first;
  for (const rule of grammar.nonterminals) {
    for (const node of nodesOf(rule).slice(1).reverse()) facts(node).first = firstOf(node, known);
  }
}

/** Fills in `localFollow`, `endsRule` and `follow`. */
export function deriveFollow({ facts, nodesOf, callsTo, grammar }: DraftAnalysis): void {
  const nodes = grammar.nonterminals.flatMap(nodesOf);
  for (const node of nodes) deriveLocalFollow(node, facts);
  for (const { body } of grammar.starts) facts(body).follow = END_OF_INPUT;

  const followAt = ({ localFollow, endsRule, owner }: Draft): TokenSet =>
    endsRule ? unionOf([localFollow, facts(owner.body).follow]) : localFollow;
  const callsOf = (rule: Nonterminal): Draft[] => callsTo(rule).map(facts);
  const endedBy = (rule: Nonterminal): Nonterminal[] =>
    callsOf(rule).flatMap(({ endsRule, owner }) => (endsRule ? [owner] : []));
  for (const group of components(grammar.nonterminals, endedBy)) {
    const follow = unionOf(
      group.flatMap((rule) => [facts(rule.body).follow, ...callsOf(rule).map(followAt)]),
    );
    for (const { body } of group) facts(body).follow = follow;
  }
  for (const node of nodes) facts(node).follow = followAt(facts(node));
}

/** The parts of a node that the parser can be in before it has read a token of the node. */
function leadingParts(
  node: Node,
  facts: Analysis['facts'],
  empty: Emptiness = 'nullable',
): readonly Node[] {
  const parts = children(node);
  const solid = node.kind === 'choice' ? -1 : parts.findIndex((part) => !facts(part)[empty]);
  return solid < 0 ? parts : parts.slice(0, solid + 1);
}

/** Which of the two facts says that a part can be passed. */
type Emptiness = 'nullable' | 'canBeEmpty';

/** The calls that a node can make before it reads a token. */
export function leadingCalls(
  analysis: Analysis,
  node: Node,
  empty: Emptiness = 'nullable',
): Call[] {
  if (node.kind === 'call') return [node];
  return leadingParts(node, analysis.facts, empty).flatMap((part) =>
    leadingCalls(analysis, part, empty),
  );
}

/** Hands what follows a node down to its parts. */
function deriveLocalFollow(node: Node, facts: Drafts): void {
  const own = facts(node);
  let { localFollow, endsRule } = own;
  const assign = (part: Node): void => {
    const draft = facts(part);
    draft.localFollow = localFollow;
    draft.endsRule = endsRule;
  };
  const stepBackOver = (part: Node): void => {
    const { first, nullable } = facts(part);
    localFollow = nullable ? unionOf([localFollow, first]) : first;
    endsRule &&= nullable;
  };
  if (node.kind === 'sequence') {
    for (const item of node.items.toReversed()) {
      assign(item);
      stepBackOver(item);
    }
    return;
  }
  if (node.kind === 'repetition' || node.kind === 'list') localFollow |= repeatSet(node, facts);
  children(node).forEach(assign);
  if (node.kind === 'list') {
    stepBackOver(node.body);
    assign(node.separator);
  }
}

/** The tokens that start a further round of a repetition or list, or the body of an option. */
export function repeatSet(
  node: Extract<Node, { kind: 'option' | 'repetition' | 'list' }>,
  facts: (node: Node) => Facts,
): TokenSet {
  const { first } = facts(node.body);
  if (node.kind !== 'list') return first;
  const separator = facts(node.separator);
  return separator.nullable ? separator.first | first : separator.first;
}
