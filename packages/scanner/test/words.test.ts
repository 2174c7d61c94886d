import { expect, test } from 'vitest';
import { wordSamples, wordTokenizer } from '../src/index.js';
import { eventsOf, grammarOf } from './kit.js';

const tokensOf = (grammar, text) => eventsOf(wordTokenizer(grammar, text)).map(([token]) => token);

test('reads names and spellings, and reports each unknown word', () => {
  const grammar = grammarOf("number PLUS = , '+' ';'");
  expect(eventsOf(wordTokenizer(grammar, "\ufeffnumber +\nPLUS 1+ ';' "))).toEqual([
    [1, 1, 7],
    [2, 8, 9],
    [2, 10, 14],
    ['stray', 15, 17],
    [3, 18, 21],
    [0, 22, 22],
  ]);
});

test('every terminal has a word that reads as it, in any company', () => {
  const grammar = grammarOf(`a 'a' 'end' 'if' 'end if' 'go to' P = , '+' Q = , '+' ' ' '' "'"`);
  const samples = wordSamples(grammar);
  expect(samples.join('|')).toBe(`|a|'a'|end|if|'end if'|go to|+|Q|' '|''|"'"`);
  for (const [first, one] of [...samples.entries()].slice(1)) {
    for (const [second, other] of [...samples.entries()].slice(1)) {
      expect(tokensOf(grammar, `${one} ${other}`)).toEqual([first, second, 0]);
    }
  }
});

test('%ignorecase holds for spellings only', () => {
  expect(tokensOf(grammarOf("name 'If' %ignorecase"), 'iF NAME')).toEqual([2, 'stray', 0]);
});

test('pauses from within onFault', () => {
  const tokenizer = wordTokenizer(grammarOf('a'), '? a');
  tokenizer.onFault = () => (tokenizer.limit = -1);
  tokenizer.onPause = () => (tokenizer.token = 7);
  tokenizer.next();
  expect([tokenizer.token, tokenizer.end]).toEqual([7, 1]);
});
