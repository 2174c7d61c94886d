/** Bounds on a scanner, far above real use. Past one, it is refused rather than left to stall. */
export const SCANNER_LIMITS = {
  /** Groups open at once in a pattern. Walks over a pattern are recursive. */
  nesting: 100,
  /** The numbers in `{n,m}`. Each repeat is a copy. */
  repetition: 1000,
  /** The parts of all patterns together, once repetitions are written out. */
  size: 100_000,
  /** The characters of all literals and comment brackets together. */
  literalText: 100_000,
  /** States of the automaton, beyond one for each character of a literal. */
  states: 10_000,
  /** Steps taken to build the automaton. A few states can be costly, if each is a large set. */
  steps: 20_000_000,
} as const;
