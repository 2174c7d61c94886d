import {
  END,
  groupBy,
  isName,
  nullableNames,
  onceForEach,
  productions,
  withoutEnd,
} from './productions.js';

/** A place is a production with a dot in it. The place after it has the next number. */
const tablesOf = onceForEach((grammar) => {
  const all = withoutEnd(productions(grammar));
  const places = all.flatMap((production) =>
    production.map((_, dot) => ({ name: production[0], dot, next: production[dot + 1] })),
  );
  const openings = [...places.keys()].filter((place) => places[place].dot === 0);
  return {
    places,
    openings: groupBy(openings, (place) => places[place].name),
    nullable: nullableNames(all),
  };
});

const FINISHED = 1;

/**
 * Earley's recogniser. `at` is the length of the longest prefix that can start a sentence, and
 * `expected` the sorted tokens that can follow that prefix.
 */
export function recognise(grammar, tokens) {
  const { places, openings, nullable } = tablesOf(grammar);
  // For each position, the items that wait for each symbol. An item is an origin and a place.
  const charts = [];
  for (let at = 0, items = new Set([0]); ; at++) {
    const waiting = new Map();
    charts.push(waiting);
    for (const item of items) {
      const { name, next } = places[item % places.length];
      if (next === undefined) {
        const callers = charts[Math.floor(item / places.length)].get(name) ?? [];
        for (const caller of callers) items.add(caller + 1);
        continue;
      }
      if (!waiting.has(next)) {
        waiting.set(next, []);
        for (const place of openings.get(next) ?? []) items.add(at * places.length + place);
      }
      waiting.get(next).push(item);
      // An empty match may have been completed before this item came to wait for it.
      if (nullable.has(next)) items.add(item + 1);
    }
    if (waiting.has(tokens[at])) {
      items = new Set(waiting.get(tokens[at]).map((item) => item + 1));
      continue;
    }
    const complete = items.has(FINISHED);
    const expected = [...waiting.keys()].filter((symbol) => !isName(symbol));
    if (complete) expected.push(END);
    return { accepted: complete && at === tokens.length, at, expected: expected.sort() };
  }
}
