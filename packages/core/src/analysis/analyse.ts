import type { Call, Node, Nonterminal, ResolvedGrammar } from '../model/resolved.js';
import { children, descendants } from '../model/walk.js';
import { components, workList } from './graph.js';
import { END_OF_INPUT, tokenSet, type TokenSet } from './token-set.js';

/** What is known of one part of a rule. A nonterminal's facts are those of its body. */
export interface Facts {
  readonly owner: Nonterminal;
  readonly parent: Node | undefined;
  readonly nullable: boolean;
  /** The length of its shortest sentence; `Infinity` if it derives none. */
  readonly shortest: number;
  /** For a choice, an alternative that gives that sentence without going round a cycle. */
  readonly shortestAlternative: Node | undefined;
  readonly first: TokenSet;
  /** Over all uses of its rule. */
  readonly follow: TokenSet;
  /** The part of `follow` that comes from its own rule. */
  readonly localFollow: TokenSet;
  /** Whether its rule can end directly after it. */
  readonly endsRule: boolean;
}

export interface Analysis {
  readonly grammar: ResolvedGrammar;
  /** The nonterminals that a start symbol leads to. */
  readonly reachable: ReadonlySet<Nonterminal>;
  facts(node: Node): Facts;
  /** The parts of its body in the order of the text, the body first. */
  nodesOf(nonterminal: Nonterminal): readonly Node[];
  callsTo(nonterminal: Nonterminal): readonly Call[];
}

type Draft = { -readonly [Key in keyof Facts]: Facts[Key] };
type Drafts = (node: Node) => Draft;

/** Computes nullable, FIRST, FOLLOW and shortest sentences. Any grammar will do. */
export function analyse(grammar: ResolvedGrammar): Analysis {
  const { nonterminals, starts } = grammar;
  const table = new Map<Node, Draft>();
  const facts: Drafts = (node) => table.get(node)!;
  const nodes = nonterminals.map(({ body }) => descendants(body));
  const callsFrom = nodes.map((parts) => parts.filter((node) => node.kind === 'call'));
  const callsTo = nonterminals.map((): Call[] => []);
  for (const owner of nonterminals) {
    table.set(owner.body, blankFacts(owner, undefined));
    for (const node of nodes[owner.index]!) {
      for (const child of children(node)) table.set(child, blankFacts(owner, node));
      if (node.kind === 'call') callsTo[node.nonterminal.index]!.push(node);
    }
  }
  const callees = ({ index }: Nonterminal): Nonterminal[] =>
    callsFrom[index]!.map((call) => call.nonterminal);
  // In this order a rule is visited again only if it is recursive.
  const calleesFirst = components(nonterminals, callees).flat();

  workList(calleesFirst, ({ index, body }) => {
    const { first, shortest } = facts(body);
    for (const node of nodes[index]!.toReversed()) deriveUpward(node, facts);
    const changed = first !== facts(body).first || shortest !== facts(body).shortest;
    return changed ? callsTo[index]!.map((call) => facts(call).owner) : [];
  });

  for (const node of nodes.flat()) deriveLocalFollow(node, facts);
  for (const { body } of starts) facts(body).follow = END_OF_INPUT;
  const followAt = ({ localFollow, endsRule, owner }: Draft): TokenSet =>
    endsRule ? localFollow | facts(owner.body).follow : localFollow;
  workList(calleesFirst.toReversed(), ({ index }) =>
    callsFrom[index]!.flatMap((call) => {
      const callee = facts(call.nonterminal.body);
      const before = callee.follow;
      callee.follow |= followAt(facts(call));
      return callee.follow === before ? [] : [call.nonterminal];
    }),
  );
  for (const draft of table.values()) draft.follow = followAt(draft);

  const reachable = new Set(starts);
  for (const caller of reachable) for (const callee of callees(caller)) reachable.add(callee);
  return {
    grammar,
    reachable,
    facts,
    nodesOf: ({ index }) => nodes[index]!,
    callsTo: ({ index }) => callsTo[index]!,
  };
}

function blankFacts(owner: Nonterminal, parent: Node | undefined): Draft {
  return {
    owner,
    parent,
    nullable: false,
    shortest: Infinity,
    shortestAlternative: undefined,
    first: 0n,
    follow: 0n,
    localFollow: 0n,
    endsRule: parent === undefined,
  };
}

/** Updates the shortest length and FIRST of a node from those of its parts. */
function deriveUpward(node: Node, facts: Drafts): void {
  const own = facts(node);
  if (node.kind === 'terminal') {
    own.first = tokenSet(node.terminal.index);
    own.shortest = 1;
  } else if (node.kind === 'choice') {
    for (const alternative of node.alternatives) {
      const { first, shortest } = facts(alternative);
      own.first |= first;
      if (shortest < own.shortest)
        [own.shortest, own.shortestAlternative] = [shortest, alternative];
    }
  } else {
    const parts = (node.kind === 'call' ? [node.nonterminal.body] : children(node)).map(facts);
    for (const { first, nullable } of parts) {
      own.first |= first;
      if (!nullable) break;
    }
    const optional = node.kind === 'option' || (node.kind === 'repetition' && node.minimum === 0);
    const required = optional ? [] : node.kind === 'list' ? parts.slice(0, 1) : parts;
    const length = required.reduce((sum, { shortest }) => sum + shortest, 0);
    // Lengths can double with each rule, and must not overflow to Infinity.
    own.shortest = length === Infinity ? length : Math.min(length, Number.MAX_SAFE_INTEGER);
  }
  own.nullable = own.shortest === 0;
}

/** Hands what follows a node down to its parts. */
function deriveLocalFollow(node: Node, facts: Drafts): void {
  const own = facts(node);
  let { localFollow, endsRule } = own;
  const assign = (part: Node): void => void Object.assign(facts(part), { localFollow, endsRule });
  const stepBackOver = (part: Node): void => {
    const { first, nullable } = facts(part);
    localFollow = nullable ? localFollow | first : first;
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
