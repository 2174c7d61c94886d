import {
  END_OF_INPUT,
  findLoopRules,
  hasFlag,
  hasToken,
  repeatSet,
  tokensIn,
  unionOf,
} from '@ellkit/core/internal';
import type {
  Analysis,
  LoopRule,
  Node,
  Nonterminal,
  Terminal,
  TokenSet,
} from '@ellkit/core/internal';
import type { Random } from './random.js';

/** Zero or more rounds, each of which is one of the `ways`. */
interface Rounds {
  readonly kind: 'rounds';
  readonly ways: readonly (readonly Node[])[];
  readonly first: TokenSet;
  /** The tokens on which leaving comes first. */
  readonly yields?: TokenSet;
}

/** What remains to be derived, as a linked stack. */
interface Task {
  readonly part: Node | Rounds;
  /** The spare tokens that it must leave for the tasks below it. */
  readonly reserve: number;
  /** FIRST of it and the tasks below it. */
  readonly first: TokenSet;
  readonly rest: Task | undefined;
}

/** One way to go on at a decision. */
interface Way {
  readonly parts: readonly (Node | Rounds)[];
  /** The tokens on which the parser would like to take it. */
  readonly wants: TokenSet;
  /** The tokens that it needs beyond the shortest way. */
  readonly cost: number;
}

/** A sentence may go beyond its size by this much, so that long alternatives appear too. */
const OVERDRAFT = 400;
const SMALL_ROOM = 4;
const MOST_STEPS = 2_000_000;
/** How often an optional part is left out although there is room for it. */
const SKIP_CHANCE = 0.2;

/**
 * Derives random sentences the way the parser would read them. Each decision narrows the tokens
 * that may come next to those on which the parser decides the same, which settles conflicts. With
 * `%lookahead` every derivation gives a sentence, so no way takes tokens from another.
 */
export class Deriver {
  private readonly analysis: Analysis;
  private readonly random: Random;
  private readonly loops: ReadonlyMap<Nonterminal, LoopRule>;
  private readonly looksAhead: boolean;
  private tasks: Task | undefined;
  private allowed: TokenSet = 0n;
  /** How many tokens the sentence may still grow beyond its shortest completion. */
  private spare = 0;
  /** Set once a sentence has taken too many steps; trying again would only take as many. */
  private isHopeless = false;

  constructor(analysis: Analysis, random: Random) {
    this.analysis = analysis;
    this.random = random;
    this.looksAhead = hasFlag(analysis.grammar.written, 'lookahead');
    this.loops = findLoopRules(analysis);
  }

  /** A sentence of `usable` tokens, up to about `size` longer than the shortest, or a dead end. */
  derive(size: number, usable: TokenSet): Terminal[] | undefined {
    if (this.isHopeless) return undefined;
    const sentence: Terminal[] = [];
    [this.tasks, this.allowed, this.spare] = [undefined, usable, size];
    this.push([this.analysis.grammar.starts[0]!.body], 0);
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      const task = this.pop();
      if (!task) return hasToken(this.allowed, 0) ? sentence : undefined;
      const { part, reserve } = task;
      if (part.kind === 'terminal' || part.kind === 'any' || part.kind === 'end') {
        const candidates = tokensIn(this.analysis.facts(part).first & this.allowed);
        const index = part.kind === 'any' ? this.random.pick(candidates) : candidates[0];
        if (index === undefined) return undefined;
        if (part.kind !== 'end') sentence.push(this.analysis.grammar.terminals[index]!);
        this.allowed = part.kind === 'end' ? END_OF_INPUT : usable;
      } else if (!this.expand(part, reserve)) return undefined;
    }
    this.isHopeless = true;
    return undefined;
  }

  private expand(part: Node | Rounds, reserve: number): boolean {
    const { facts } = this.analysis;
    switch (part.kind) {
      case 'choice':
        return this.choose(part, reserve);
      case 'option':
        return this.enterOrSkip([this.way([part.body])], reserve, this.yieldedBy(part));
      case 'rounds':
        return this.enterOrSkip(
          part.ways.map((parts) => ({ ...this.way(parts), parts: [...parts, part] })),
          reserve,
          part.yields,
        );
      case 'repetition':
      case 'list': {
        const round = part.kind === 'list' ? [part.separator, part.body] : [part.body];
        const rounds: Rounds = {
          kind: 'rounds',
          ways: [round],
          first: repeatSet(part, facts),
          yields: this.yieldedBy(part),
        };
        const isOptional = part.kind === 'repetition' && part.minimum === 0;
        this.push(isOptional ? [rounds] : [part.body, rounds], reserve);
        break;
      }
      case 'call':
        this.push([part.nonterminal.body], reserve);
        break;
      case 'sequence':
        this.push(part.items, reserve);
    }
    return true;
  }

  private choose(choice: Extract<Node, { kind: 'choice' }>, reserve: number): boolean {
    const { facts } = this.analysis;
    const { owner, parent, shortest, shortestAlternative } = facts(choice);
    const loop = parent ? undefined : this.loops.get(owner);
    const after = loop ? [extensionRounds(loop)] : [];
    const following = unionOf(after.map(({ first }) => first)) | this.following();
    const alternatives = loop?.seeds ?? choice.alternatives;
    const open = this.viable(
      alternatives.map((alternative) => {
        const { first, nullable, follow, shortest: length } = facts(alternative);
        const wants = nullable ? first | follow : first;
        return { parts: [alternative, ...after], wants, cost: length - shortest };
      }),
      ({ parts }) => this.firstOf(parts[0]!, following),
    );
    // Among equally short ones, only this is sure not to go round a cycle.
    const closing = open.find(({ parts }) => parts[0] === shortestAlternative);
    const isFree = this.spare > reserve || !closing;
    const candidates = isFree ? open.filter(({ cost }) => cost <= this.spare + OVERDRAFT) : [];
    // Where there is room, a lone token should seldom end what could have been a nested structure.
    const growing = candidates.filter(({ parts }) => canGrow(parts[0]!));
    const wantsToGrow = this.random.below(this.spare - reserve) > SMALL_ROOM && growing.length > 0;
    return this.take(this.random.pick(wantsToGrow ? growing : candidates) ?? closing, reserve);
  }

  private yieldedBy(part: Node): TokenSet {
    return 'lazy' in part && part.lazy && !this.looksAhead ? this.analysis.facts(part).follow : 0n;
  }

  private enterOrSkip(ways: readonly Way[], reserve: number, yields = 0n): boolean {
    const entries = ways.map((way) => ({ ...way, wants: way.wants & ~yields }));
    const open = this.viable(entries, ({ wants }) => wants).filter(
      ({ cost }) => cost <= this.spare + OVERDRAFT,
    );
    const taken = this.looksAhead ? 0n : unionOf(entries.map((way) => way.wants));
    const wants = this.allowed & this.following() & ~taken;
    const wantsToSkip = this.spare <= reserve || this.random.fraction() < SKIP_CHANCE;
    if (wants !== 0n && (wantsToSkip || open.length === 0)) {
      return this.take({ parts: [], wants, cost: 0 }, reserve);
    }
    return this.take(this.random.pick(open), reserve);
  }

  /** The ways that keep a token which may come next, when earlier ways have taken theirs. */
  private viable(ways: readonly Way[], next: (way: Way) => TokenSet): Way[] {
    let left = this.allowed;
    return ways.flatMap((way) => {
      const wants = way.wants & left & next(way);
      if (!this.looksAhead) left &= ~way.wants;
      return wants === 0n ? [] : [{ ...way, wants }];
    });
  }

  private take(way: Way | undefined, reserve: number): boolean {
    if (!way) return false;
    this.allowed = way.wants;
    this.spare -= way.cost;
    this.push(way.parts, reserve);
    return true;
  }

  private way(parts: readonly Node[]): Way {
    const length = parts.reduce((sum, part) => sum + this.analysis.facts(part).shortest, 0);
    const wants = parts.reduceRight((after, part) => this.firstOf(part, after), 0n);
    return { parts, wants, cost: Math.max(1, length) };
  }

  /** Shares the room among the parts at random; else the first would use it all up. */
  private push(parts: readonly (Node | Rounds)[], reserve: number): void {
    const room = Math.max(0, this.spare - reserve);
    const weights = parts.map((part) => (canGrow(part) ? this.random.fraction() : 0));
    const total = weights.reduce((sum, weight) => sum + weight, Number.MIN_VALUE);
    let later = 0;
    for (let index = parts.length - 1; index >= 0; index--) {
      const part = parts[index]!;
      const first = this.firstOf(part, this.following());
      const kept = reserve + Math.round((room * later) / total);
      this.tasks = { part, reserve: kept, first, rest: this.tasks };
      later += weights[index]!;
    }
  }

  private pop(): Task | undefined {
    const task = this.tasks;
    this.tasks = task?.rest;
    return task;
  }

  private following(): TokenSet {
    return this.tasks?.first ?? END_OF_INPUT;
  }

  private firstOf(part: Node | Rounds, following: TokenSet): TokenSet {
    if (part.kind === 'rounds') return part.first | following;
    const { first, nullable } = this.analysis.facts(part);
    return nullable ? first | following : first;
  }
}

function canGrow(part: Node | Rounds): boolean {
  if (part.kind === 'sequence') return part.items.some(canGrow);
  return !['terminal', 'any', 'end', 'action'].includes(part.kind);
}

/** The left-recursive alternatives of a rule, without their first call. */
function extensionRounds({ extensions }: LoopRule): Rounds {
  return {
    kind: 'rounds',
    ways: extensions.map(({ alternative, left }) =>
      alternative.items.filter((item) => item !== left),
    ),
    first: unionOf(extensions.map(({ first }) => first)),
  };
}
