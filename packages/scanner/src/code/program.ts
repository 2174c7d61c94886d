import { watchedStates } from '../automaton/watch.js';
import type { Scanner } from '../build.js';
import { dispatch, makeReducible, reachableFrom } from './dispatch.js';
import { flowGraph } from './flow.js';
import { extractKeywords, type KeywordTable } from './keywords.js';
import type { Encoding } from './reads.js';
import { depthOf, SCAN, type Statement } from './statements.js';
import { loop, structure } from './structure.js';

/** All that a target has to print. */
export interface Program {
  readonly body: readonly Statement[];
  readonly tables: readonly KeywordTable[];
  readonly watchedStates: number;
}

// Beyond these, compilers run out of stack, and one flat switch is used instead.
const MOST_STATES = 500;
const MOST_DEPTH = 60;

export function scannerProgram(scanner: Scanner, encoding: Encoding): Program {
  const { automaton, tables } = extractKeywords(scanner);
  const watched = watchedStates(automaton);
  const graph = (): ReturnType<typeof flowGraph> =>
    flowGraph({ automaton, tables, watched, encoding });
  const nested = (): Statement[] => {
    const { entry } = graph();
    makeReducible(entry);
    return structure(entry);
  };
  const flat = (): Statement[] => {
    const { entry, states } = graph();
    const reachable = new Set(reachableFrom(entry));
    const targets = states.filter((node) => reachable.has(node));
    if (targets.length > 0) dispatch(entry, targets);
    return structure(entry);
  };
  let body = automaton.states.length <= MOST_STATES ? nested() : undefined;
  if (!body || depthOf(body) > MOST_DEPTH) body = flat();
  return { body: [loop(SCAN, body)], tables, watchedStates: watched.size };
}
