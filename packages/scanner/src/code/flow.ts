import {
  edgesOf,
  isSure,
  type Automaton,
  type Edge,
  type Outcome,
} from '../automaton/automaton.js';
import type { KeywordTable } from '../automaton/keywords.js';
import {
  CODE_POINTS,
  difference,
  intersection,
  single,
  union,
  type CharSet,
} from '../patterns/char-set.js';
import { isContextual, type Action } from '../rules/rule.js';
import { branch } from './branch.js';
import { findFallbacks, type Fallback } from './fallbacks.js';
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
  /** Whether the code skips the text of an action itself. Any other match is returned. */
  readonly skips: (action: Action) => boolean;
  /** The characters with which a pattern outside the automaton can start. */
  readonly contested: CharSet;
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
    const { lineStart } = this.input.automaton;
    const decode = this.reads.decodes[0]!;
    const takesNul = this.readIn(0).takesNul || this.readIn(lineStart).takesNul;
    const possible = this.valuesOf(decode);
    const blank = this.edges[0]!.find((edge) => this.onlySkips(edge));
    const blanks =
      blank && ({ kind: 'character', set: blank.set, possible, negated: false } as const);
    const body: Statement[] = [{ kind: 'begin', read: { decode, takesNul }, blanks }];
    if (this.findings.size > 0) {
      body.push({ kind: 'assign', variable: 'found', value: NOTHING_FOUND });
    }
    const others = this.edges[0]!.filter((edge) => edge !== blank);
    const left = difference(possible, blank?.set ?? []);
    body.push(...this.atLineStart(left), ...this.choose(others, [goto(this.stray)], left, true));
    return { entry: { label: 'start', body }, states: this.nodes };
  }

  /** Takes the characters that lead elsewhere at the start of a line. Only they pay for the test. */
  private atLineStart(possible: CharSet): Statement[] {
    const anchored = this.anchoredCharacters();
    if (anchored.length === 0) return [];
    const edges = this.edges[this.input.automaton.lineStart]!.map(({ set, target }) => ({
      set: intersection(set, anchored),
      target,
    })).filter(({ set }) => set.length > 0);
    const body = this.choose(edges, [goto(this.stray)], intersection(possible, anchored));
    const test = { kind: 'character', set: anchored, possible, negated: false } as const;
    return [{ kind: 'if', test, body: [{ kind: 'if', test: { kind: 'lineStart' }, body }] }];
  }

  private anchoredCharacters(): CharSet {
    const { alphabet, states, lineStart } = this.input.automaton;
    const differs = (letter: number): boolean =>
      states[0]!.next[letter] !== states[lineStart]!.next[letter];
    return union(alphabet.letters.filter((_, letter) => differs(letter)));
  }

  /** Whether the characters of an edge from the start are skipped, whatever follows them. */
  private onlySkips({ set, target }: Edge): boolean {
    const { automaton, encoding, skips, contested } = this.input;
    const state = automaton.states[target]!;
    const special = union([single(0), encoding.wide, contested, this.anchoredCharacters()]);
    return (
      isSure(state) &&
      state.outcomes.every(({ action }) => action.kind === 'skip' && skips(action)) &&
      this.edges[target]!.every(
        (edge) => edge.target === target && String(edge.set) === String(set),
      ) &&
      intersection(set, special).length === 0
    );
  }

  private stateCode(index: number): Statement[] {
    const { automaton, watched } = this.input;
    const state = automaton.states[index]!;
    const edges = this.edges[index]!;
    const read = { ...this.readIn(index), watch: watched.get(index) };
    const wide = this.reads.widelyEntered.has(index);
    const step: Step = { kind: 'step', wide, read: edges.length > 0 ? read : undefined };
    const possible = this.valuesOf(read.decode);
    const sure = isSure(state);
    // A match that depends on its lookahead must be tried after each character of a loop.
    const mayRun = sure || state.outcomes.every(({ lookahead }) => !lookahead);
    const loop = edges.find(({ target }) => target === index && mayRun);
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

  private valuesOf(decode: boolean): CharSet {
    return [END, decode ? CODE_POINTS : this.input.encoding.units];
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
    return outcomes.toReversed().flatMap((outcome) => {
      const value = this.findings.get(outcome.action);
      const body: Statement[] = [{ kind: 'mark' }];
      if (value) body.push({ kind: 'assign', variable: 'found', value });
      return provided(outcome, body);
    });
  }

  private finish(state: number): Statement[] {
    return this.input.automaton.states[state]!.outcomes.flatMap((outcome) =>
      provided(outcome, this.act(outcome.action)),
    );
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
    const { skips, tables, contested } = this.input;
    // Where other patterns compete, even skipped text may lose to them.
    if (!skips(action) || contested.length > 0) {
      return [{ kind: 'token', action, keywords: tables.find(({ host }) => host === action) }];
    }
    return action.kind === 'comment' ? [{ kind: 'comment', action }, RESTART] : [RESTART];
  }
}

/** Runs `body` if the conditions of an outcome hold. The parser is asked last, as that is dearest. */
function provided({ action, lookahead }: Outcome, body: Statement[]): Statement[] {
  if (isContextual(action)) {
    body = [{ kind: 'if', test: { kind: 'admits', terminal: action.terminal }, body }];
  }
  return lookahead ? [{ kind: 'if', test: { kind: 'ahead', ...lookahead }, body }] : body;
}

function goto(node: FlowNode): Statement {
  return { kind: 'goto', node };
}

function retreat(needed: boolean, to: 'mark' | 'start'): Statement[] {
  return needed ? [{ kind: 'retreat', to }] : [];
}
