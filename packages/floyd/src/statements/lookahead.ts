import { tokensIn, unionOf } from '@ellkit/core/internal';
import { obtain } from '../collections.js';
import { Continuations, LONGEST_LOOKAHEAD, type Search } from './continuations.js';
import { isTestedStatement } from './groups.js';
import type { Bar, Group, Lookahead, Rivals, Statement } from './model.js';
import { nextTokenFinder } from './next-tokens.js';

/** Two statements that no lookahead tells apart. */
export interface Preclusion {
  readonly group: Group;
  readonly first: Statement;
  readonly second: Statement;
  /** Strings that can follow both: one for each token that such a string can start with. */
  readonly shared: readonly (readonly number[])[];
}

/** Enough to show what a preclusion is about. Each further string costs a search. */
const MOST_SHARED = 4;

/** A grammar that is refused anyway is searched for more faults only up to this effort. */
const MOST_EFFORT = 2_000_000;

/** Gives lookahead to the statements that need it. Type a subgroups may be split further for it. */
export function addLookahead(
  groups: readonly Group[],
  bars: readonly Bar[],
): { groups: Group[]; preclusions: Preclusion[]; isCutShort: boolean } {
  const search: Search = { nextTokens: nextTokenFinder(bars), effort: 0 };
  const preclusions: Preclusion[] = [];
  const decided: Group[] = [];
  for (const group of groups) {
    if (preclusions.length === 0) search.effort = 0;
    if (search.effort > MOST_EFFORT) return { groups: decided, preclusions, isCutShort: true };
    const found = group.rivals.flatMap((rivals) => decide(group, rivals, search));
    const parts = found.length > 0 && group.kind === 'Nta' && splitByBar(group, search);
    for (const part of parts || [group]) decided.push(part);
    for (const preclusion of parts ? [] : found) preclusions.push(preclusion);
  }
  return { groups: decided, preclusions, isCutShort: false };
}

/** Bars with the same productions may still differ in what follows them. */
function splitByBar(group: Group, search: Search): Group[] | undefined {
  const { statements } = group.rivals[0]!;
  const parts = new Map<string, Group>();
  const partOf = new Map<Bar, Group>();
  for (const bar of statements[0]!.contexts) {
    const own = statements.map(({ descriptors, effect }): Statement => {
      return { descriptors, effect, contexts: new Set([bar]) };
    });
    const rivals: Rivals = { statements: own };
    if (decide(group, rivals, search).length > 0) return undefined;
    const key = JSON.stringify(
      [rivals.allowed, own.map(({ lookahead }) => lookahead)],
      (_, value) => (typeof value === 'bigint' ? value.toString(36) : value),
    );
    const part = obtain(parts, key, () => ({ ...group, rivals: [rivals] }));
    for (const { contexts } of part.rivals[0]!.statements) contexts.add(bar);
    partOf.set(bar, part);
  }
  for (const [bar, part] of partOf) bar.transfers.set(group.symbol!, part);
  return [...parts.values()];
}

/** Each statement gets just enough lookahead to tell it from those after it. */
function decide(group: Group, rivals: Rivals, search: Search): Preclusion[] {
  const { statements } = rivals;
  if (statements.length < 2) return [];
  const tokens = statements.map(({ descriptors, contexts }) =>
    search.nextTokens(descriptors, contexts),
  );
  const allowed = (rivals.allowed = unionOf(tokens));
  const unfolded = new Map<Statement, Continuations>();
  const continuations = (statement: Statement): Continuations =>
    obtain(unfolded, statement, () => Continuations.of(statement, search));

  return statements.flatMap((first, rank): Preclusion[] => {
    const own = tokens[rank]!;
    const isLast = rank === statements.length - 1;
    if (isTestedStatement(first) || isLast) {
      // What a failed test passes on need not suit the last statement.
      const isNeeded = own !== allowed && isTestedStatement(statements[0]!);
      if (isNeeded) first.lookahead = { ends: own, branches: [] };
      return [];
    }
    const close = statements.filter((_, at) => at > rank && (tokens[at]! & own) !== 0n);
    if (close.length === 0) {
      first.lookahead = { ends: own, branches: [] };
      return [];
    }
    for (const second of close) {
      const shared = sharedStrings(continuations(first), continuations(second));
      if (shared.length > 0) return [{ group, first, second, shared }];
    }
    first.lookahead = separate(continuations(first), close.map(continuations));
    return [];
  });
}

function sharedStrings(a: Continuations, b: Continuations): number[][] {
  const strings: number[][] = [];
  for (const token of tokensIn(a.tokens & b.tokens)) {
    const string = sharedString(a, b, token, LONGEST_LOOKAHEAD);
    if (string && strings.push(string) === MOST_SHARED) break;
  }
  return strings;
}

/** A string that starts with `token`, can follow both, and has `length` or ends the input. */
function sharedString(
  a: Continuations,
  b: Continuations,
  token: number,
  length: number,
): number[] | undefined {
  if (length === 1 || token === 0) return [token];
  const [restOfA, restOfB] = [a.after(token), b.after(token)];
  for (const next of tokensIn(restOfA.tokens & restOfB.tokens)) {
    const rest = sharedString(restOfA, restOfB, next, length - 1);
    if (rest) return [token, ...rest];
  }
  return undefined;
}

/** The strings of `own`, each cut off where it parts from all `others`. It shares none in full. */
function separate(own: Continuations, others: readonly Continuations[]): Lookahead {
  const contested = own.tokens & unionOf(others.map(({ tokens }) => tokens));
  return {
    ends: own.tokens & ~contested,
    branches: tokensIn(contested).map((token) => [
      token,
      separate(
        own.after(token),
        others.map((other) => other.after(token)),
      ),
    ]),
  };
}
