// The mistakes that people make, put into a text without changing its layout.
import type { Random } from './random.js';

export interface Leaf {
  readonly token: string;
  readonly text: string;
  readonly offset: number;
  readonly end: number;
}

export interface Slip {
  readonly name: string;
  canHit(leaf: Leaf): boolean;
  /** What stands in place of the token's text afterwards. */
  spoil(text: string, random: Random): string;
}

const literalAmong =
  (...spellings: string[]) =>
  ({ token, text }: Leaf): boolean =>
    token.startsWith("'") && spellings.includes(text.toLowerCase());

/** One letter but the first is left out, or changes places with the next. */
function mistype(word: string, random: Random): string {
  const letters = [...word];
  const at = random.between(1, letters.length - 2);
  const [taken] = letters.splice(at, 1);
  if (random.chance(0.5)) letters.splice(at + 1, 0, taken!);
  return letters.join('');
}

export const SLIPS: readonly Slip[] = [
  { name: 'misspelt keyword', canHit: ({ token }) => /^'\p{L}{4,}'$/u.test(token), spoil: mistype },
  { name: 'lost closer', canHit: literalAmong(')', ']', '}', 'end'), spoil: () => '' },
  { name: 'extra closer', canHit: literalAmong(')', ']', '}'), spoil: (text) => text.repeat(2) },
  {
    name: 'open quote',
    canHit: ({ text }) => /^("[^"\n]+"|'[^'\n]+')$/.test(text),
    spoil: (text) => text.slice(0, -1),
  },
  { name: 'lost separator', canHit: literalAmong(',', ';', ':', 'then', 'do'), spoil: () => '' },
];

/** `text` with the slip made at `leaf`. Two words that would run together keep a blank. */
export function withSlip(text: string, leaf: Leaf, slip: Slip, random: Random): string {
  const [before, after] = [text.slice(0, leaf.offset), text.slice(leaf.end)];
  const joinsWords = /^\w\w$/.test(before.slice(-1) + after.slice(0, 1));
  return before + (slip.spoil(leaf.text, random) || (joinsWords ? ' ' : '')) + after;
}
