// The parse that a depth-first search with unlimited backtracking finds first.
//
// What can follow a match depends only on where it ends. So the search keeps, for a symbol at a
// position, the first match for each end, in the order found. That is exact and takes polynomial time.
import { leftRecursionIn } from './left-recursion.js';
import { END, groupBy, isAction, isName, onceForEach, productions } from './productions.js';

const tablesOf = onceForEach((grammar) => {
  const all = productions(grammar, { actions: true });
  const { calls, isHidden, takesNoToken } = leftRecursionIn(all);
  if (isHidden || takesNoToken) throw new Error('a depth-first search would not end');
  const recursive = calls.map(({ production }) => production);
  return {
    ways: groupBy(all, ([name]) => name),
    growths: groupBy(recursive, ([, first]) => first),
    recursive: new Set(recursive),
    directlyRecursive: new Set(calls.flatMap(({ from, to }) => (from === to ? from : []))),
  };
});

function firstForEachEnd(matches) {
  const ends = new Set();
  return matches.filter(({ end }) => !ends.has(end) && ends.add(end));
}

/** A bracket makes no node of its own. */
const asNode = (name, { end, items }) => ({
  end,
  items: /^#\d/.test(name) ? items : [{ rule: name.slice(1), items }],
});

function search({ ways, growths, recursive, directlyRecursive }, tokens) {
  const known = new Map();

  function matchSymbol(symbol, at, isOperand) {
    if (isAction(symbol)) return [{ end: at, items: [symbol] }];
    if (symbol === END) return at === tokens.length ? [{ end: at, items: [] }] : [];
    if (!isName(symbol))
      return tokens[at] === symbol ? [{ end: at + 1, items: [{ token: symbol, at }] }] : [];
    const key = `${symbol} ${at} ${isOperand}`;
    if (!known.has(key)) known.set(key, firstForEachEnd(matchName(symbol, at, isOperand)));
    return known.get(key);
  }

  /** Goes on from the match `before` with the symbols of a production, from the given one. */
  function matchRest(production, from, before) {
    const [name, first] = production;
    const last = production.findLastIndex((symbol) => !isAction(symbol));
    // Levels apply to direct recursion only.
    const isRanked = directlyRecursive.has(name) && (!recursive.has(production) || first === name);
    let matches = [before];
    for (let at = from; at < production.length; at++) {
      const isOperand = at === last && production[at] === name && isRanked;
      const longer = matches.flatMap(({ end, items }) =>
        matchSymbol(production[at], end, isOperand).map((next) => ({
          end: next.end,
          items: [...items, ...next.items],
        })),
      );
      matches = firstForEachEnd(longer);
    }
    return matches.map((match) => asNode(name, match));
  }

  /** The ways into a name that are not left-recursive, as a descent meets them. */
  function seedsOf(name, entered = new Set()) {
    if (entered.has(name)) return [];
    entered.add(name);
    const own = ways.get(name) ?? [];
    return own.flatMap((way) => (recursive.has(way) ? seedsOf(way[1], entered) : [way]));
  }

  function matchName(goal, at, isOperand) {
    const [found, tried] = [[], new Set()];
    const grow = (production, match) => {
      const [name, first] = production;
      // An operator without a level binds to the left, so its right operand grows by no other.
      if (isOperand && name === goal && first === goal) return;
      const key = `${name} ${match.end}`;
      if (tried.has(key)) return;
      tried.add(key);
      for (const growth of growths.get(name) ?? [])
        for (const grown of matchRest(growth, 2, match)) grow(growth, grown);
      if (name === goal) found.push(match);
    };
    for (const seed of seedsOf(goal))
      for (const match of matchRest(seed, 1, { end: at, items: [] })) grow(seed, match);
    return found;
  }

  const start = ways.get('#')[0][1];
  return matchSymbol(start, 0, false).find(({ end }) => end === tokens.length);
}

/**
 * `{ actions, tree }`, or nothing if the tokens are no sentence. A node is `{ rule, children }`
 * and a leaf `{ token, at }`. In left recursion the earliest seed that can complete is taken, then
 * the earliest growth in the order of the text; growing comes before stopping.
 */
export function firstParse(grammar, tokens) {
  const match = search(tablesOf(grammar), tokens);
  if (!match) return undefined;
  const actions = [];
  const nodesOf = (items) =>
    items.flatMap((item) => {
      if (item.rule) return { rule: item.rule, children: nodesOf(item.items) };
      if (item.token) return item;
      actions.push(item);
      return [];
    });
  const [tree] = nodesOf(match.items);
  return { actions, tree };
}

/** A tree of `firstParse` or of ell as one line, such as `ra(a rb() c)`, to compare the two. */
export const shapeOf = (node) =>
  node.rule ? `${node.rule}(${node.children.map(shapeOf).join(' ')})` : (node.text ?? node.token);
