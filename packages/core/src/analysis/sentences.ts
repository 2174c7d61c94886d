import type { Call, Node, Nonterminal, Terminal } from '../model/resolved.js';
import type { Analysis } from './facts.js';
import { workList } from './graph.js';
import { partsBefore } from './places.js';
import { totalLength } from './shortest.js';
import { END_OF_INPUT, hasToken, tokensIn } from './token-set.js';

/** A shortest sentence of the nodes in a row, token by token. Each must derive one. */
export function* shortestSentence(analysis: Analysis, nodes: readonly Node[]): Generator<Terminal> {
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { nullable, first, shortestAlternative } = analysis.facts(node);
    if (nullable || node.kind === 'action' || node.kind === 'end') continue;
    if (node.kind === 'terminal') yield node.terminal;
    else if (node.kind === 'any') yield analysis.grammar.terminals[tokensIn(first)[0]!]!;
    else if (node.kind === 'call') pending.push(node.nonterminal.body);
    else if (node.kind === 'choice') pending.push(shortestAlternative!);
    else if (node.kind !== 'sequence') pending.push(node.body);
    else for (const item of node.items.toReversed()) pending.push(item);
  }
}

export interface Target {
  readonly node: Node;
  /** The index of the token that comes next. */
  readonly token: number;
  /** Whether the node itself is read before that token. */
  readonly afterNode?: boolean;
  /** Whether the token must be able to follow the node in the context that the input opens. */
  readonly followsNode?: boolean;
}

/** A chain of calls, from the outermost in, and the length of the input that opens them. */
interface Route {
  readonly length: number;
  readonly call?: Call;
  readonly rest?: Route;
}

const LONGEST_SHOWN = 200;

/** Finds shortest inputs that bring a parser to given places, to explain conflicts. */
export class InputFinder {
  private readonly analysis: Analysis;
  /** For each rule, the last call on a shortest way to it from a start symbol. */
  private readonly entries = new Map<Nonterminal, { length: number; call?: Call }>();
  private readonly distances = new Map<Node, number>();

  constructor(analysis: Analysis) {
    this.analysis = analysis;
    const { starts, nonterminals } = analysis.grammar;
    for (const nonterminal of nonterminals) this.measure(nonterminal);
    for (const start of starts) this.entries.set(start, { length: 0 });
    workList(starts, (caller) =>
      analysis.nodesOf(caller).flatMap((call) => {
        if (call.kind !== 'call') return [];
        const length = this.entries.get(caller)!.length + this.distances.get(call)!;
        if (length >= this.lengthTo(call.nonterminal)) return [];
        this.entries.set(call.nonterminal, { length, call });
        return [call.nonterminal];
      }),
    );
  }

  /** Such as `'if' x • 'else'`, where the dot marks the parser's place. */
  describe(target: Target): string | undefined {
    const { node, token, afterNode, followsNode } = target;
    const { facts, grammar } = this.analysis;
    const inner = (followsNode ? this.callsUpToFollower(node, token) : undefined) ?? [];
    const outermost = facts(inner[0] ?? node).owner;
    const places = [...this.callsDownTo(outermost), ...inner, node];
    const read = [
      ...places.flatMap((place) => partsBefore(this.analysis, place)),
      ...(afterNode ? [node] : []),
    ];
    const length = totalLength(read, facts);
    if (!this.entries.has(outermost) || length > LONGEST_SHOWN) return undefined;
    const words = [...shortestSentence(this.analysis, read)].map(({ display }) => display);
    return [...words, '•', grammar.terminals[token]!.display].join(' ');
  }

  /** The item that starts with `token` and can come directly after `node`. */
  follower(node: Node, token: number): Node | undefined {
    const { facts } = this.analysis;
    const starts = (part: Node): boolean => hasToken(facts(part).first, token);
    let inner = this.followedCall(node, token) ?? node;
    for (let outer = facts(inner).parent; outer; inner = outer, outer = facts(inner).parent) {
      const later =
        outer.kind === 'sequence'
          ? outer.items.slice(outer.items.findIndex((item) => item === inner) + 1)
          : outer.kind === 'list'
            ? [outer.separator, outer.body]
            : outer.kind === 'repetition'
              ? [outer.body]
              : [];
      const found = later.find(starts);
      if (found) return found;
    }
    return undefined;
  }

  /** The call through which `token` comes to follow `node`, if it does not in the node's own rule. */
  followedCall(node: Node, token: number): Call | undefined {
    return this.callsUpToFollower(node, token)?.[0];
  }

  private lengthTo(nonterminal: Nonterminal): number {
    return this.entries.get(nonterminal)?.length ?? Infinity;
  }

  /** Records for each node how many tokens lie between the start of its rule and it. */
  private measure(nonterminal: Nonterminal): void {
    const { facts, nodesOf } = this.analysis;
    for (const node of nodesOf(nonterminal)) {
      const { parent } = facts(node);
      if (!this.distances.has(node))
        this.distances.set(node, parent ? this.distances.get(parent)! : 0);
      let distance = this.distances.get(node)!;
      const parts =
        node.kind === 'sequence'
          ? node.items
          : node.kind === 'list'
            ? [node.body, node.separator]
            : [];
      for (const part of parts) {
        this.distances.set(part, distance);
        distance += facts(part).shortest;
      }
    }
  }

  private callsDownTo(nonterminal: Nonterminal): Call[] {
    const calls: Call[] = [];
    for (let call = this.entries.get(nonterminal)?.call; call;) {
      calls.push(call);
      call = this.entries.get(this.analysis.facts(call).owner)?.call;
    }
    return calls.reverse();
  }

  /** The open calls, outermost first, out to the one that `token` follows in its own rule. */
  private callsUpToFollower(node: Node, token: number): Call[] | undefined {
    const { facts, callsTo, grammar } = this.analysis;
    const isFollowed = (part: Node): boolean => {
      const { localFollow, endsRule, owner } = facts(part);
      const ends = endsRule && grammar.starts.includes(owner) ? END_OF_INPUT : 0n;
      return hasToken(localFollow | ends, token);
    };
    if (isFollowed(node)) return [];
    const routes = new Map<Nonterminal, Route>([[facts(node).owner, { length: 0 }]]);
    let best: Route | undefined;
    workList(routes.keys(), (callee) =>
      callsTo(callee).flatMap((call) => {
        const { owner, endsRule } = facts(call);
        const rest = routes.get(callee)!;
        const length = rest.length + this.distances.get(call)!;
        const total = length + this.lengthTo(owner);
        if (total >= (best?.length ?? Infinity)) return [];
        if (isFollowed(call)) best = { length: total, call, rest };
        if (!endsRule || length >= (routes.get(owner)?.length ?? Infinity)) return [];
        routes.set(owner, { length, call, rest });
        return [owner];
      }),
    );
    const calls: Call[] = [];
    for (let route = best; route?.call; route = route.rest) calls.push(route.call);
    return best && calls;
  }
}
