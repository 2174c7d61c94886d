// Guesses for a character that only looks like the right one.
import { endOfLine } from './characters.js';
import { COST_OF_SPELLING } from './costs.js';
import { firstTokenOf, wholeTokenOf, type Scene } from './guess.js';

/** Each of the first looks like the one at its place in the second. */
const IMPOSTORS =
  '\u201c\u201d\u201e\u2033\u2018\u2019\u201a\u2032\u00b4\u2010\u2011\u2013\u2014\u2212\u00d7\u2217\u2215\u037e\u3001\u3002\u3010\u3011\u0430\u0435\u043e\u0440\u0441\u0445\u00a0\u202f\u3000';
const ORIGINALS = `""""'''''-----**/;,.[]aeopcx   `;

/** The ASCII character that `character` looks like, or else itself. */
function originalOf(character: string): string {
  const code = character.charCodeAt(0);
  if (code > 0xff00 && code < 0xff5f) return String.fromCharCode(code - 0xfee0);
  if (code >= 0x2000 && code <= 0x200a) return ' ';
  return code < 128 ? character : (ORIGINALS[IMPOSTORS.indexOf(character)] ?? character);
}

function describeImpostor(character: string): string {
  const original = originalOf(character);
  const number = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (original === ' ') {
    return `${character === '\u00a0' ? 'a no-break' : 'an unusual'} space (${number}) only looks like a blank`;
  }
  return `'${character}' (${number}) only looks like ${original === "'" ? `"'"` : `'${original}'`}`;
}

export function guessLookAlikes(scene: Scene): void {
  const { text, prints, floor, isFault, guesses } = scene;
  const failure = prints.length - 1;
  const fault = prints[failure]!;
  // The character may be part of a token that starts before it, as in `<＝`.
  const first = failure > floor && prints[failure - 1]!.end === fault.start ? failure - 1 : failure;
  for (let at = first; isFault && at <= failure; at++) {
    const { start, state } = prints[at]!;
    const line = text.slice(start, endOfLine(text, start));
    const plain = line.split('').map(originalOf).join('');
    if (plain === line) return;
    let token = 0;
    let length = 0;
    while (plain[length] === ' ' && line[length] !== ' ') length++;
    const found = length === 0 && firstTokenOf(scene, plain, state);
    if (found) [token, length] = [found.token, found.end];
    let changed = 0;
    while (changed < length && plain[changed] === line[changed]) changed++;
    if (changed === length) continue;
    // What stands between two quotes may be meant as it is.
    const kept = plain[0] + line.slice(1, length - 1) + plain[length - 1];
    const keeps = token !== 0 && length > 2 && wholeTokenOf(scene, kept, state) === token;
    if (keeps && changed > 0) changed = length - 1;
    const message = describeImpostor(line[changed]!);
    const rewrite = { end: start + length, text: keeps ? kept : plain.slice(0, length), message };
    guesses.push({ cost: COST_OF_SPELLING, at, deletes: true, token, rewrite });
  }
}
