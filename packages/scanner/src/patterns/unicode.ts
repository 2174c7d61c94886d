// Unicode's tables are read out of the engine's own RegExp, so patterns mean what they mean there.
import {
  ASCII,
  charactersOf,
  difference,
  fromRanges,
  intersection,
  isSubset,
  membersOf,
  single,
  union,
  type CharSet,
  type Range,
} from './char-set.js';

/** Where characters differ from their neighbours. Lead and trail surrogates must not meet. */
const POPULATED: readonly Range[] = [
  [0, 0xdbff],
  [0xdc00, 0xffff],
  [0x10000, 0x3ffff],
  [0xe0000, 0xe0fff],
];

/** The rest is unassigned or private, and one character speaks for each stretch. */
const UNIFORM: readonly Range[] = [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16].flatMap(
  (plane): Range[] => [
    [plane * 0x10000 + (plane === 14 ? 0x1000 : 0), plane * 0x10000 + 0xfffd],
    [plane * 0x10000 + 0xfffe, plane * 0x10000 + 0xffff],
  ],
);

const CHUNK = 0x400;
const LONG_S = 0x17f;
const KELVIN_SIGN = 0x212a;

let populatedTexts: readonly string[] | undefined;
let cased: { readonly set: CharSet; readonly text: string } | undefined;
const properties = new Map<string, CharSet>();
const caseless = new Map<string, CharSet>();

function textsOf(ranges: readonly Range[]): string[] {
  const units = new Array<number>(CHUNK).fill(0);
  const chunkFrom = (first: number): string => {
    for (let at = 0; at < CHUNK; at++) units[at] = first + at;
    return String.fromCharCode.apply(null, units);
  };
  // Joining is native code, and several times as fast as a loop that has yet to be compiled.
  const trails = ['', ...chunkFrom(0xdc00)];
  return ranges.map(([first, last]) => {
    const chunks: string[] = [];
    for (let base = first; base <= last; base += CHUNK) {
      chunks.push(base > 0xffff ? trails.join(String.fromCodePoint(base)[0]) : chunkFrom(base));
    }
    return chunks.join('');
  });
}

/** The members of `\p{name}`. Throws a SyntaxError if the engine does not know the name. */
export function propertySet(name: string): CharSet {
  let set = properties.get(name);
  if (set) return set;
  const runs = new RegExp(`\\p{${name}}+`, 'gu');
  const ranges = UNIFORM.filter(([first]) => String.fromCodePoint(first).search(runs) === 0);
  populatedTexts ??= textsOf(POPULATED);
  populatedTexts.forEach((text, part) => {
    const [first] = POPULATED[part]!;
    const width = first > 0xffff ? 2 : 1;
    for (const { index, 0: run } of text.matchAll(runs)) {
      ranges.push([first + index / width, first + (index + run.length) / width - 1]);
    }
  });
  set = fromRanges(ranges);
  properties.set(name, set);
  return set;
}

/** What the character class `source` matches under the flag `i`; without it, it matches `set`. */
export function ignoringCase(set: CharSet, source: string): CharSet {
  if (isSubset(set, ASCII) && !source.startsWith('[^')) {
    const both = membersOf(withAsciiCases(set));
    if (both.includes(0x73)) both.push(LONG_S);
    if (both.includes(0x6b)) both.push(KELVIN_SIGN);
    return union(both.map(single));
  }
  if (!cased) {
    const members = union([propertySet('CWCM'), propertySet('CWCF')]);
    cased = { set: members, text: String.fromCodePoint(...membersOf(members)) };
  }
  if (!caseless.has(source)) {
    const matched = cased.text.match(new RegExp(source, 'giu')) ?? [];
    caseless.set(source, union([difference(set, cased.set), charactersOf(matched.join(''))]));
  }
  return caseless.get(source)!;
}

/** A character of a literal under `%ignorecase`. ASCII keeps to itself: `K` is no Kelvin sign. */
export function anyCaseOf(character: number): CharSet {
  const set = single(character);
  if (character < 0x80) return withAsciiCases(set);
  return difference(ignoringCase(set, escapeCharacter(character)), ASCII);
}

export function escapeCharacter(character: number): string {
  return `\\u{${character.toString(16)}}`;
}

function withAsciiCases(set: CharSet): CharSet {
  const lowered = intersection(set, [0x41, 0x5b]).map((bound) => bound + 0x20);
  const raised = intersection(set, [0x61, 0x7b]).map((bound) => bound - 0x20);
  return union([set, lowered, raised]);
}
