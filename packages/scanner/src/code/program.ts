import { watchedStates } from '../automaton/watch.js';
import type { Scanner } from '../build.js';
import { makeReducible, makeShallow } from './dispatch.js';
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

// Beyond these, fully structured code could overflow a compiler's stack.
const MOST_STATES = 500;
const MOST_DEPTH = 60;

export function scannerProgram(scanner: Scanner, encoding: Encoding): Program {
  const { automaton, tables } = extractKeywords(scanner);
  const watched = watchedStates(automaton);
  const structured = (prepare: typeof makeShallow): Statement[] => {
    const { entry, states } = flowGraph({ automaton, tables, watched, encoding });
    prepare(entry, states);
    return structure(entry);
  };
  let body = automaton.states.length <= MOST_STATES ? structured(makeReducible) : undefined;
  if (!body || depthOf(body) > MOST_DEPTH) body = structured(makeShallow);
  return { body: [loop(SCAN, body)], tables, watchedStates: watched.size };
}
