// For Ellkit's own packages. It may change in any release.
export { observedInterpreter, type InterpretResult } from '../interpreter/interpreter.js';
export { decisionReports, LookaheadProfile, printDecisions } from '../views/decisions.js';
