// The automaton before it is minimised, whose states still know their rules.
import type { Rule } from '../rules/rule.js';
import type { Automaton, Outcome, State } from './automaton.js';

/** An outcome that still knows which rule it comes from. */
export interface Match extends Outcome {
  readonly rule: Rule;
}

export interface SubsetState extends State {
  readonly outcomes: readonly Match[];
  /** All that end here, in order of priority, including those that can never count. */
  readonly matches: readonly Match[];
}

export interface SubsetAutomaton extends Automaton {
  readonly states: readonly SubsetState[];
}
