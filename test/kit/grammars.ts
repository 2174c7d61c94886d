// Random grammars and inputs, in the form that oracle.ts describes. Tokens are single letters.
import fc from 'fast-check';
import { productions, textbookSets } from './oracle.js';

export const LETTERS = [...'abcdefghijkl'];

/** An arbitrary made by `build`, which draws numbers below a bound from a seeded generator. */
const drawing = (build) =>
  fc.noShrink(fc.noBias(fc.nat())).map((seed) =>
    build((bound) => {
      seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
      return Math.floor((seed / 2 ** 32) * bound);
    }),
  );

function drawGrammar(below, letters) {
  const names = Array.from({ length: 1 + below(4) }, (_, index) => `r${'abcd'[index]}`);
  let actions = 0;
  const token = () => ({ token: letters[below(letters.length)] });
  const some = (count, draw) => Array.from({ length: count }, draw);
  const sequence = (depth) => ({
    sequence: [
      ...(below(3) > 0 ? [token()] : []),
      ...some(below(3), () => (below(4) === 0 ? { action: ++actions } : item(depth))),
      ...(below(2) > 0 ? [{ action: ++actions }] : []),
    ],
  });
  const choice = (depth) => ({ choice: some(1 + below(3), () => sequence(depth)) });
  const item = (depth) => {
    const kind = below(depth > 1 ? 5 : 10);
    const unit = () => (below(2) ? choice(depth + 1) : item(2));
    if (kind < 2) return token();
    if (kind < 5) return { call: names[below(names.length)] };
    if (kind === 5) return choice(depth + 1);
    if (kind === 6) return { option: choice(depth + 1) };
    if (kind === 9) return { list: unit(), separator: below(3) ? token() : unit() };
    return kind === 7 ? { star: unit() } : { plus: unit() };
  };
  return Object.fromEntries(names.map((name) => [name, choice(0)]));
}

function isWorthTesting(grammar) {
  const all = productions(grammar);
  const reached = new Set(['#']);
  for (const symbol of reached) {
    for (const each of all.filter(([name]) => name === symbol).flat()) reached.add(each);
  }
  return all.length > 8 && all.every(([name]) => reached.has(name));
}

const grammarsWhere = (letters, accept) =>
  drawing((below) => {
    for (;;) {
      const grammar = drawGrammar(below, letters);
      if (!isWorthTesting(grammar)) continue;
      const sets = textbookSets(grammar);
      if (sets.allProductive && accept(sets)) return grammar;
    }
  });

/** Every rule is reachable and derives a sentence. It may be ambiguous or left-recursive. */
export const anyGrammar = grammarsWhere(LETTERS.slice(0, 8), () => true);
export const ll1Grammar = grammarsWhere(LETTERS, (sets) => sets.isLL1);

/** The rules in ell's notation. `action` gives the code for a numbered action. */
export function printRules(grammar, action = (number) => `act(${number});`) {
  const unit = (part) =>
    part.token || part.call || part.choice ? item(part) : `( ${item(part)} )`;
  const body = (part) => part.choice.map(item).join(' | ');
  const item = (part) => {
    if (part.token) return `'${part.token}'`;
    if (part.call) return part.call;
    if (part.action) return `{ ${action(part.action)} }`;
    if (part.sequence) return part.sequence.map(item).join(' ');
    if (part.choice) return `( ${body(part)} )`;
    if (part.option) return `[ ${body(part.option)} ]`;
    if (part.list) return `${unit(part.list)} || ${unit(part.separator)}`;
    return part.star ? `${unit(part.star)} *` : `${unit(part.plus)} +`;
  };
  return Object.entries(grammar)
    .map(([name, part]) => `${name} : ${body(part)} .\n`)
    .join('');
}

/** A random derivation as tokens and action numbers, or nothing if it grows too long. */
function derive(grammar, below) {
  const output = [];
  const pending = [Object.values(grammar)[0]];
  for (let steps = 0; pending.length > 0; steps++) {
    if (steps > 1500) return undefined;
    const part = pending.pop();
    const again = below(steps > 80 ? 12 : 2) === 0;
    if (part.token || part.action) output.push(part.token ?? part.action);
    else if (part.call) pending.push(grammar[part.call]);
    else if (part.sequence) pending.push(...part.sequence.toReversed());
    else if (part.choice) pending.push(part.choice[below(part.choice.length)]);
    else if (part.plus) pending.push({ star: part.plus }, part.plus);
    else if (part.list)
      pending.push({ star: { sequence: [part.separator, part.list] } }, part.list);
    else if (again) pending.push(...(part.option ? [part.option] : [part, part.star]));
  }
  return output;
}

/**
 * `{ tokens, actions }`: a sentence with up to `mistakes` tokens inserted, dropped or replaced.
 * `actions` is there only if no mistake was made.
 */
export function inputFor(grammar, mistakes = 0) {
  const letters = [...new Set(productions(grammar).flat())].filter((each) => each[0] !== '#');
  return drawing((below) => {
    let events;
    for (let tries = 0; !events && tries < 200; tries++) events = derive(grammar, below);
    const tokens = (events ?? []).filter((event) => typeof event === 'string');
    const count = letters.length > 0 ? below(mistakes + 1) : 0;
    for (let made = 0; made < count; made++) {
      const kind = below(3);
      const inserted = kind === 0 ? [] : [letters[below(letters.length)]];
      tokens.splice(below(tokens.length + 1), kind === 1 ? 0 : 1, ...inserted);
    }
    const actions = count > 0 ? undefined : events?.filter((event) => typeof event === 'number');
    return { tokens, actions };
  });
}
