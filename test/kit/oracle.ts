// Judges for the property tests. They share no code with the tools that they judge.
// A grammar is `{ rule: part }`, the first rule being the start. A part is one of
// `{ token }`, `{ call }`, `{ action }`, `{ sequence: [] }`, `{ choice: [] }`, `{ option }`,
// `{ star }`, `{ plus }` and `{ list, separator }`.

export const END = '<EOF>';

/** Plain productions, `[name, ...symbols]`. Names start with `#`; `#` itself is the start. */
export function productions(grammar) {
  const all = [['#', `#${Object.keys(grammar)[0]}`]];
  let count = 0;
  const define = (alternatives) => {
    const name = `#${count++}`;
    for (const symbols of alternatives(name)) all.push([name, ...symbols]);
    return [name];
  };
  const flat = (part) => {
    if (part.token) return [part.token];
    if (part.call) return [`#${part.call}`];
    if (part.sequence) return part.sequence.flatMap(flat);
    if (part.choice) return define(() => part.choice.map(flat));
    if (part.option) return define(() => [flat(part.option), []]);
    if (part.star) return define((self) => [[...flat(part.star), self], []]);
    if (part.plus) return [...flat(part.plus), ...flat({ star: part.plus })];
    if (!part.list) return [];
    return [...flat(part.list), ...flat({ star: { sequence: [part.separator, part.list] } })];
  };
  for (const [name, body] of Object.entries(grammar)) all.push([`#${name}`, ...flat(body)]);
  return all;
}

const isName = (symbol) => symbol[0] === '#';

/** Nullable, FIRST and FOLLOW by the textbook's iteration, keyed by `#rule`. */
export function textbookSets(grammar) {
  const all = productions(grammar);
  const emptySets = () => new Map(all.map(([name]) => [name, new Set()]));
  const [nullable, productive, first, follow] = [new Set(), new Set(), emptySets(), emptySets()];
  const firstOf = (symbols, after = []) => {
    if (symbols.length === 0) return [...after];
    const [head, ...rest] = symbols;
    if (!isName(head)) return [head];
    return [...first.get(head), ...(nullable.has(head) ? firstOf(rest, after) : [])];
  };
  follow.get('#').add(END);
  for (let changed = true; changed;) {
    changed = false;
    const add = (set, members) => {
      for (const member of members) if (!set.has(member)) changed = !!set.add(member);
    };
    for (const [name, ...symbols] of all) {
      if (symbols.every((symbol) => nullable.has(symbol))) add(nullable, [name]);
      if (symbols.every((each) => !isName(each) || productive.has(each))) add(productive, [name]);
      add(first.get(name), firstOf(symbols));
      symbols.forEach((symbol, at) => {
        if (!isName(symbol)) return;
        add(follow.get(symbol), firstOf(symbols.slice(at + 1), follow.get(name)));
      });
    }
  }
  const directors = all.flatMap(([name, ...symbols]) =>
    [...new Set(firstOf(symbols, follow.get(name)))].map((token) => `${name} ${token}`),
  );
  return {
    nullable,
    first,
    follow,
    allProductive: productive.size === first.size,
    isLL1: new Set(directors).size === directors.length,
  };
}

/**
 * Earley's recogniser. `at` is the length of the longest prefix that can start a sentence, and
 * `expected` the sorted tokens that can follow that prefix.
 */
export function recognise(grammar, tokens) {
  const all = productions(grammar);
  const charts = [];
  let seeds = [[0, 1, 0]];
  for (let at = 0; ; at++) {
    const chart = new Map();
    charts.push(chart);
    const add = (item) => chart.set(String(item), item);
    seeds.forEach(add);
    for (let size = 0; size !== chart.size;) {
      size = chart.size;
      for (const [rule, dot, origin] of chart.values()) {
        const next = all[rule][dot];
        if (next) all.forEach(([name], index) => name === next && add([index, 1, at]));
        else {
          for (const [outer, place, from] of charts[origin].values()) {
            if (all[outer][place] === all[rule][0]) add([outer, place + 1, from]);
          }
        }
      }
    }
    const items = [...chart.values()];
    seeds = items
      .filter(([rule, dot]) => at < tokens.length && all[rule][dot] === tokens[at])
      .map(([rule, dot, origin]) => [rule, dot + 1, origin]);
    if (seeds.length > 0) continue;
    const complete = chart.has('0,2,0');
    const next = items.map(([rule, dot]) => all[rule][dot]).filter((each) => each && !isName(each));
    const expected = [...new Set(complete ? [...next, END] : next)].sort();
    return { accepted: complete && at === tokens.length, at, expected };
  }
}
