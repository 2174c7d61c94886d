import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../test/kit/index.js';
import { build, cursorsOf, drain, listerOf, scannerOf } from './kit.js';
import * as random from './ways.js';

const r = String.raw;
const BLOCK = r`%define block /\{([^{}]|(?&block))*\}/ code /(?&block)/`;
const COMMENT = r`%define c /\/\*((?&c)|[^])*?\*\// c /(?&c)/`;
const LONG = r`long /\[(=*)\[[^]*?\]\1\]/`;
const HERE = r`here /<<(\w+)\n[^]*?\n\1/`;

test.each([
  [r`q /"(\\.|.)*?"/`, r`"a\"b""c"`, r`q:"a\"b" q:"c"`],
  ['t /<.+?>/ u /<a><b>!/', '<>><a><b><a><b>!', 't:<>> t:<a> t:<b> u:<a><b>!'],
  ["x /ab??/ 'b'", 'ab', 'x:a b'],
  ['x /a.*?b|a[a-c]*/', 'abc', 'x:abc'],
  ["x /a|a.*?b/ 'c' 'b'", 'acb', 'x:a c b'],
  [r`x /<.*?$/ %skip /\n/`, '<a\n<', 'x:<a x:<'],
  ["x /<.*?(?=->)/ '->'", '<a-b->->', 'x:<a-b -> ->'],
  [r`h /^#\w/ '#' w /\w/ %skip /\s/`, '\ufeff#a#b\r#c #d', 'h:#a # w:b h:#c # w:d'],
  [r`i /^ +/ w /\w/ %skip /[ \n]/`, ' a b\n  c', 'i:  w:a w:b i:   w:c'],
  [r`c /#.*?(\n|(?![^]))/`, '#a\n#b', 'c:#a\n c:#b'],
  [r`%define e /;|$/ x /a(?&e)\n?/ 'a' 'b'`, 'a;a\naba', 'x:a; x:a\n a b a'],
  [r`%define s /^b/ x /a\s(?&s)/ o /[^]/`, 'a\nba b', 'x:a\nb o:a o:  o:b'],
  ['x /(?&h)+x/i %define h /[a-f]/', 'abXAx', 'x:abX !stray:Ax'],
  [r`x /[(?&a)]\(\?&a\)/`, '&(?&a)', 'x:&(?&a)'],
  [`${BLOCK} '{'`, '{a{}{{}}}{{b}', 'code:{a{}{{}}} { code:{b}'],
  [`${COMMENT} 'x'`, '/* a /* b */x', 'c:/* a /* b */ x'],
  [`${COMMENT} 'x'`, '/* a /* b */x/* c */', 'c:/* a /* b */x/* c */'],
  [`${COMMENT} 'x'`, '/* /* */ */x/* */', 'c:/* /* */ */ x c:/* */'],
  [r`%define a /\((?&b)*\)/ %define b /\[(?&a)*\]/ x /(?&a)/`, '([()][])', 'x:([()][])'],
  [`${LONG} ']'`, '[=[a]]b]==]]=]][[]]', 'long:[=[a]]b]==]]=] ] long:[[]]'],
  [r`h /<<(\w+)\n[^]*?\n\1$/i`, '<<e\n\nef\nE', 'h:<<e\n\nef\nE'],
  [r`t /(?<q>["']).*?\k<q>/`, `"'"'"'`, `t:"'" t:'"'`],
  [r`early /\{\}/ ${BLOCK} late /\{a\}b?/`, '{}{a}{a}b', 'early:{} code:{a} late:{a}b'],
  [r`%skip /--.*/ %skip /--\[(=*)\[[^]*?\]\1\]/ 'a' %skip /\n/`, '--[[\n]]a--[[]]a\na', 'a a'],
  ["%ordered name /[a-z]+/ 'if' digits /[0-9]*/", 'if12', 'name:if digits:12'],
])('%s on %j', (declarations, text, expected) => {
  expect(listerOf(declarations)(text)).toBe(expected);
});

test('samples scan as their terminals', () => {
  const { samples } = scannerOf(r`${BLOCK} ${LONG} ${HERE} t /<.*?>/ e /^#$/`);
  expect(samples.slice(1)).toEqual(['{}', '[[]]', '<<1\n\n1', '<>', '#']);
});

test('parts that double each other, or form a long chain, are refused', () => {
  const chain = (count, body) =>
    Array.from({ length: count }, (_, at) => `%define p${at + 1} /${body(`(?&p${at})`)}/`).join(
      '\n',
    );
  const messageOf = (parts) =>
    build(`%define p0 /a/ ${parts} x /(?&p60)/`).diagnostics.map((d) => d.message);
  expect(messageOf(chain(60, (use) => use + use))).toEqual([expect.stringMatching(/too large/)]);
  expect(messageOf(chain(3000, (use) => `a${use}`))).toEqual([
    expect.stringMatching(/deep, the limit/),
  ]);
});

describe('work', () => {
  /** How many tokens there are, and the last. Past the limit on work that is a fault. */
  const outcomeOf = (declarations, text) => {
    const events = drain(cursorsOf(scannerOf(`${declarations} o /[^]/`))[1](text));
    return [events.length - 1, events.at(-2)[0] < 0 ? 'fault' : 'token'];
  };

  test.each([
    [BLOCK, '{', ''],
    [BLOCK, '{a', '{}'],
    [COMMENT, '/* ', ''],
    [LONG, '[', ''],
    [LONG, '[=[ ]] ', ''],
    [HERE, '<<END\n', ''],
  ])('is linear for %s on many %j', (declarations, opening, last) => {
    const text = opening.repeat(30_000);
    expect(outcomeOf(declarations, text + last)).toEqual([text.length + (last ? 1 : 0), 'token']);
  });

  test('needs no call stack for depth', () => {
    expect(outcomeOf(BLOCK, '{'.repeat(1e5) + '}'.repeat(1e5))).toEqual([1, 'token']);
  });

  test('has a limit, whose fault is the same when scanned again', () => {
    const text = Array.from({ length: 5000 }, (_, at) => `<<E${at}x\n`).join('');
    const cursor = cursorsOf(scannerOf(`${HERE} o /[^]/`))[1](text);
    const events = drain(cursor);
    expect(cursor.describeFault(-1 - events.at(-2)[0])).toMatch(/more work than the limit/);
    cursor.end = 0;
    expect(drain(cursor)).toEqual(events);
  });
});

/** For each place in the text, where the token `x` that starts there ends, or 0. */
function endsIn(form, text) {
  const cursor = form(text);
  return Array.from(text, (_, start) => {
    const { token, end } = cursor.scanFrom({ end: start, state: 0 });
    return token === 1 ? end : 0;
  });
}

function agrees(patterns, expectedFor, count) {
  const property = fc.property(
    patterns,
    fc.array(random.texts, { minLength: 8, maxLength: 8 }),
    (pattern, texts) => {
      const { scanner } = build(`${pattern.declarations} o /[^]/`);
      fc.pre(scanner !== undefined);
      const expected = texts.map(expectedFor(pattern));
      for (const form of cursorsOf(scanner))
        expect(texts.map((text) => endsIn(form, text))).toEqual(expected);
    },
  );
  fc.assert(property, runs(count, 17));
}

const byRegExp = ({ source }) => {
  const regExp = new RegExp(source, 'muy');
  return (text) =>
    Array.from(text, (_, start) => {
      regExp.lastIndex = start;
      return regExp.test(text) ? regExp.lastIndex : 0;
    });
};

test('lazy runs, anchors and back-references end where RegExp ends', () => {
  agrees(random.lazyPatterns, byRegExp, 80);
});

test('a lazy part that uses itself ends where RegExp ends for the part written out', () => {
  agrees(random.recursivePatterns, byRegExp, 40);
});

test('the automaton and the matcher order the ways alike', () => {
  const byMatcher = ({ source }) => {
    const [form] = cursorsOf(scannerOf(`x /${source}|(?&z)/ %define z /z(?&z)?/ o /[^]/`));
    return (text) => endsIn(form, text);
  };
  agrees(random.mixedPatterns, byMatcher, 60);
});
