import type { CharacterSets } from './phrases.js';

// An instruction is three numbers: one of these operations, an operand, and the next instruction.

/** Takes a character that passes the test. */
export const OP_READ = 0;
/** Goes on only if the next character passes the test. */
export const OP_PEEK = 1;
/** Tries the operand first, and then the next instruction. */
export const OP_FORK = 2;
/** Marks the way as one that an earlier match drops. */
export const OP_LAZY = 3;
export const OP_MATCH = 4;
export const OP_CALL = 5;
export const OP_RETURN = 6;
/** The two ends of the group whose number is the operand. */
export const OP_OPEN = 7;
export const OP_CLOSE = 8;
/** Takes the text of a group once more. */
export const OP_AGAIN = 9;
export const OP_AGAIN_IN_ANY_CASE = 10;
export const OP_LINE_START = 11;
/** The operand is the number of a phrase. */
export const OP_AHEAD = 12;
export const OP_NOT_AHEAD = 13;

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
