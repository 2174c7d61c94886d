import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projectFile } from '../../../test/kit/index.js';
import * as jobs from '../src/engine/jobs.js';
import { EXAMPLES } from '../src/examples/index.js';
import { showValue } from '../src/sandbox/show-value.js';
import { fromFragment, toFragment } from '../src/state.js';

const example = (id) => EXAMPLES.find((each) => each.id === id);
const labels = (id, before) => jobs.complete(example(id), before).options.map(({ label }) => label);

test.each(EXAMPLES)('the example $title is what its title says', (each) => {
  const { id, input } = each;
  expect(jobs.check(each).problems).toHaveLength(id === 'conflict' ? 1 : 0);
  expect(jobs.parse(each, input, 'search').problems).toHaveLength(id === 'pl0' ? 2 : 0);
});

test('completion finishes a word, or else offers what can follow it', () => {
  expect(labels('pl0', 'begin x := 1; W')).toEqual(['while']);
  expect(jobs.complete(example('pl0'), 'var count')).toMatchObject({ from: 9 });
  expect(labels('pl0', 'var count').sort()).toEqual([',', ';']);
  expect(labels('words', 'select ').sort()).toEqual(['*', 'name']);
  expect(labels('pl0', 'var a b; begin a := := 1; wh')).toEqual(['while']);
  expect(labels('json', '[]')).toEqual([]);
});

test('a token that is missing at the end of a line is shown there', () => {
  const { repairs } = jobs.parse(example('pl0'), 'var a\n  begin end.', 'search');
  expect(repairs).toEqual([{ kind: 'insert', label: ';', offset: 5, end: 5 }]);
});

test('a tree of any depth can be sent to the page', () => {
  const parsed = jobs.parse(example('operators'), `${'1+'.repeat(10_000)}1`, 'search');
  expect(structuredClone(parsed).rows[10_001].depth).toBe(10_001);
});

test('a tree that would fill the memory is refused', () => {
  const rules = Array.from(
    { length: 16 },
    (_, index) => `r${index} : r${index + 1} r${index + 1} .`,
  );
  const grammar = `TOKEN x RULE s : ( x r0 ) * . ${rules.join(' ')} r16 : .`;
  expect(() => jobs.parse({ grammar }, 'x '.repeat(1000), 'search')).toThrow('too large');
});

test('any state survives the URL, and any fragment gives a state', () => {
  const text = fc.string({ unit: 'binary' });
  const survives = (grammar, input) => {
    const state = {
      grammar,
      input,
      notation: 'abnf',
      recovery: 'classic',
      view: 'code',
      target: 'c',
    };
    expect(fromFragment(new URL(toFragment(state), 'file:///').hash)).toEqual(state);
    const damaged = fromFragment(`#grammar=${grammar}&view=${input}`);
    expect(damaged).toMatchObject({ grammar: expect.any(String), view: 'tree' });
  };
  fc.assert(fc.property(text, text, survives), { seed: 1 });
});

test('links of the first release open whole', () => {
  const { fragment, state } = JSON.parse(projectFile('test/released/link.json'));
  expect(fromFragment(fragment)).toEqual({ ...state, notation: 'auto' });
  for (const id of ['pl0', 'calc', 'json', 'modula2', 'operators', 'conflict', 'words']) {
    const { grammar, input } = example(id);
    expect(fromFragment(`#example=${id}`)).toMatchObject({ grammar, input, view: 'tree' });
  }
});

test.each([
  ['antlr', "// TOKEN\ngrammar Pair;\npair : A 'b' EOF ;\nA : 'a' ;"],
  [
    'antlr',
    "lexer grammar L; A : 'a' ; B : 'b' ;\nparser grammar P; options { tokenVocab = L; } pair : A B ;",
  ],
  ['abnf', 'pair = "a" ( "b" / %x63 ) ; two letters\n'],
  ['abnf', 'pair = "a" 1*"b"'],
  ['ebnf', "pair ::= 'a' ( 'b' | 'c' )"],
  ['ebnf', 'pair = "a", { "b" } ;'],
])('a pasted grammar in %s parses, and so does its conversion', (notation, grammar) => {
  expect(jobs.check({ grammar })).toMatchObject({ notation, problems: [], hasCode: false });
  const converted = { grammar: jobs.convert({ grammar }) };
  expect(jobs.check(converted)).toMatchObject({ notation: 'ell', problems: [] });
  for (const written of [{ grammar }, converted]) {
    expect(jobs.parse(written, 'ab', 'search').problems).toEqual([]);
    expect(jobs.parse(written, 'b', 'search').problems).toHaveLength(1);
    expect(jobs.code(written, 'typescript', 'search')[0].text).toContain('export function parse');
    expect(jobs.bnf(written)).toContain('pair');
    expect(() => jobs.complete(written, 'a')).not.toThrow();
  }
});

test('a fault in the second of two pasted grammars is shown at its place in the editor', () => {
  const grammar =
    "lexer grammar L; A : 'a' ;\nparser grammar P; options { tokenVocab = L; }\ns : lost ;";
  expect(jobs.check({ grammar }).problems[0]).toMatchObject({
    line: 3,
    offset: grammar.indexOf('lost'),
  });
});

test('a parse has the ast, the trivia and the decisions that looked far', () => {
  const grammar = `TOKEN name /[a-z]+/ %skip /\\s+/ %skip note /#.*/ %lookahead %ast
    RULE s : to=name + '=' from=name -> Copy | name + '!' -> Call .`;
  const { rows, ast, far } = jobs.parse({ grammar }, 'a b = c # so', 'search');
  expect(ast.map(({ field = '', name, text = '' }) => `${field}:${name}:${text}`)).toEqual([
    ':Copy:',
    'to:[2]:',
    ':name:a',
    ':name:b',
    'from:name:c',
  ]);
  expect(rows.at(-1)).toMatchObject({ name: 'note', text: '# so' });
  expect(far).toMatchObject([{ offset: grammar.indexOf('to='), tokens: 3, inputOffset: 0 }]);
  expect(jobs.decisions({ grammar })).toMatch(/^2:\d+: choice in s: unbounded/);
});

test('actions that cannot run say why', () => {
  const script = (grammar) => () => jobs.script({ grammar }, 'search');
  expect(script('TOKEN a RULE s : a { go(); } .')).toThrow('describes its scanner');
  expect(script('TOKEN a /a/ RULE s : a { int n = 1; } .')).toThrow('Only actions in TypeScript');
});

test('any value can be shown', () => {
  const loop = { big: 1n, 'a b': new Map([[1, new Set(['x'])]]) };
  loop.self = loop;
  expect(showValue(loop)).toBe('{ big: 1n, "a b": Map { 1 => Set [ "x" ] }, self: [circular] }');
  let doubled = [];
  for (let depth = 0; depth < 10_000; depth++) doubled = [doubled, doubled];
  expect(showValue(doubled).length).toBeLessThan(1_000_000);
});
