// The tests' own model of a grammar. It shares no code with the tools that it is used to judge.
// A grammar is `{ rule: choice }`, the first rule being the start. A part is one of
//   { token }  { call }  { action }  { not: [tokens] }  { eof: true }
//   { sequence: [parts] }  { choice: [sequences] }  { list, separator }
//   { option: choice }  { star }  { plus }    these three with `lazy: true` if leaving comes first
// An option with `suffix: true` is written with `?`. Tokens are letters, and actions are numbers.

export const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];

export function childrenOf(part) {
  if (part.list) return [part.list, part.separator];
  const only = part.option ?? part.star ?? part.plus;
  return part.sequence ?? part.choice ?? (only ? [only] : []);
}

/** Every part of the given ones, in the order of the text. */
export function partsWithin(parts, found = []) {
  for (const part of parts) {
    found.push(part);
    partsWithin(childrenOf(part), found);
  }
  return found;
}

export const partsOf = (grammar) => partsWithin(Object.values(grammar));

/** The tokens that a grammar mentions. They are also all that `~` can match. */
export const tokensOf = (grammar) => [
  ...new Set(partsOf(grammar).flatMap((part) => part.not ?? part.token ?? [])),
];

export const quoted = (tokens, between = ' ') => tokens.map((token) => `'${token}'`).join(between);

/** The rules in ell's notation. `action` gives the code for a numbered action. */
export function printRules(grammar, action = (number) => `act(${number});`) {
  const unit = (part) =>
    part.token || part.call || part.choice || part.not ? item(part) : `( ${item(part)} )`;
  const body = (part) => part.choice.map(item).join(' | ');
  const item = (part) => {
    const lazy = part.lazy ? '?' : '';
    if (part.token) return `'${part.token}'`;
    if (part.call) return part.call;
    if (part.action) return `{ ${action(part.action)} }`;
    if (part.eof) return '%eof';
    if (part.not?.length === 1) return `~ ${quoted(part.not)}`;
    if (part.not) return `~ ( ${quoted(part.not, ' | ')} )`;
    if (part.sequence) return part.sequence.map(item).join(' ');
    if (part.choice) return `( ${body(part)} )`;
    if (part.option && (part.suffix || lazy)) return `( ${body(part.option)} ) ?${lazy}`;
    if (part.option) return `[ ${body(part.option)} ]`;
    if (part.list) return `${unit(part.list)} || ${unit(part.separator)}`;
    return part.star ? `${unit(part.star)} *${lazy}` : `${unit(part.plus)} +${lazy}`;
  };
  return Object.entries(grammar)
    .map(([name, part]) => `${name} : ${body(part)} .\n`)
    .join('');
}
