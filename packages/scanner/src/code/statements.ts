// The scanner as code, in no language yet. It works on a cursor, the character `c` at the cursor,
// a `mark` and the match `found` there to back up to, and a `state` for dispatchers.
import type { Terminal } from '@ellkit/core/internal';
import type { KeywordTable } from '../automaton/keywords.js';
import type { CharSet } from '../patterns/char-set.js';
import type { Lookahead } from '../patterns/regular.js';
import type { Action, CommentAction } from '../rules/rule.js';

/** The value of `c` past the end of the input. */
export const END = -1;

export interface CharacterTest {
  readonly kind: 'character';
  readonly set: CharSet;
  /** The values that `c` can still have here. */
  readonly possible: CharSet;
  readonly negated: boolean;
}

export type Test =
  | CharacterTest
  | ({ readonly kind: 'ahead' } & Lookahead)
  | { readonly kind: 'lineStart' }
  | { readonly kind: 'admits'; readonly terminal: Terminal };

export interface Read {
  /** Whether `c` must be a whole code point, rather than one unit of the encoding. */
  readonly decode: boolean;
  /** Whether NUL has to be told from the end of the input. */
  readonly takesNul: boolean;
  /** The state's number, if it is watched for repeated failure. */
  readonly watch?: number;
}

/** Moves the cursor past `c`, and reads the next `c` if one is needed. */
export interface Step {
  readonly kind: 'step';
  /** Whether `c` may take several units. */
  readonly wide: boolean;
  readonly read?: Read;
}

export interface Case {
  readonly values: readonly number[];
  /** Ends in a jump. */
  readonly body: readonly Statement[];
}

export type Variable = 'c' | 'found' | 'state';

/** An edge of the flow graph. None is left once the graph is structured. */
export interface Goto {
  readonly kind: 'goto';
  node: FlowNode;
  /** What to tell `node`, if that is a dispatcher. */
  state?: number;
}

export interface FlowNode {
  readonly label: string;
  /** Ends in a jump on every path. */
  readonly body: readonly Statement[];
}

export type Statement =
  | Step
  | Goto
  /** Steps once, and again while the test holds. */
  | { readonly kind: 'run'; readonly step: Step; readonly test: CharacterTest }
  | { readonly kind: 'if'; readonly test: Test; readonly body: readonly Statement[] }
  /** Goes on with the next statement if no case fits. */
  | { readonly kind: 'switch'; readonly subject: Variable; readonly cases: readonly Case[] }
  | { readonly kind: 'block' | 'loop'; readonly label: string; readonly body: readonly Statement[] }
  | { readonly kind: 'break' | 'continue'; readonly label: string }
  | { readonly kind: 'assign'; readonly variable: Variable; readonly value: number }
  /** Steps over any `blanks`. Then leaves at the end of the input, or starts a token at `c`. */
  | { readonly kind: 'begin'; readonly read: Read; readonly blanks?: CharacterTest }
  | { readonly kind: 'mark' | 'backUp' }
  /** Records a failure that went through a watched state. */
  | { readonly kind: 'retreat'; readonly to: 'mark' | 'start' }
  /** Returns the match that ends at the cursor, or the keyword that it spells. */
  | { readonly kind: 'token'; readonly action: Action; readonly keywords?: KeywordTable }
  /** Moves the cursor past a comment, or reports that it is not closed. */
  | { readonly kind: 'comment'; readonly action: CommentAction }
  /** Moves the cursor past characters that start no token, and reports them. */
  | { readonly kind: 'reject' };

/** The label of the loop around the whole scanner. */
export const SCAN = 'scan';

export function bodiesOf(statement: Statement): (readonly Statement[])[] {
  if (statement.kind === 'switch') return statement.cases.map(({ body }) => body);
  return 'body' in statement ? [statement.body] : [];
}

/** All statements, at any depth. */
export function flatten(body: readonly Statement[], found: Statement[] = []): Statement[] {
  for (const statement of body) {
    found.push(statement);
    for (const inner of bodiesOf(statement)) flatten(inner, found);
  }
  return found;
}

export function gotosOf(node: FlowNode): Goto[] {
  return flatten(node.body).filter((statement) => statement.kind === 'goto');
}

export function depthOf(body: readonly Statement[]): number {
  return body.flatMap(bodiesOf).reduce((most, inner) => Math.max(most, 1 + depthOf(inner)), 0);
}
