import { partsOf, partsWithin } from '../parts.js';
import { shorterArrays } from './arbitrary.js';

/** Simpler things to stand in a sequence in place of an item, each a list of items. */
function* replacements(item, grammar) {
  if (item.call) yield* grammar[item.call].choice.map(({ sequence }) => sequence);
  if (item.choice) yield* item.choice.map(({ sequence }) => sequence);
  if (item.list) yield* [[item.list], [item.separator]];
  const body = item.option ?? item.star ?? item.plus;
  if (body) yield [body];
  if (!item.action) yield [{ token: 'a' }];
  for (const simpler of simplerParts(item, grammar)) yield [simpler];
}

/** The part with one thing in it made simpler. */
function* simplerParts(part, grammar) {
  if (part.sequence) {
    for (const sequence of shorterArrays(part.sequence)) yield { sequence };
    for (const [at, item] of part.sequence.entries())
      for (const items of replacements(item, grammar))
        yield { sequence: part.sequence.toSpliced(at, 1, ...items) };
  } else if (part.choice) {
    for (const choice of shorterArrays(part.choice)) if (choice.length > 0) yield { choice };
    for (const [at, way] of part.choice.entries())
      for (const simpler of simplerParts(way, grammar))
        yield { choice: part.choice.with(at, simpler) };
  }
  if (part.lazy) yield { ...part, lazy: false };
  if (part.option)
    for (const option of simplerParts(part.option, grammar)) yield { ...part, option };
  for (const key of ['star', 'plus', 'list', 'separator'].filter((key) => part[key]))
    for (const [unit, ...more] of replacements(part[key], grammar))
      if (unit && !unit.action && more.length === 0) yield { ...part, [key]: unit };
}

export function reachableFrom(start, grammar) {
  const reached = new Set([start]);
  for (const name of reached)
    for (const { call } of partsWithin([grammar[name]])) if (call) reached.add(call);
  const others = Object.keys(grammar).filter((name) => reached.has(name));
  return Object.fromEntries([start, ...others].map((name) => [name, grammar[name]]));
}

function* simplerGrammars(grammar) {
  const [start, ...others] = Object.keys(grammar);
  for (const name of others.toReversed()) yield reachableFrom(name, grammar);
  for (const name of [start, ...others])
    for (const body of simplerParts(grammar[name], grammar))
      yield reachableFrom(start, { ...grammar, [name]: body });
}

/** Each step of shrinking must lower this, so shrinking ends. */
const weightOf = (grammar) =>
  partsOf(grammar).reduce((sum, part) => sum + (part.token ? 1 : part.lazy ? 3 : 2), 0);

/** Smaller grammars, the smallest first. Not all of them are sound. */
export function smallerGrammars(grammar) {
  const limit = weightOf(grammar);
  return [...simplerGrammars(grammar)]
    .map((smaller) => ({ smaller, weight: weightOf(smaller) }))
    .filter(({ weight }) => weight < limit)
    .sort((a, b) => a.weight - b.weight)
    .map(({ smaller }) => smaller);
}
