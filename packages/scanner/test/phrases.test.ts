import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../test/kit/index.js';
import { lastPhraseStart } from '../src/runtime/phrases.js';

const SETS = {
  a: [0x61, 0x62],
  '[ab]': [0x61, 0x63],
  '[^]': [0, 0x110000],
  '🙂': [0x1f642, 0x1f643],
};

test('the last place of a phrase is the one that a regular expression finds', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'c', '🙂'), maxLength: 12 });
  const phrase = fc.array(fc.constantFrom(...Object.keys(SETS)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(text, phrase, (text, phrase) => {
      const pattern = new RegExp(`^${phrase.join('')}`, 'u');
      const last = text.split('').findLastIndex((_, at) => pattern.test(text.slice(at)));
      const sets = phrase.map((name) => SETS[name]);
      expect(lastPhraseStart(text, sets)).toBe(Math.max(0, last));
    }),
    runs(2000),
  );
});
