import { describe, expect, onTestFinished, test } from 'vitest';
import { createTokenizer } from '../src/index.js';
import { eventsOf, formsOf, scan, scannerOf, scriptOf } from './kit.js';

const BLANKS = String.raw`%skip /\s+/`;

test('the longest match wins, then a literal, then the earlier pattern', () => {
  const tokens = `hex = 9 /[a-f]+/ name = 1 /[a-z]+/ 'if' '<' '<=' ${BLANKS}`;
  expect(scan(tokens, 'if iffy fed <=<')).toEqual(['if', 'name:iffy', 'hex:fed', '<=', '<']);
});

test('within a pattern too the longest match wins, not the first', () => {
  expect(scan('x /a|ab/', 'ab')).toEqual(['x:ab']);
});

test('a literal can have a name and further spellings', () => {
  const tokens = `PLUS = , '+' '#' /<>/ ${BLANKS}`;
  expect(scan(tokens, '+ # <>')).toEqual(['+', '#', "'#':<>"]);
});

test('a lookahead decides, and is no part of the token', () => {
  const tokens = String.raw`int /\d+/ real /\d+\.(?!\.)/ '..'`;
  expect(scan(tokens, '1..5.')).toEqual(['int:1', '..', 'real:5.']);
  const labels = String.raw`label /\w+(?=::)/ name /\w+/ ':'`;
  expect(scan(labels, 'a::b:')).toEqual(['label:a', ':', ':', 'name:b', ':']);
});

test('flags, and groups that change them', () => {
  expect(scan('x /a(?-i:b)(?s:.)/i', 'Ab\nAB')).toEqual(['x:Ab\n', 'stray:AB']);
});

test('%ignorecase holds for literals and brackets, and not for patterns', () => {
  const tokens = `name /[a-z]+/ 'begin' 'Öl' %comment 'rem' 'end' %ignorecase ${BLANKS}`;
  expect(scan(tokens, 'BeGiN öL REM x END Q')).toEqual(["'begin':BeGiN", "'Öl':öL", 'stray:Q']);
});

test('comments nest only if declared so, and their opening competes by its own length', () => {
  const tokens = String.raw`'(' '}' pragma /\{\$\w*\}/ %nested '(*' '*)' %comment '{' '}'`;
  expect(scan(tokens, '((*(*)*)*){{}}{$x}')).toEqual(['(', '}', 'pragma:{$x}']);
  expect(scan(tokens, '(?(*(**)')).toEqual(['(', 'stray:?', 'unclosed:(*(**)']);
});

test('a run of stray characters is one fault, up to anything that matches', () => {
  const found = scan(`'ab' ${BLANKS}`, '\ufeff?\0😀\ud83daab? ?');
  expect(found).toEqual(['stray:?\0😀\ud83da', 'ab', 'stray:?', 'stray:?']);
});

test('a lone surrogate is a character, and half of a pair is not', () => {
  const tokens = String.raw`lead /\uD83D/ other /[^]/`;
  expect(scan(tokens, '\ud83d😀')).toEqual(['lead:\ud83d', 'other:😀']);
});

test('keywords cost no states, and an ordinary scanner has no state variable', () => {
  const keywords = Array.from({ length: 70 }, (_, index) => `word${index}`);
  const tokens = String.raw`name /\w+/ '${keywords.join("' '")}' %ignorecase ${BLANKS}`;
  expect(scan(tokens, `${keywords.join(' ')} word70`)).toEqual([...keywords, 'name:word70']);
  const script = scriptOf(scannerOf(tokens));
  expect(/function yyscan[^]*?(?=function)/.exec(script)[0].length).toBeLessThan(1500);
  expect(script).not.toMatch(/switch \(state\)|yy\.mayRead/);
});

test('the automaton is minimal', () => {
  expect(scannerOf('x /(a|b)*abb|(a|b)*aabb/').modes[0].automaton.states).toHaveLength(4);
});

test('grammar text stays text in the generated code', () => {
  const literals = ['*/', '\\', '${x}', '\u2028', '??/', 'yyScanner'];
  const tokens = `'${literals.join("' '")}' name /\\w+/ %skip / /`;
  expect(scan(tokens, literals.join(' '))).toEqual(literals);
});

describe.each([0, 1])('form %i', (form) => {
  const start = (tokens, text) => formsOf(scannerOf(tokens))[form](text);

  test('pauses, also from within onFault, and goes on afterwards', () => {
    const tokenizer = start(`'a' ${BLANKS}`, 'a?? a');
    const calls = [];
    tokenizer.onPause = () => calls.push(['pause', tokenizer.end]);
    tokenizer.onFault = (...fault) => {
      calls.push(fault);
      tokenizer.limit = -1;
    };
    for (let count = 0; count < 3; count++) tokenizer.next();
    expect(calls).toEqual([
      [1, 3, false],
      ['pause', 3],
      ['pause', 3],
    ]);
    tokenizer.limit = 5;
    expect(eventsOf(tokenizer)).toEqual([
      [1, 4, 5],
      [0, 5, 5],
    ]);
  });

  test('reports any number of faults without running out of stack', () => {
    expect(eventsOf(start(BLANKS, '? '.repeat(50_000)))).toHaveLength(50_001);
  });

  /** A text that counts how often it is read, and fails if that is past its end. */
  function counting(text) {
    const counter = { length: text.length, reads: 0 };
    for (const method of ['charCodeAt', 'codePointAt']) {
      counter[method] = (at) => {
        if (at >= text.length) throw new Error('read past the end');
        counter.reads++;
        return text[method](at);
      };
    }
    const match = RegExp.prototype.test;
    RegExp.prototype.test = function (subject) {
      if (subject !== counter) return match.call(this, subject);
      const from = this.lastIndex;
      const found = match.call(this, text);
      counter.reads += this.lastIndex - from;
      return found;
    };
    onTestFinished(() => void (RegExp.prototype.test = match));
    return counter;
  }

  test.each([
    ['x /a*b/', 'a'],
    ["x /a*b/ 'a'", 'a'],
    ['x /(aaa)*b/ y /(aa)*c/ %skip /a/', 'a'],
    ['x /a+(?=b)/', 'a'],
    ['x /(😀|é)*b/ y /./', 'é😀😀'],
    [String.raw`x /"([^"\\]|\\.)*"/`, '\\"'],
    ['x /[^;]*;/', 'a '],
  ])('%s is linear on repeats of %s, forwards and backwards', (tokens, unit) => {
    const text = counting(unit.repeat(5000));
    const tokenizer = start(tokens, text);
    const events = eventsOf(tokenizer);
    for (const [token, from] of events.toReversed()) {
      tokenizer.end = from;
      if (token > 0) tokenizer.next();
    }
    expect(text.reads / text.length).toBeLessThan(100);
  });
});

test('one scanner serves several texts at once', () => {
  const scanner = scannerOf("'a' 'b' %skip / /");
  const [first, second] = ['a', ' b'].map((text) => createTokenizer(scanner, text));
  first.next();
  second.next();
  expect([first.token, first.end, second.token, second.end]).toEqual([1, 1, 2, 2]);
});

test('runs of any length end at the right place', () => {
  const tokens = String.raw`text /"[^"\n]*"/ rest /#[ -~]*/`;
  for (let length = 0; length < 30; length++) {
    const [wide, plain] = ['é😀\ud800 '.repeat(10).slice(0, length), 'a'.repeat(length)];
    expect(scan(tokens, `"${wide}"#${plain}`)).toEqual([`text:"${wide}"`, `rest:#${plain}`]);
    expect(scan(tokens, `#${plain}é"${plain}`)).toEqual([`rest:#${plain}`, `stray:é"${plain}`]);
  }
  expect(scan(tokens, `"${'x'.repeat(3e7)}"`)).toHaveLength(1);
});

test('a blank that is skipped only before some text is a token elsewhere', () => {
  expect(scan("%skip / (?=a)/ blank /[ ]/ 'a' 'b'", ' a b')).toEqual(['a', 'blank: ', 'b']);
});
