import type { Mode } from '../automaton/mode.js';
import { EVERYTHING, union } from '../patterns/char-set.js';
import type { Action } from '../rules/rule.js';
import { makeReducible, makeShallow } from './dispatch.js';
import { flowGraph } from './flow.js';
import type { Encoding } from './reads.js';
import { depthOf, flatten, SCAN, type Statement } from './statements.js';
import { loop, structure } from './structure.js';

/** The code of one mode. */
export interface Program {
  readonly body: readonly Statement[];
  /** The variables that it uses. Compilers object to unused ones. */
  readonly locals: readonly ('mark' | 'found' | 'state')[];
  readonly has: (kind: Statement['kind']) => boolean;
}

// Beyond these, fully structured code could overflow a compiler's stack.
export const MOST_STATES = 500;
const MOST_DEPTH = 60;

export function modeProgram(
  { automaton, tables, programs }: Mode,
  watched: ReadonlyMap<number, number>,
  encoding: Encoding,
  skips: (action: Action) => boolean,
): Program {
  const contested = union(programs.map(({ opening }) => opening[0] ?? EVERYTHING));
  const structured = (prepare: typeof makeShallow): Statement[] => {
    const { entry, states } = flowGraph({ automaton, tables, watched, encoding, skips, contested });
    prepare(entry, states);
    return structure(entry);
  };
  let body = automaton.states.length <= MOST_STATES ? structured(makeReducible) : undefined;
  if (!body || depthOf(body) > MOST_DEPTH) body = structured(makeShallow);

  const statements = flatten(body);
  const has = (kind: Statement['kind']): boolean => statements.some((each) => each.kind === kind);
  const switchesOn = (variable: string): boolean =>
    statements.some((each) => each.kind === 'switch' && each.subject === variable);
  const locals = (['mark', 'found', 'state'] as const).filter((local) =>
    local === 'mark' ? has('mark') : switchesOn(local),
  );
  return { body: [loop(SCAN, body)], locals, has };
}
