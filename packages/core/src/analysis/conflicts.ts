import { LIMITS } from '../limits.js';
import type { Sequence } from '../model/expression.js';
import type { Node, Nonterminal, SymbolUse } from '../model/resolved.js';
import { repeatSet, type Analysis } from './analyse.js';
import { findLoopRules, selfCallAt, type LoopRule } from './left-recursion.js';
import type { Target } from './sentences.js';
import { END_OF_INPUT, hasToken, tokensIn, unionOf, type TokenSet } from './token-set.js';

interface Clash {
  readonly rule: Nonterminal;
  /** The tokens on which the parser has two ways to go. */
  readonly tokens: TokenSet;
  /** Whether the way that loses is left with no token at all. */
  readonly total: boolean;
  /** Where an input must lead to show the conflict. */
  readonly target: Target;
}

/** An alternative that loses tokens to earlier ones. */
export interface AlternativeConflict extends Clash {
  readonly kind: 'alternative';
  readonly node: Sequence<SymbolUse>;
  readonly winners: readonly { readonly node: Sequence<SymbolUse>; readonly tokens: TokenSet }[];
}

/** A part that may go on or stop on the same token. For `loop`, the node is a `%leftrec` call. */
export interface ExitConflict extends Clash {
  readonly kind: 'option' | 'repetition' | 'list' | 'loop';
  readonly node: Node;
}

export type Conflict = AlternativeConflict | ExitConflict;

/** The tokens on which an LL(1) parser would like to take an alternative. */
export function directorSet(analysis: Analysis, alternative: Node): TokenSet {
  const { first, nullable, follow } = analysis.facts(alternative);
  return nullable ? first | follow : first;
}

/** Every place where one token of lookahead does not decide. */
export function findConflicts(analysis: Analysis): Conflict[] {
  const loops = findLoopRules(analysis);
  return analysis.grammar.nonterminals.flatMap((rule) =>
    analysis.nodesOf(rule).flatMap((node): Conflict[] => {
      const loop = node === rule.body ? loops.get(rule) : undefined;
      if (loop) return loopConflicts(analysis, rule, loop);
      if (node.kind === 'choice') return choiceConflicts(analysis, node.alternatives);
      if (node.kind !== 'option' && node.kind !== 'repetition' && node.kind !== 'list') return [];
      const { follow } = analysis.facts(node);
      const tokens = repeatSet(node, analysis.facts) & follow;
      if (tokens === 0n) return [];
      const target = { node, token: tokensIn(tokens)[0]!, afterNode: true, followsNode: true };
      return [{ kind: node.kind, rule, node, tokens, total: tokens === follow, target }];
    }),
  );
}

function choiceConflicts(
  analysis: Analysis,
  alternatives: readonly Sequence<SymbolUse>[],
  wants: readonly TokenSet[] = alternatives.map((node) => directorSet(analysis, node)),
): AlternativeConflict[] {
  const conflicts: AlternativeConflict[] = [];
  const holders: { node: Sequence<SymbolUse>; tokens: TokenSet }[] = [];
  let taken = 0n;
  let anyTotal = false;
  alternatives.forEach((node, index) => {
    const wanted = wants[index]!;
    const tokens = wanted & taken;
    const total = tokens === wanted;
    // The limit must not hide that an alternative is never taken.
    if (tokens !== 0n && (conflicts.length < LIMITS.conflicts || (total && !anyTotal))) {
      anyTotal ||= total;
      const winners = holders
        .map((holder) => ({ node: holder.node, tokens: holder.tokens & tokens }))
        .filter((winner) => winner.tokens !== 0n);
      const token = tokensIn(winners[0]!.tokens)[0]!;
      const followsNode = [node, winners[0]!.node].some(
        (rival) => !hasToken(analysis.facts(rival).first, token),
      );
      const rule = analysis.facts(node).owner;
      const target = { node, token, followsNode };
      conflicts.push({ kind: 'alternative', rule, node, winners, tokens, total, target });
    }
    if (!total) holders.push({ node, tokens: wanted & ~taken });
    taken |= wanted;
  });
  return conflicts;
}

function loopConflicts(analysis: Analysis, rule: Nonterminal, loop: LoopRule): Conflict[] {
  const { seeds, extensions } = loop;
  const firsts = extensions.map(({ first }) => first);
  const amongExtensions = choiceConflicts(
    analysis,
    extensions.map(({ alternative }) => alternative),
    firsts,
  ).map((conflict) => {
    const node = selfCallAt('left', conflict.node, rule)!;
    return { ...conflict, target: { node, token: conflict.target.token, afterNode: true } };
  });

  // What follows an operand is settled by precedence, so only the other calls count.
  const operands = new Set(
    rule.body.alternatives.flatMap((alternative) => [
      selfCallAt('left', alternative, rule),
      selfCallAt('right', alternative, rule),
    ]),
  );
  const calls = analysis.callsTo(rule).filter((call) => !operands.has(call));
  const follow =
    unionOf(calls.map((call) => analysis.facts(call).follow)) |
    (analysis.grammar.starts.includes(rule) ? END_OF_INPUT : 0n);
  const tokens = unionOf(firsts) & follow;
  const conflicts: Conflict[] = [...choiceConflicts(analysis, seeds), ...amongExtensions];
  if (tokens === 0n) return conflicts;
  const token = tokensIn(tokens)[0]!;
  const node = calls.find((call) => hasToken(analysis.facts(call).follow, token))!;
  const target = { node, token, afterNode: true, followsNode: true };
  return [...conflicts, { kind: 'loop', rule, node, tokens, total: tokens === follow, target }];
}
