import type { CharacterSets } from './phrases.js';

// An instruction is three numbers: one of these operations, an operand, and the next instruction.

/** Takes a character that passes the test. */
export const READ = 0;
/** Goes on only if the next character passes the test. */
export const PEEK = 1;
/** Tries the operand first, and then the next instruction. */
export const FORK = 2;
/** Marks the way as one that an earlier match drops. */
export const LAZY = 3;
export const MATCH = 4;
export const CALL = 5;
export const RETURN = 6;
/** The two ends of the group whose number is the operand. */
export const OPEN = 7;
export const CLOSE = 8;
/** Takes the text of a group once more. */
export const AGAIN = 9;
export const AGAIN_IN_ANY_CASE = 10;
export const LINE_START = 11;
/** The operand is the number of a phrase. */
export const AHEAD = 12;
export const NOT_AHEAD = 13;

/** A pattern that recurs or refers back, which no finite automaton can match. */
export interface PatternProgram {
  readonly action: number;
  /** Its token if that is contextual, else 0. */
  readonly contextual: number;
  /** What every match starts with, and ends with. */
  readonly opening: CharacterSets;
  readonly closing: CharacterSets;
  readonly entry: number;
  readonly code: readonly number[];
  /** Characters that no test tells apart are one letter. From each bound on, they are this one. */
  readonly bounds: readonly number[];
  readonly letters: readonly number[];
  /** The number of letters. The last stands for the end of the text. */
  readonly width: number;
  /** By test and letter: 1 if it passes. */
  readonly passes: readonly number[];
  readonly phrases: readonly CharacterSets[];
}
