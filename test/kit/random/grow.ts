// Hardly any large random grammar is LL(1), or even sound. So a grammar grows from a small one by
// random changes, and a change that spoils it is taken back.
import { partsOf, partsWithin } from '../parts.js';

const alternative = (...sequence) => ({ sequence });
const choiceOf = (...choice) => ({ choice });

/** Each change edits the grammar in place, and returns how to take that back. */
function changesFor(grammar, { below, pick, oneIn, some }, style) {
  const names = () => Object.keys(grammar);
  let turn = 0;
  // Half of the tokens are taken in turn, so that a large alphabet is used up.
  const nextToken = () => ({ token: style.letters[turn++ % style.letters.length] });
  const token = () => (oneIn(2) ? nextToken() : { token: pick(style.letters) });
  const call = () => ({ call: pick(names()) });
  const symbol = () => {
    if (style.furtherForms && oneIn(8))
      return { not: [...new Set(some(below(3), () => token().token))] };
    return oneIn(3) ? call() : token();
  };
  const actions = () => (oneIn(2) ? [{ action: 1 }] : []);
  const sequence = () => alternative(...some(below(3), symbol), ...actions());
  const opened = () => alternative(token(), ...sequence().sequence);
  const choice = () => choiceOf(...some(1 + below(2), () => (oneIn(3) ? sequence() : opened())));
  const unit = () => (oneIn(2) ? symbol() : choice());
  const form = (part) => (style.furtherForms && oneIn(3) ? { ...part, lazy: true } : part);
  const items = [
    symbol,
    call,
    choice,
    () => ({ action: 1 }),
    () => form({ option: choice(), ...(style.furtherForms && oneIn(2) && { suffix: true }) }),
    () => form({ star: unit() }),
    () => form({ plus: unit() }),
    () => ({ list: unit(), separator: oneIn(3) ? unit() : token() }),
  ];

  const insert = (list, item, at = below(list.length + 1)) => {
    list.splice(at, 0, item);
    return () => list.splice(at, 1);
  };
  const any = (key) => pick(partsOf(grammar).filter((part) => part[key]))[key];
  const withNewRule = (body, use) => {
    if (names().length >= style.rules) return () => {};
    const name = `r${String.fromCharCode(97 + names().length)}`;
    const undo = use({ call: name });
    grammar[name] = body;
    return () => undo(delete grammar[name]);
  };
  const growthOf = (name) =>
    alternative({ call: name }, ...(oneIn(4) ? sequence : opened)().sequence);

  const addItem = () => insert(any('sequence'), pick(items)());
  const addAlternative = () => insert(any('choice'), oneIn(3) ? sequence() : opened());
  const addRule = () => withNewRule(choice(), (use) => insert(any('sequence'), use));
  const addWideChoice = () =>
    insert(any('sequence'), choiceOf(...some(4 + below(10), () => alternative(nextToken()))));
  const addEnd = () => {
    const list = any('sequence');
    const end = oneIn(4) ? { eof: true } : choiceOf(opened(), alternative({ eof: true }));
    return insert(list, end, oneIn(4) ? undefined : list.length);
  };
  const sharePrefix = () => {
    const ways = any('choice');
    const { sequence: model } = pick(ways);
    const prefix = model.slice(0, 1 + below(model.length + 1));
    if (partsWithin(prefix).length > 12) return () => {};
    return insert(ways, alternative(...structuredClone(prefix), ...sequence().sequence));
  };
  const addLeftCall = () => {
    const name = pick(names());
    const ways =
      style.leftRecursion === 'anywhere' && oneIn(2) ? any('choice') : grammar[name].choice;
    return insert(ways, growthOf(oneIn(2) ? name : pick(names())));
  };
  const addLeftCycle = () => {
    const name = pick(names());
    const body = choiceOf(growthOf(name), ...some(below(2), opened));
    return withNewRule(body, (use) =>
      insert(grammar[name].choice, alternative(use, ...sequence().sequence)),
    );
  };
  return [
    ...[addItem, addItem, addItem, addItem, addAlternative, addAlternative, addRule, addRule],
    ...(style.letters.length > 32 ? [addWideChoice, addWideChoice] : []),
    ...(style.sharedPrefixes ? [sharePrefix, sharePrefix] : []),
    ...(style.furtherForms && oneIn(3) ? [addEnd] : []),
    ...(style.leftRecursion ? [addLeftCall, addLeftCall, addLeftCycle] : []),
  ];
}

/** Tries `steps` changes on the grammar, in place, and keeps those after which it `isSound`. */
export function grow(grammar, dice, style, steps, isSound) {
  const changes = changesFor(grammar, dice, style);
  for (let step = 0; step < steps; step++) {
    const undo = dice.pick(changes)();
    if (!isSound(grammar)) undo();
  }
  partsOf(grammar)
    .filter((part) => part.action)
    .forEach((part, index) => (part.action = index + 1));
}

export const seedling = (token) => ({ ra: choiceOf(alternative({ token })) });
