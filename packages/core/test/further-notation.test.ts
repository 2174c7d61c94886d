import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../test/kit/index.js';
import * as core from '../src/internal/index.js';

const source = (text) => ({ name: 'g.ell', text });
const resolved = (text) => {
  const { grammar, diagnostics } = core.loadGrammar(source(text));
  expect(diagnostics).toEqual([]);
  return grammar;
};
const faults = (text) => {
  const { grammar, diagnostics } = core.loadGrammar(source(text));
  const analysis = core.analyse(grammar);
  const checks = [core.checkLL1, core.checkUnproductive, core.checkUnreachable];
  return [
    ...diagnostics,
    ...core.checkLabels(grammar),
    ...checks.flatMap((check) => check(analysis)),
  ];
};
const rules = (text, directives = '') => `TOKEN %skip / / ${directives} RULE ${text}`;
const withoutPlaces = (grammar) =>
  JSON.parse(
    JSON.stringify(grammar, (key, value) =>
      key === 'span' || key === 'source' ? undefined : value,
    ),
  );

const EVERYTHING = `TOKEN %lookahead %ast %pure %ordered
  %define digit /[0-9]/
  name /[a-z]+/ %as 'identifier' %soft ( 'match' 'case' )
  word /[A-Z]+/i %soft
  regex /~.*~/ %contextual
  nothing %never
  %skip blank /\\s+/ %comment block '/*' '*/' %nested deep '(*' '*)'
  %indent newline indent dedent %bracket '(' ')' %join /\\\\\\n/
  '"' %push text
%mode text, other
  %more /\\\\./ %goto other
  name /[^"]+/
  '"' %pop %pop
OPER LEFT '+'
RULE
e<T> %as 'expression'
  : left=e op=( '+' | '-' | ~ 'x' ) right=e PREC '+' -> Sum
  | a=name ? ( 'match' | word ) ?? b=[ regex | nothing ] '(' *? ( 'case' ')' ) +? -> Many { act }
  | %test { ok } args=e || comma=',' ~ ( ) ~ ( name | '"' ) * ( %eof | newline ) ( indent ? ) * -> Rest PREC '+'
  | -> Nothing .`;

test('printing keeps every directive and form, and is stable', () => {
  const { grammar, diagnostics } = core.readGrammar(source(EVERYTHING));
  expect(diagnostics).toEqual([]);
  const printed = core.printGrammar(grammar);
  const again = core.readGrammar(source(printed)).grammar;
  expect(withoutPlaces(again)).toEqual(withoutPlaces(grammar));
  expect(core.printGrammar(again)).toBe(printed);
});

test('a terminal gathers its declarations, and each knows its modes', () => {
  const grammar = resolved(EVERYTHING);
  const named = (name) => grammar.terminals.find(({ display }) => display === name);
  expect(grammar.modes).toEqual(['default', 'text', 'other']);
  expect(named('name').declarations.map(grammar.modesOf)).toEqual([['default'], ['text', 'other']]);
  expect(named("'+'").declarations.map(grammar.modesOf)).toEqual([['default']]);
  expect(named('name').soft).toEqual([named("'match'"), named("'case'")]);
  expect(named('word').soft).toBe('all');
  expect(named('dedent')).toMatchObject({ layout: 'dedent', alias: 'end of block' });
  expect(grammar.nonterminals[0].alias).toBe('expression');
});

test("a bracket's label reaches each of its symbols", () => {
  const [sum] = resolved(EVERYTHING).nonterminals[0].body.alternatives;
  const leaves = core.descendants(sum).filter((part) => core.children(part).length === 0);
  expect(leaves.map(({ label }) => label.name)).toEqual(['left', 'op', 'op', 'op', 'right']);
});

test('\'a\' and "a" are two terminals only where both are declared', () => {
  const codes = (tokens) =>
    resolved(`TOKEN ${tokens} RULE s : "a" 'a' .`).nonterminals[0].body.alternatives[0].items.map(
      ({ terminal }) => terminal.code,
    );
  expect(codes(`'a' = 3 "a" = 4`)).toEqual([4, 3]);
  expect(codes(`"a" = 4`)).toEqual([4, 4]);
  const printed = core.printGrammar(resolved(`TOKEN 'a' "a" RULE s : "a" 'a' .`).written);
  expect(printed).toContain(`s : "a" 'a' .`);
});

test.each([
  ['TOKEN a /a/ a /b/ RULE s : a .', 'duplicate-symbol'],
  ['TOKEN a /a/ a /b/ %pop RULE s : a .'],
  ['TOKEN %ordered a /a/ a /b/ RULE s : a .'],
  ['TOKEN a = 1 /a/ %mode m a = 2 /b/ RULE s : a .', 'conflicting-token-codes'],
  ["TOKEN A = , '<' %mode m B = , '<' RULE s : A B ."],
  ['TOKEN n /a/ %indent n i d RULE s : n i d .', 'duplicate-symbol'],
  [rules("s : ~ s 'a' ."), 'terminal-expected'],
  [rules("s : ~ 'a' ."), 'unproductive-rule'],
  [rules("s : ~ 'a' .", 'b /b/')],
  [rules("s : 'a' | %inherited ."), 'nothing-inherited'],
  [rules("s : s0='a' ."), 'label-clash'],
  [rules("s : end='a' .")],
  [rules("s : end='a' .", '%ast'), 'reserved-label'],
  [rules("s : 'a' *? 'a' .")],
  [rules("s : %test { t } 'a' | 'a' .")],
  [rules("s : 'a' | %test { t } 'a' ."), 'dead-alternative'],
  [rules("s : ( %test { t } 'a' ) * 'a' .")],
  [rules("s : [ %test { t } 'b' | 'a' ] 'a' ."), 'forced-part'],
  [rules("s : ( 'a' ( ';' | %eof ) ) * .")],
  [rules("s : ( 'a' | e ) * . e : %eof .", '%lookahead'), 'empty-loop-body'],
  [rules("s : [ 'a' ] || [ ',' ] .", '%lookahead'), 'empty-loop-body'],
  [rules("s : %eof s | 'a' ."), 'left-recursion'],
  [rules("s : s %eof | 'a' .", '%lookahead'), 'empty-cycle'],
  [rules("s : 'a' 'b' | 'a' 'c' .", '%lookahead')],
  [rules("s : [ s 'a' ] 'b' | ( t 'c' ) * 'd' . t : s || ',' .", '%lookahead')],
  ["TOKEN %skip / / %lookahead START s, t RULE s : 'a' . t : 'b' ."],
])('%s', (text, code = undefined) => {
  expect(faults(text).map((fault) => fault.code)).toEqual(code ? [code] : []);
});

describe('with %lookahead', () => {
  test.each([
    ["s : t 'a' | 'b' . t : { go } s 'c' .", /an action stands before .*: t → s → t/],
    ["s : t | 'b' . t : s [ 'c' ] .", /without taking a token: s → t → s/],
    ["s : t 'a' | 'b' . t : [ 'x' ] s .", /behind a part that can be empty: t → s → t/],
  ])('%s', (text, message) => {
    expect(faults(rules(text, '%lookahead')).map((fault) => fault.message)).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test('the left-recursive rules come in groups', () => {
    const text = "s : e p . e : e '+' | 'n' . p : v | 'x' . v : p '.' .";
    const groups = core.findRecursiveGroups(core.analyse(resolved(rules(text, '%lookahead'))));
    expect(
      groups.map(({ members, isDirect }) => [members.map(({ name }) => name), isDirect]),
    ).toEqual([
      [['e'], true],
      [['p', 'v'], false],
    ]);
  });
});

test('a decision says what each way gets and contests', () => {
  const analysis = core.analyse(
    resolved(rules("s : %test { t } 'a' | ( 'a' | 'b' ) | ( 'b' | 'c' ) .")),
  );
  const { grammar } = analysis;
  const [{ ways }] = core.decisionsAt(analysis, grammar.nonterminals[0].body);
  const names = (set) => core.tokenNames(grammar, set).join('').replaceAll("'", '');
  expect(ways.map(({ gets }) => names(gets))).toEqual(['a', 'ab', 'c']);
  expect(ways.map(({ contests }) => names(contests))).toEqual(['a', 'ab', 'b']);
});

describe('a partial reading', () => {
  test.each([
    ['a stray token', 'b : x ; y .'],
    ['an open bracket', 'b : ( x y'],
    ['an open quote', "b : x ' y ."],
    ['an open action', 'b : x y { f( .'],
    ['an open comment', 'b : x y (* .'],
    ['an early dot', 'b : x . y .'],
  ])('survives %s', (_, faulty) => {
    const text = source(`TOKEN x y\nRULE\na : b .\n${faulty}\nc : a { g(); } .\n`);
    const { grammar, strayNames, diagnostics } = core.readPartial(text);
    expect(core.readGrammar(text)).toEqual({ diagnostics });
    expect(grammar.rules.map(({ name }) => name.name)).toEqual(['a', 'b', 'c']);
    const names = [...core.referencesIn(grammar.rules[1].body), ...strayNames];
    expect(names.map(({ name }) => name)).toEqual(['x', 'y']);
  });
});

test('a damaged grammar gives diagnostics, or prints as what it was read as', () => {
  const words = EVERYTHING.split(/(?<=\s)/);
  const edits = fc.array(fc.tuple(fc.nat(words.length - 1), fc.constantFrom('', ...words)), {
    maxLength: 3,
  });
  const survives = (changes) => {
    const damaged = source(changes.reduce((all, [at, word]) => all.with(at, word), words).join(''));
    core.checkLL1(core.analyse(core.loadGrammar(damaged, { partial: true }).grammar));
    const { grammar, diagnostics } = core.readGrammar(damaged);
    expect(diagnostics.length > 0).toBe(!grammar);
    if (!grammar) return;
    const again = core.readGrammar(source(core.printGrammar(grammar))).grammar;
    expect(withoutPlaces(again)).toEqual(withoutPlaces(grammar));
  };
  fc.assert(fc.property(edits, survives), runs(400, 1));
});
