import { Random } from './random.js';

const PARTS = 'core net io async json time log test cli macro util sys'.split(' ');

const nameOf = (random: Random): string => random.several(1, 3, () => random.pick(PARTS)).join('-');
const versionOf = (random: Random): string =>
  random.several(3, 3, () => random.between(0, 30)).join('.');

/** An entry of a lock file: strings, and an array over several lines. */
function lockEntry(random: Random): string {
  const checksum = random.several(8, 8, () => random.between(2 ** 28, 2 ** 31).toString(16));
  const needs = random.several(0, 6, () => `  "${nameOf(random)}",\n`);
  return `[[package]]
name = "${nameOf(random)}"
version = "${versionOf(random)}"
checksum = "${checksum.join('')}"
dependencies = [\n${needs.join('')}]\n`;
}

/** Settings: comments, numbers, dotted keys and inline tables. */
function settings(random: Random, index: number): string {
  return `# The settings of ${nameOf(random)}
[service.s${index}]
enabled = ${random.chance(0.5)}
port = ${random.between(1024, 65535)}
limits.load = ${(0.01 + random.fraction() * 9).toFixed(3)}
limits.retries = [${random.several(1, 5, () => random.between(1, 900)).join(', ')}]
path = '/var/${nameOf(random)}'  # on the host
source = { name = "${nameOf(random)}", version = "${versionOf(random)}", optional = false }\n`;
}

/** A document of at least `bytes` bytes. */
export function tomlText(bytes: number, seed: number): string {
  const random = new Random(seed);
  const tables: string[] = [];
  for (let size = 0; size < bytes; size += tables.at(-1)!.length + 1)
    tables.push(random.chance(0.5) ? lockEntry(random) : settings(random, tables.length));
  return tables.join('\n');
}
