import { END, isName, nullableNames, productions, productiveNames } from './productions.js';

/**
 * Nullable, FIRST and FOLLOW by the textbook's iteration, keyed by `#rule`, for a grammar without
 * `%eof`. The sets are masks while they grow, since drawing one grammar asks for them many times.
 */
export function textbookSets(grammar, all = productions(grammar)) {
  const nullable = nullableNames(all);
  const [first, follow] = [new Map(), new Map()];
  const tokens = [END];
  for (const production of all) {
    for (const symbol of production) {
      if (first.has(symbol)) continue;
      first.set(symbol, isName(symbol) ? 0n : 1n << BigInt(tokens.push(symbol) - 1));
      follow.set(symbol, symbol === '#' ? 1n : 0n);
    }
  }
  let changed = true;
  const add = (sets, symbol, members) => {
    const grown = sets.get(symbol) | members;
    if (grown !== sets.get(symbol)) changed = !!sets.set(symbol, grown);
  };
  /** Walks a production from its end. Gives what can come first, if `after` comes behind it. */
  const firstOf = (production, after, visit) => {
    for (let at = production.length - 1; at > 0; at--) {
      const symbol = production[at];
      visit?.(symbol, after);
      after = nullable.has(symbol) ? after | first.get(symbol) : first.get(symbol);
    }
    return after;
  };
  const untilSettled = (order, update) => {
    for (changed = true; changed;) {
      changed = false;
      order.forEach(update);
    }
  };
  untilSettled(all.toReversed(), (each) => add(first, each[0], firstOf(each, 0n)));
  untilSettled(all, (each) =>
    firstOf(each, follow.get(each[0]), (symbol, after) => add(follow, symbol, after)),
  );

  const taken = new Map();
  const isLL1 = all.every((production) => {
    const before = taken.get(production[0]) ?? 0n;
    const directors = firstOf(production, follow.get(production[0]));
    taken.set(production[0], before | directors);
    return (before & directors) === 0n;
  });
  const members = (mask) => new Set(tokens.filter((_, bit) => (mask >> BigInt(bit)) & 1n));
  const listed = (sets) => new Map([...sets].map(([symbol, mask]) => [symbol, members(mask)]));
  return {
    nullable,
    isLL1,
    get first() {
      return listed(first);
    },
    get follow() {
      return listed(follow);
    },
    get allProductive() {
      return productiveNames(all).size === [...first.keys()].filter(isName).length;
    },
  };
}
