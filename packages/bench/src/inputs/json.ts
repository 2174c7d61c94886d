import { Random } from './random.js';

const WORDS = `the of and a to in is that for it with as on river market signal harbour yesterday
  engine north library measure between garden quickly announced temperature`.split(/\s+/);
const RARE_WORDS = ['"quoted"', 'line\nbreak', 'C:\\path', 'bell\u0007', 'café', '東京', '🙂'];

function prose(random: Random, least: number, most: number): string {
  const word = (): string => random.pick(random.chance(0.01) ? RARE_WORDS : WORDS);
  return random.several(least, most, word).join(' ');
}

/** Indented messages: long strings, with a few escapes and characters beyond ASCII. */
function message(random: Random): string {
  const record = {
    id: random.between(2 ** 28, 2 ** 31).toString(16),
    author: prose(random, 2, 3),
    title: prose(random, 4, 10),
    link: `https://example.com/${random.several(2, 5, () => random.pick(WORDS)).join('/')}`,
    body: prose(random, 10, 70),
    tags: random.several(0, 4, () => random.pick(WORDS)),
  };
  return JSON.stringify(record, null, 2);
}

/** Tracks of coordinates: long fractions, some whole numbers and exponents. */
function track(random: Random): string {
  const angle = (): number =>
    Number((random.fraction() * 360 - 180).toFixed(random.between(4, 14)));
  return JSON.stringify({
    time: random.between(1e9, 2e9),
    drift: random.fraction() * 1e-9,
    points: random.several(5, 40, () => [angle(), angle(), random.between(0, 9000)]),
  });
}

/** Nested data without blanks, whose tokens are two characters long on average. */
function nested(random: Random, depth: number): unknown {
  if (depth === 0 || random.chance(0.25))
    return random.chance(0.6) ? random.between(0, 99) : random.pick([true, false, null, 'a', 'ok']);
  const child = (): unknown => nested(random, depth - 1);
  if (random.chance(0.5)) return random.several(0, 5, child);
  return Object.fromEntries(random.several(0, 4, (index) => ['xyzw'[index], child()]));
}

const ELEMENTS = {
  strings: message,
  numbers: track,
  'short tokens': (random: Random): string => JSON.stringify(nested(random, 4)),
};

export type JsonShape = keyof typeof ELEMENTS;
export const JSON_SHAPES = Object.keys(ELEMENTS) as JsonShape[];

/** An array of at least `bytes` bytes. */
export function jsonText(shape: JsonShape, bytes: number, seed: number): string {
  const random = new Random(seed);
  const elements: string[] = [];
  for (let size = 0; size < bytes;) {
    const element = ELEMENTS[shape](random);
    elements.push(element);
    size += Buffer.byteLength(element) + 2;
  }
  return `[${elements.join(',\n')}]\n`;
}
