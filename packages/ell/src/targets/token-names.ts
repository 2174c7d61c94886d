import {
  commentText,
  textOrder,
  tokensIn,
  type ResolvedGrammar,
  type Terminal,
  type TokenSet,
} from '@ellkit/core/internal';

/** `wanted`, or that with enough `_` after it to be new. */
export function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  while (taken.has(name)) name += '_';
  taken.add(name);
  return name;
}

const MOST_NAMES = 6;

/** The members of a set, for a comment. */
export function describeSet({ terminals }: ResolvedGrammar, set: TokenSet): string {
  const tokens = tokensIn(set).filter((index) => index < terminals.length);
  const names = tokens.slice(0, MOST_NAMES).map((index) => terminals[index]!.display);
  return commentText([...names, ...(tokens.length > MOST_NAMES ? ['...'] : [])].join(' '));
}

/** The words that Cocktail uses for the characters of a literal. */
const WORDS: Readonly<Record<string, string>> = {
  '!': 'exclamation_mark',
  '"': 'double_quote',
  '#': 'hash_sign',
  $: 'dollar',
  '%': 'percent',
  '&': 'ampersand',
  "'": 'quote',
  '(': 'left_parentheses',
  ')': 'right_parentheses',
  '*': 'asterisk',
  '+': 'plus',
  ',': 'comma',
  '-': 'minus',
  '.': 'dot',
  '/': 'slash',
  ':': 'colon',
  ';': 'semicolon',
  '<': 'less',
  '=': 'equal',
  '>': 'greater',
  '?': 'question_mark',
  '@': 'at_sign',
  '[': 'left_bracket',
  '\\': 'backslash',
  ']': 'right_bracket',
  '^': 'uparrow',
  '`': 'backquote',
  '{': 'left_curly',
  '|': 'bar',
  '}': 'right_curly',
  '~': 'tilde',
  ' ': 'space',
};

export function identifierFor({ index, name, spelling = '' }: Terminal): string {
  if (index === 0) return '_EOF_';
  if (name) return name;
  const pieces = spelling.replace(/(?<=[A-Za-z])-(?=[A-Za-z])/g, '_').match(/\w+|\W/gu) ?? [];
  const wordFor = (piece: string): string =>
    /^\w/.test(piece)
      ? piece
      : (WORDS[piece] ?? `u${piece.codePointAt(0)!.toString(16).toUpperCase()}`);
  return pieces.map(wordFor).join('_');
}

/** The constants of `-f`, by code. Of two tokens that want one name, the earlier declared has it. */
export function tokenConstants(
  { terminals, written }: ResolvedGrammar,
  prefix: string | undefined,
  reserved: ReadonlySet<string>,
): { name: string; code: number }[] {
  if (prefix === undefined) return [];
  const taken = new Set(reserved);
  const [end, ...others] = terminals;
  const compare = textOrder(written);
  return [end!, ...others.sort((a, b) => compare(a.span, b.span))]
    .map((terminal) => ({
      name: claim(taken, (prefix + identifierFor(terminal)).replace(/^(?=\d|$)/, '_')),
      code: terminal.code,
    }))
    .sort((a, b) => a.code - b.code);
}

/** As `TokenName` has it in C and Modula-2. */
export function plainName({ spelling, name }: Terminal): string {
  return spelling ?? name ?? '_EOF_';
}

/** As the messages of those two have it. */
export function messageName({ index, display }: Terminal): string {
  return index === 0 ? '_EOF_' : display;
}

/** The bytes that a list of all tokens takes in a message, with a byte after each. */
export function namesLength(terminals: readonly Terminal[]): number {
  return new TextEncoder().encode(terminals.map(messageName).join(' ')).length + 1;
}
