// ANTLR takes Unicode's properties under more names, and more properties, than JavaScript does.
import { difference, fromRanges, propertySet, union, type CharSet } from '@ellkit/scanner/internal';
import { blockRange } from './blocks.js';

const ACRONYMS = /^(?:x?id[cs]?|ids[bt]|ascii|lc|ri)$/;

/** Properties that patterns lack, by their definitions in Unicode's annexes 29, 31 and 51. */
const DERIVED = new Map<string, () => CharSet>(
  Object.entries({
    other_id_start: () => codes('1885-1886 2118 212e 309b-309c'),
    other_id_continue: () => codes('b7 387 1369-1371 19da'),
    'emojipresentation=emojidefault': () => propertySet('Emoji_Presentation'),
    'emojipresentation=textdefault': () =>
      difference(propertySet('Emoji'), propertySet('Emoji_Presentation')),
    'emojipresentation=text': () => difference([0, 0x110000], propertySet('Emoji')),
    'gcb=cr': () => codes('d'),
    'gcb=lf': () => codes('a'),
    'gcb=zwj': () => codes('200d'),
    'gcb=regional_indicator': () => propertySet('Regional_Indicator'),
    'gcb=l': () => codes('1100-115f a960-a97c'),
    'gcb=v': () => codes('1160-11a7 d7b0-d7c6'),
    'gcb=t': () => codes('11a8-11ff d7cb-d7fb'),
    'gcb=lv': openSyllables,
    'gcb=lvt': () => difference(codes('ac00-d7a3'), openSyllables()),
    'gcb=extend': extenders,
    'gcb=prepend': prependers,
    'gcb=spacingmark': () =>
      difference(
        union([propertySet('Mc'), codes('e33 eb3')]),
        union([extenders(), codes(NOT_SPACING)]),
      ),
    'gcb=control': () => {
      const unassigned = difference(propertySet('DI'), propertySet('Assigned'));
      const all = union([unassigned, ...['Zl', 'Zp', 'Cc', 'Cf'].map(propertySet)]);
      return difference(all, union([codes('a d 200d'), extenders(), prependers()]));
    },
  }),
);

const NOT_SPACING =
  '102b-102c 1038 1062-1064 1067-106d 1083 1087-108c 108f 109a-109c 1a61 1a63-1a64 aa7b aa7d 11720-11721';

/** The name that a pattern has for the property, or else its members; `undefined` if it is unknown. */
export function findProperty(written: string): string | CharSet | undefined {
  const key = written.toLowerCase().replaceAll('-', '_');
  const derived = DERIVED.get(key.replace(/^grapheme_cluster_break=/, 'gcb='));
  if (derived) return derived();
  const block = /^(?:in|block=|blk=)(.+)/.exec(key)?.[1];
  const range = block && blockRange(block);
  if (range) return codes(range);
  const value = key.replace(/^(?:general_category|gc|script|sc)=/, '');
  const capitalised = value.replace(/[^_]+/g, (word) =>
    ACRONYMS.test(word) ? word.toUpperCase() : word[0]!.toUpperCase() + word.slice(1),
  );
  return [written, `Script=${written}`, capitalised, `Script=${capitalised}`, value].find(isKnown);
}

function isKnown(name: string): boolean {
  try {
    return /^[\w=]+$/.test(name) && Boolean(new RegExp(`\\p{${name}}`, 'u'));
  } catch {
    return false;
  }
}

function codes(list: string): CharSet {
  return fromRanges(
    list.split(' ').map((range) => {
      const [first, last = first] = range.split('-').map((hex) => parseInt(hex, 16));
      return [first!, last!];
    }),
  );
}

/** Hangul syllables without a final consonant: every 28th. */
function openSyllables(): CharSet {
  return Array.from({ length: 399 }, (_, at) => 0xac00 + 28 * at).flatMap((code) => [
    code,
    code + 1,
  ]);
}

function extenders(): CharSet {
  return union([propertySet('Grapheme_Extend'), propertySet('Emoji_Modifier')]);
}

function prependers(): CharSet {
  return codes(
    '600-605 6dd 70f 890-891 8e2 d4e 110bd 110cd 111c2-111c3 1193f 11941 11a3a 11a84-11a89 11d46 11f02',
  );
}
