/** Bounds on a scanner, far above real use. Past one, it is refused rather than left to stall. */
export const SCANNER_LIMITS = {
  /** Groups open at once in a pattern. Walks over a pattern are recursive. */
  nesting: 100,
  /** Groups, sequences and repetitions within each other, counting through named parts. */
  depth: 600,
  /** The numbers in `{n,m}`. Each repeat is a copy. */
  repetition: 1000,
  /** The parts of all patterns together, once repetitions and named parts are written out. */
  size: 500_000,
  /** The characters of all literals and comment brackets together. */
  literalText: 100_000,
  /** The run-time keeps the number of a mode in twelve bits. */
  modes: 4096,
  /** States of a mode's automaton, beyond one for each character of a literal or keyword. */
  states: 20_000,
  /** Steps taken to build an automaton. A few states can be costly, if each is a large set. */
  steps: 60_000_000,
} as const;
