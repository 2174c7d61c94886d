import { tokensOf } from '../parts.js';

/** The end of input, both among expected tokens and as the symbol for `%eof`. */
export const END = '<EOF>';

export const isName = (symbol) => symbol[0] === '#';
export const isAction = (symbol) => typeof symbol === 'number';

/**
 * Plain productions, `[name, ...symbols]`, in the order of the text, those of one name in the order
 * in which a parser tries them. `#` is the start, `#rule` a rule, and `#7` a bracket.
 */
export function productions(grammar, { actions = false } = {}) {
  const all = [['#', `#${Object.keys(grammar)[0]}`]];
  let [brackets, tokens] = [0];
  const add = (name, parts) => {
    for (const part of parts) {
      const production = [name];
      all.push(production);
      production.push(...flat(part));
    }
    return [name];
  };
  const bracket = (ways) => {
    const name = brackets++;
    return add(`#${name}`, ways({ call: String(name) }));
  };
  const flat = (part) => {
    const orLeave = (way) => (part.lazy ? [{ sequence: [] }, way] : [way, { sequence: [] }]);
    if (part.token) return [part.token];
    if (part.call) return [`#${part.call}`];
    if (part.action) return actions ? [part.action] : [];
    if (part.eof) return [END];
    if (part.sequence) return part.sequence.flatMap(flat);
    if (part.choice) return bracket(() => part.choice);
    if (part.option) return bracket(() => orLeave(part.option));
    if (part.star) return bracket((self) => orLeave({ sequence: [part.star, self] }));
    if (part.plus) return [...flat(part.plus), ...flat({ star: part.plus, lazy: part.lazy })];
    if (part.list)
      return [...flat(part.list), ...flat({ star: { sequence: [part.separator, part.list] } })];
    const others = (tokens ??= tokensOf(grammar)).filter((token) => !part.not.includes(token));
    return bracket(() => others.map((token) => ({ token })));
  };
  for (const [name, body] of Object.entries(grammar)) add(`#${name}`, body.choice ?? [body]);
  return all;
}

/** The names that derive some text of nothing but the terminals that `allows` picks. */
function namesDeriving(all, allows) {
  const found = new Set();
  const holds = (symbol, at) => at === 0 || (isName(symbol) ? found.has(symbol) : allows(symbol));
  for (let size = -1; size !== found.size;) {
    size = found.size;
    for (const each of all.toReversed()) {
      if (!found.has(each[0]) && each.every(holds)) found.add(each[0]);
    }
  }
  return found;
}

export const productiveNames = (all) => namesDeriving(all, () => true);
export const nullableNames = (all) => namesDeriving(all, (each) => each === END || isAction(each));

/**
 * The same language without `%eof`, and without the productions that lead to no sentence. Each name
 * gets two variants: `:last` ends where the input does, and `:after` starts there.
 */
export function withoutEnd(all) {
  if (!all.some((production) => production.includes(END))) return all;
  const variant = (kind) => (symbol) => {
    if (isName(symbol)) return kind === 'within' ? symbol : `${symbol}:${kind}`;
    if (symbol === END) return kind === 'within' ? '#impossible' : [];
    return kind === 'after' ? '#impossible' : symbol;
  };
  const [within, last, after] = ['within', 'last', 'after'].map(variant);
  const variants = all
    .slice(1)
    .flatMap(([name, ...symbols]) => [
      [name, ...symbols.flatMap(within)],
      [after(name), ...symbols.flatMap(after)],
      ...(symbols.length === 0 ? [[last(name)]] : []),
      ...symbols.map((symbol, at) =>
        [
          last(name),
          symbols.slice(0, at).flatMap(within),
          last(symbol),
          symbols.slice(at + 1).flatMap(after),
        ].flat(),
      ),
    ]);
  const productive = productiveNames(variants);
  const usable = (production) => production.every((each) => !isName(each) || productive.has(each));
  return [['#', last(all[0][1])], ...variants.filter(usable)];
}

/** A map from each key to the items that have it. */
export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key).push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Remembers the result for each grammar, which a test asks about with many inputs. */
export function onceForEach(prepare) {
  const known = new WeakMap();
  return (grammar) => known.get(grammar) ?? known.set(grammar, prepare(grammar)).get(grammar);
}
