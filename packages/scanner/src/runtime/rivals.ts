import type { Driver, RivalsPart } from './driver.js';
import { Matcher } from './matcher.js';
import type { PatternProgram } from './pattern-program.js';
import { phraseEnd } from './phrases.js';
import { isAmong } from './sets.js';

/** The limit on work for one text: some steps, and some more for each of its units. */
export const MOST_STEPS = 20000000;
export const MOST_STEPS_PER_UNIT = 32;

/** Lets the patterns that are no part of the automaton compete with its match. */
export class Rivals implements RivalsPart {
  private readonly driver: Driver;
  private readonly byMode: readonly (readonly Matcher[])[];
  /** By ASCII character: 1 if no rival starts with it, 2 if one may, 0 until that is known. */
  private readonly starts = new Uint8Array(128);

  constructor(driver: Driver, programs: readonly (readonly PatternProgram[])[]) {
    const { text } = driver;
    const budget = { steps: MOST_STEPS + MOST_STEPS_PER_UNIT * text.length };
    this.driver = driver;
    this.byMode = programs.map((mode) => mode.map((program) => new Matcher(program, text, budget)));
  }

  /** The action that wins at the driver's `start`, or -1 past the limit on work. */
  contest(mode: number, action: number): number {
    const { text, start } = this.driver;
    if (start === text.length) return action;
    const c = text.charCodeAt(start);
    return c < 128 && (this.starts[c] || this.learn(c)) === 1 ? action : this.run(mode, action);
  }

  private learn(c: number): number {
    const mayStart = ({ program }: Matcher): boolean => isAmong(program.opening[0] ?? [0], c);
    return (this.starts[c] = this.byMode.some((matchers) => matchers.some(mayStart)) ? 2 : 1);
  }

  private run(mode: number, action: number): number {
    const { driver } = this;
    const { text, start } = driver;
    for (const matcher of this.byMode[mode]!) {
      const { opening, contextual, action: own } = matcher.program;
      if (opening.length > 0 && phraseEnd(text, start, opening) === 0) continue;
      if (contextual !== 0 && !driver.mayTake(contextual)) continue;
      const end = matcher.match(start);
      if (end < 0) return -1;
      if (end === 0 || (action !== 0 && (end < driver.end || (end === driver.end && action < own))))
        continue;
      action = own;
      driver.end = end;
    }
    return action;
  }
}
