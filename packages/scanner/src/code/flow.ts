import { edgesOf, isSure, type Automaton, type Edge } from '../automaton/automaton.js';
import {
  CODE_POINTS,
  difference,
  intersection,
  single,
  union,
  type CharSet,
} from '../patterns/char-set.js';
import type { Action } from '../rules.js';
import { branch } from './branch.js';
import { findFallbacks, type Fallback } from './fallbacks.js';
import type { KeywordTable } from './keywords.js';
import { planReads, type Encoding, type Reads } from './reads.js';
import { END, SCAN, type FlowNode, type Read, type Statement, type Step } from './statements.js';

export interface FlowGraph {
  readonly entry: FlowNode;
  readonly states: readonly FlowNode[];
}

export interface FlowInput {
  readonly automaton: Automaton;
  readonly tables: readonly KeywordTable[];
  readonly watched: ReadonlyMap<number, number>;
  readonly encoding: Encoding;
}

const RESTART: Statement = { kind: 'continue', label: SCAN };
const NOTHING_FOUND = 0;

/** Turns each state into a piece of code, and the edges into gotos. */
export function flowGraph(input: FlowInput): FlowGraph {
  return new FlowBuilder(input).build();
}

class FlowBuilder {
  private readonly input: FlowInput;
  private readonly edges: readonly (readonly Edge[])[];
  private readonly reads: Reads;
  private readonly fallbacks: readonly Fallback[];
  private readonly nodes: readonly { label: string; body: Statement[] }[];
  private readonly stray: FlowNode;
  private readonly backUp: FlowNode;
  /** The values of `found`, for matches that cannot be told from the state that gets stuck. */
  private readonly findings = new Map<Action, number>();

  constructor(input: FlowInput) {
    const { automaton, watched, encoding } = input;
    this.input = input;
    this.edges = edgesOf(automaton);
    this.reads = planReads(automaton, this.edges, encoding);
    this.fallbacks = findFallbacks(automaton, watched);
    this.nodes = automaton.states.map((_, state) => ({ label: `state${state}`, body: [] }));

    this.fallbacks.forEach(({ actions }, state) => {
      if (actions.size === 1 || isSure(automaton.states[state]!)) return;
      for (const action of actions) {
        if (action && !this.findings.has(action)) this.findings.set(action, this.findings.size + 1);
      }
    });
    const isWatched = watched.size > 0;
    const reject: Statement[] = [...retreat(isWatched, 'start'), { kind: 'reject' }, RESTART];
    this.stray = { label: 'stray', body: reject };
    const cases = Array.from(this.findings, ([action, value]) => ({
      values: [value],
      body: this.backUpTo(action, isWatched),
    }));
    this.backUp = {
      label: 'backUp',
      body: [{ kind: 'switch', subject: 'found', cases }, goto(this.stray)],
    };
  }

  build(): FlowGraph {
    this.nodes.forEach((node, state) => (node.body = this.stateCode(state)));
    const possible = this.valuesIn(0);
    const blank = this.edges[0]!.find((edge) => this.onlySkips(edge));
    const blanks =
      blank && ({ kind: 'character', set: blank.set, possible, negated: false } as const);
    const body: Statement[] = [{ kind: 'begin', read: this.readIn(0), blanks }];
    if (this.findings.size > 0) {
      body.push({ kind: 'assign', variable: 'found', value: NOTHING_FOUND });
    }
    const others = this.edges[0]!.filter((edge) => edge !== blank);
    body.push(
      ...this.choose(others, [goto(this.stray)], difference(possible, blank?.set ?? []), true),
    );
    return { entry: { label: 'start', body }, states: this.nodes };
  }

  /** Whether the characters of an edge from the start are skipped, whatever follows them. */
  private onlySkips({ set, target }: Edge): boolean {
    const state = this.input.automaton.states[target]!;
    return (
      isSure(state) &&
      state.outcomes.every(({ action }) => action.kind === 'skip') &&
      this.edges[target]!.every(
        (edge) => edge.target === target && String(edge.set) === String(set),
      ) &&
      intersection(set, union([single(0), this.input.encoding.wide])).length === 0
    );
  }

  private stateCode(index: number): Statement[] {
    const { automaton, watched } = this.input;
    const state = automaton.states[index]!;
    const edges = this.edges[index]!;
    const read = { ...this.readIn(index), watch: watched.get(index) };
    const wide = this.reads.widelyEntered.has(index);
    const step: Step = { kind: 'step', wide, read: edges.length > 0 ? read : undefined };
    const possible = this.valuesIn(index);
    const sure = isSure(state);
    // A match that depends on its lookahead must be tried after each character of a loop.
    const loop = edges.find(({ target }) => target === index && (sure || !state.outcomes.length));
    const onward = edges.filter((edge) => edge !== loop);
    const mayBackUp = !sure || onward.some(({ target }) => !isSure(automaton.states[target]!));
    return [
      loop
        ? {
            kind: 'run',
            step,
            test: { kind: 'character', set: loop.set, possible, negated: false },
          }
        : step,
      ...(mayBackUp ? this.remember(index) : []),
      ...this.choose(
        onward,
        sure ? this.finish(index) : this.giveUp(this.fallbacks[index]!),
        difference(possible, loop?.set ?? []),
      ),
    ];
  }

  private readIn(state: number): Read {
    const takesNul = this.edges[state]!.some(({ set }) => set[0] === 0);
    return { decode: this.reads.decodes[state]!, takesNul };
  }

  private valuesIn(state: number): CharSet {
    return [END, this.reads.decodes[state] ? CODE_POINTS : this.input.encoding.units];
  }

  private choose(
    edges: readonly Edge[],
    otherwise: readonly Statement[],
    possible: CharSet,
    atStart = false,
  ): Statement[] {
    const ways = edges.map(({ set, target }) => {
      const state = this.input.automaton.states[target]!;
      const isLeaf = this.edges[target]!.length === 0 && isSure(state);
      return {
        set,
        body: isLeaf ? this.stateCode(target) : [goto(this.nodes[target]!)],
        common: atStart && state.outcomes[0]?.action.kind === 'skip',
      };
    });
    return branch(ways, otherwise, possible);
  }

  /** Notes the match that ends here. The best comes last, and overwrites the others. */
  private remember(state: number): Statement[] {
    const { outcomes } = this.input.automaton.states[state]!;
    return outcomes.toReversed().flatMap(({ action, lookahead }) => {
      const value = this.findings.get(action);
      const body: Statement[] = [{ kind: 'mark' }];
      if (value) body.push({ kind: 'assign', variable: 'found', value });
      return lookahead ? [{ kind: 'if', test: { kind: 'ahead', ...lookahead }, body }] : body;
    });
  }

  private finish(state: number): Statement[] {
    return this.input.automaton.states[state]!.outcomes.flatMap(({ action, lookahead }) => {
      const body = this.act(action);
      return lookahead ? [{ kind: 'if', test: { kind: 'ahead', ...lookahead }, body }] : body;
    });
  }

  private giveUp({ actions, watched }: Fallback): Statement[] {
    if (actions.size > 1) return [goto(this.backUp)];
    const [action] = actions;
    return action ? this.backUpTo(action, watched) : [goto(this.stray)];
  }

  private backUpTo(action: Action, watched: boolean): Statement[] {
    return [...retreat(watched, 'mark'), { kind: 'backUp' }, ...this.act(action)];
  }

  private act(action: Action): Statement[] {
    if (action.kind === 'skip') return [RESTART];
    if (action.kind === 'comment') return [{ kind: 'comment', action }, RESTART];
    const { terminal } = action;
    const hasKeywords = this.input.tables.some(({ host }) => host === terminal);
    return [{ kind: 'token', terminal, hasKeywords }];
  }
}

function goto(node: FlowNode): Statement {
  return { kind: 'goto', node };
}

function retreat(needed: boolean, to: 'mark' | 'start'): Statement[] {
  return needed ? [{ kind: 'retreat', to }] : [];
}
