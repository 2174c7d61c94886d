import { END, groupBy, isAction, isName, nullableNames } from './productions.js';

function reachOver(calls) {
  const callsFrom = groupBy(calls, ({ from }) => from);
  const known = new Map();
  return (start, goal) => {
    if (!known.has(start)) {
      const reached = new Set([start]);
      for (const name of reached) for (const { to } of callsFrom.get(name) ?? []) reached.add(to);
      known.set(start, reached);
    }
    return known.get(start).has(goal);
  };
}

/**
 * The calls before any token that lead back to their caller, in productions with actions.
 * `isHidden`: something stands before one. `takesNoToken`: a name derives just itself, which is
 * also how a repetition of something empty shows.
 */
export function leftRecursionIn(all) {
  const nullable = nullableNames(all);
  const canBeEmpty = (symbol) => nullable.has(symbol) || isAction(symbol) || symbol === END;
  const leading = [];
  for (const production of all) {
    for (let at = 1; at < production.length; at++) {
      const to = production[at];
      if (isName(to)) leading.push({ from: production[0], to, production, at });
      if (!canBeEmpty(to)) break;
    }
  }
  const inCycles = (calls) => {
    const reaches = reachOver(calls);
    return calls.filter(({ from, to }) => reaches(to, from));
  };
  const calls = inCycles(leading);
  const alone = calls.filter(({ production, at }) => production.slice(at + 1).every(canBeEmpty));
  return {
    calls,
    isHidden: calls.some(({ at }) => at > 1),
    takesNoToken: inCycles(alone).length > 0,
  };
}
