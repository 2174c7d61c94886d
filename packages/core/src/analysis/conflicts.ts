import { LIMITS } from '../limits.js';
import type { Sequence } from '../model/expression.js';
import type { Node, Nonterminal, SymbolUse } from '../model/resolved.js';
import { decisionsAt, outerCalls, type Decision } from './decisions.js';
import type { Analysis } from './facts.js';
import { selfCallAt } from './left-recursion.js';
import type { Target } from './sentences.js';
import { hasToken, tokensIn, type TokenSet } from './token-set.js';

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

/** Every place where a way loses a token that it wants. What a lazy part loses, it is meant to. */
export function findConflicts(analysis: Analysis): Conflict[] {
  return analysis.grammar.nonterminals
    .flatMap((rule) => analysis.nodesOf(rule))
    .flatMap((node) => decisionsAt(analysis, node))
    .filter(({ contested }) => contested !== 0n)
    .flatMap((decision) => [
      ...alternativeConflicts(analysis, decision),
      ...exitConflicts(analysis, decision),
    ]);
}

function alternativeConflicts(analysis: Analysis, decision: Decision): AlternativeConflict[] {
  const rule = analysis.facts(decision.node).owner;
  const conflicts: AlternativeConflict[] = [];
  const holders: AlternativeConflict['winners'][number][] = [];
  let anyTotal = false;
  for (const { node, wants, gets, tested } of decision.ways) {
    if (node.kind !== 'sequence') continue;
    const tokens = wants & ~gets;
    const total = gets === 0n;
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
      const target =
        decision.kind === 'growth'
          ? { node: selfCallAt('left', node, rule)!, token, afterNode: true }
          : { node, token, followsNode };
      conflicts.push({ kind: 'alternative', rule, node, winners, tokens, total, target });
    }
    if (!total) holders.push({ node, tokens: gets & ~tested });
  }
  return conflicts;
}

function exitConflicts(analysis: Analysis, { kind, node: part, ways }: Decision): ExitConflict[] {
  const leave = ways.find((way) => way.kind === 'leave');
  if (!leave || leave.gets === leave.wants || kind === 'choice' || kind === 'seed') return [];
  const rule = analysis.facts(part).owner;
  const tokens = leave.wants & ~leave.gets;
  const token = tokensIn(tokens)[0]!;
  const calls = kind === 'growth' ? outerCalls(analysis, rule) : [];
  const node = calls.find((call) => hasToken(analysis.facts(call).follow, token)) ?? part;
  const target = { node, token, afterNode: true, followsNode: true };
  const total = leave.gets === 0n;
  return [{ kind: kind === 'growth' ? 'loop' : kind, rule, node, tokens, total, target }];
}
