import { isInSet, type Tables } from './tables.js';

/** The end of every rule. */
export const RETURN_PLACE = 0;
export const TOKEN = -1;
export const CALL = -2;

export interface SearchTables extends Tables {
  /**
   * Three numbers a place: `TOKEN`, a token and the next place; `CALL`, the rule's first place and
   * the next place; or a set, the place for a token in it and the place for any other.
   */
  links: readonly number[];
  /** Filled on demand: for each token, its fate from each place. */
  fates: (Uint8Array | undefined)[];
}

const TAKEN = 1;
const REFUSED = 2;
/** The rule ends before the token, so its caller decides. */
const PASSED = 3;

/** A parser's state: the place to go on at, above those of the callers. Equal states are one object. */
export class Stack {
  readonly place: number;
  readonly below: Stack;
  private above: Map<number, Stack> | undefined;

  constructor(place = RETURN_PLACE, below?: Stack) {
    this.place = place;
    this.below = below ?? this;
  }

  push(place: number): Stack {
    let top = (this.above ??= new Map()).get(place) as Stack | undefined;
    if (!top) this.above.set(place, (top = new Stack(place, this)));
    return top;
  }
}

/** The state after `token`, with no action run; the bottom of the stack if all rules end first. */
export function stepOver(
  tables: SearchTables,
  { place, below }: Stack,
  token: number,
): Stack | undefined {
  const { links } = tables;
  for (;;) {
    if (place === RETURN_PLACE) {
      if (below.below === below) return below;
      ({ place, below } = below);
      continue;
    }
    const kind = links[3 * place]!;
    const operand = links[3 * place + 1]!;
    const next = links[3 * place + 2]!;
    if (kind === TOKEN) return operand === token ? below.push(next) : undefined;
    if (kind === CALL && next !== RETURN_PLACE) below = below.push(next);
    place = kind === CALL || isInSet(tables, kind, token) ? operand : next;
  }
}

/** The state of a running parser. */
export function stackAt(
  { links }: SearchTables,
  place: number,
  sites: Int32Array,
  depth: number,
): Stack {
  let stack = new Stack();
  for (const site of sites.subarray(0, depth)) {
    const next = links[3 * site + 2]!;
    if (next !== RETURN_PLACE) stack = stack.push(next);
  }
  return stack.push(place);
}

/** Whether a running parser will take `token`. It allocates nothing, once it has seen the case. */
export function willTake(
  tables: SearchTables,
  token: number,
  place: number,
  sites: Int32Array,
  depth: number,
): boolean {
  const known = (tables.fates[token] ??= new Uint8Array(tables.restart.length));
  for (;;) {
    const fate = known[place] || (known[place] = fateOf(tables, token, place));
    if (fate !== PASSED) return fate === TAKEN;
    place = tables.links[3 * sites[--depth]! + 2]!;
  }
}

function fateOf(tables: SearchTables, token: number, place: number): number {
  const bottom = new Stack();
  const after = stepOver(tables, bottom.push(place), token);
  return after === bottom ? PASSED : after ? TAKEN : REFUSED;
}
