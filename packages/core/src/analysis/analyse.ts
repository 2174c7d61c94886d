import type { Call, Node, Nonterminal, ResolvedGrammar } from '../model/resolved.js';
import { children, descendants } from '../model/walk.js';
import { blankFacts, type Analysis, type Draft } from './facts.js';
import { deriveCanBeEmpty } from './emptiness.js';
import { deriveFirst, deriveFollow, leadingCalls, tokensOfAny } from './first-follow.js';
import { components } from './graph.js';
import { deriveShortest, preferFirstAlternatives } from './shortest.js';

/** Computes nullable, FIRST, FOLLOW and shortest sentences. Any grammar will do. */
export function analyse(grammar: ResolvedGrammar): Analysis {
  const { nonterminals } = grammar;
  const table = new Map<Node, Draft>();
  const nodes = nonterminals.map(({ body }) => descendants(body));
  const calls = nonterminals.map((): Call[] => []);
  for (const owner of nonterminals) {
    table.set(owner.body, blankFacts(owner, undefined));
    for (const node of nodes[owner.index]!) {
      for (const child of children(node)) table.set(child, blankFacts(owner, node));
      if (node.kind === 'call') calls[node.nonterminal.index]!.push(node);
    }
  }
  const reachable = new Set(grammar.starts);
  for (const { index } of reachable) {
    for (const node of nodes[index]!) if (node.kind === 'call') reachable.add(node.nonterminal);
  }
  const analysis = {
    grammar,
    reachable,
    facts: (node: Node): Draft => table.get(node)!,
    nodesOf: ({ index }: Nonterminal): Node[] => nodes[index]!,
    callsTo: ({ index }: Nonterminal): Call[] => calls[index]!,
  };

  const anyToken = tokensOfAny(grammar);
  const allNodes = nodes.flat();
  for (const node of allNodes) if (node.kind === 'any') table.get(node)!.first = anyToken(node);
  deriveShortest(allNodes, analysis.facts, analysis.callsTo);
  deriveCanBeEmpty(allNodes, analysis);
  const leaders = nonterminals.map(({ body }) =>
    leadingCalls(analysis, body).map((call) => call.nonterminal),
  );
  const groups = components(nonterminals, ({ index }) => leaders[index]!);
  for (const group of groups) {
    const rule = group[0]!;
    const isLeftRecursive = group.length > 1 || leaders[rule.index]!.includes(rule);
    if (!isLeftRecursive) preferFirstAlternatives(rule, analysis);
  }
  deriveFirst(analysis, groups);
  deriveFollow(analysis);
  return analysis;
}
