import { describe, expect, test } from 'vitest';
import { describesScanner, displayReference, hasFlag, sectionCode } from '../src/index.js';
import { read, withRules } from './grammar-kit.js';

/** A part with every construct bracketed, to show how it was grouped. */
function shape(part) {
  const all = (parts) => parts.map(shape).join(' ');
  if (part.kind === 'action') return `${part.role ?? ''}{${part.code.text}}`;
  if (part.kind === 'choice') return `(${part.alternatives.map(shape).join('|')})`;
  if (part.kind === 'option') return `option${shape(part.body)}`;
  if (part.kind === 'repetition') return `${part.minimum ? 'plus' : 'star'}(${shape(part.body)})`;
  if (part.kind === 'list') return `list(${all([part.body, part.separator])})`;
  if (part.kind !== 'sequence') return displayReference(part);
  return all(part.items) + (part.precedence ? `@${shape(part.precedence)}` : '');
}

const tokensOf = ({ declarations }) => declarations.map(({ symbol }) => displayReference(symbol));
const startsOf = ({ start }) => start.map(({ name }) => name);

describe('right-hand sides', () => {
  test.each([
    ['', '()'],
    ['a | | b', '(a||b)'],
    ['a b || c d', '(a list(b c) d)'],
    ['a||(b|c)|d', '(list(a (b|c))|d)'],
    ['[a] || {x} [b]* {y}+', '(list(option(a) {x}) star(option(b)) plus({y}))'],
    ['(a*)+ ()', '(plus((star(a))) ())'],
    [`'a' "a" a`, "('a' 'a' a)"],
    [`'''' "'" """" '\\' '(*' '{'`, `("'" "'" '"' '\\' '(*' '{')`],
    ['\\BEGIN \\a _1', '(BEGIN a _1)'],
    ["a PREC '-' | b PREC U {x}", "(a@'-'|b {x}@U)"],
    ['a %test {p} %check {q} {r}', '(a test{p} check{q} {r})'],
    ['a /* x */ (* y (* z *) *) * /* (* */ b', '(star(a) b)'],
    ['LOCAL a PREC | ( PREC a ) | \\PREC a', '(LOCAL a PREC|(PREC a)|PREC a)'],
    ['RULE TOKEN START BEGIN', '(RULE TOKEN START BEGIN)'],
  ])('s : %s .', (body, expected) => {
    expect(shape(read(withRules(`s : ${body} .`)).rules[0].body)).toBe(expected);
  });

  test('LOCAL before an action is the code of the rule', () => {
    const [first, second] = read(withRules('s : LOCAL {x} {y} . t : \\LOCAL {x} .')).rules;
    expect([first.local.text, shape(first.body)]).toEqual(['x', '({y})']);
    expect([second.local, shape(second.body)]).toEqual([undefined, '(LOCAL {x})']);
  });

  test.each([
    'number',
    'Map<string, Array<number>>',
    '(x: number) => Set<number>',
    "'>' | `<${number}`",
    '{\n  a: 1; // a > 0\n}',
    'struct node *',
  ])('the type %j ends at its matching bracket', (type) => {
    expect(read(withRules(`s<${type}> : .`)).rules[0].type.text).toBe(type);
  });
});

describe('the parts before the rules', () => {
  test('all of them', () => {
    const grammar = read(`(* top *) SCANNER S PARSER P
      GLOBAL {a} EXPORT {b} LOCAL BEGIN (* why *) {c} CLOSE {d} GLOBAL {e}
      TOKEN n = 7 /[/]\\//is PLUS = 4, '+' MINUS = , '-' '#' /<>/
        %skip /\\s+/ %comment '{' '}' %nested '(*' '*)' %ignorecase %leftrec
      OPER NONE '<' LEFT '+' MINUS RIGHT U
      START t, s
      RULE s : n . t : s . s : .`);
    expect([grammar.scanner.name, grammar.parser.name]).toEqual(['S', 'P']);
    expect(grammar.comments.top).toEqual(['(* top *)']);
    const sections = ['GLOBAL', 'EXPORT', 'LOCAL', 'BEGIN', 'CLOSE'];
    expect(sections.map((kind) => sectionCode(grammar, kind).map(({ text }) => text))).toEqual([
      ['a', 'e'],
      ['b'],
      [],
      ['c'],
      ['d'],
    ]);
    expect(grammar.declarations).toMatchObject([
      { symbol: { name: 'n' }, code: { value: 7 }, pattern: { body: '[/]\\/', flags: 'is' } },
      { symbol: { name: 'PLUS' }, code: { value: 4 }, spelling: { text: '+' } },
      { symbol: { name: 'MINUS' }, code: undefined, spelling: { text: '-' } },
      { symbol: { text: '#' }, pattern: { body: '<>' } },
      { kind: 'skip', pattern: { body: '\\s+' } },
      { kind: 'comment', open: { text: '{' }, close: { text: '}' } },
      { kind: 'nested', open: { text: '(*' }, close: { text: '*)' } },
      { kind: 'ignorecase' },
      { kind: 'leftrec' },
    ]);
    expect(
      grammar.precedence.map((level) => [level.associativity, ...level.operators.map(shape)]),
    ).toEqual([
      ['NONE', "'<'"],
      ['LEFT', "'+'", 'MINUS'],
      ['RIGHT', 'U'],
    ]);
    expect(startsOf(grammar)).toEqual(['t', 's']);
    expect(grammar.rules.map(({ name }) => name.name)).toEqual(['s', 't', 's']);
  });

  test('SCANNER and PARSER need no name, and TOKEN and OPER no content', () => {
    expect(read('SCANNER PARSER TOKEN OPER START RULE s : .')).toMatchObject({
      scanner: { name: undefined },
      parser: { name: undefined },
      declarations: [],
      precedence: [],
      start: [],
    });
  });

  test.each([
    ['a START s t RULE s : a . t : a .', ['a'], ['s', 't']],
    ['a START s, RULE s : a .', ['a'], ['s']],
    ['START STOP RULE s : START STOP .', ['START', 'STOP'], []],
    ['a START RULE s : a START .', ['a', 'START'], []],
    ['START = 1 a START s RULE s : a START .', ['START', 'a'], ['s']],
    ['a START START RULE START : a .', ['a'], ['START']],
    ['BEGIN LEFT OPER PREC RULE s : BEGIN .', ['BEGIN', 'LEFT', 'OPER', 'PREC'], []],
    ['RULE TOKEN RULE RULE : TOKEN .', ['RULE', 'TOKEN'], []],
  ])('keywords as names: TOKEN %s', (text, tokens, starts) => {
    const grammar = read(`TOKEN ${text}`);
    expect([tokensOf(grammar), startsOf(grammar)]).toEqual([tokens, starts]);
  });

  test.each([
    ['a /x/', true],
    ['%skip / /', true],
    ["%comment '#' '!'", true],
    ["%nested '#' '!'", true],
    ["a = , '+' %ignorecase %leftrec", false],
  ])('TOKEN %s describes a scanner: %s', (declarations, expected) => {
    const grammar = read(`TOKEN ${declarations} RULE s : .`);
    expect([describesScanner(grammar), hasFlag(grammar, 'leftrec')]).toEqual([expected, !expected]);
  });
});

test('comments of both kinds may stand between any two symbols', () => {
  const symbols = `SCANNER S PARSER P GLOBAL {g} TOKEN a = 1 , 'a' /x/ %comment '#' '!' OPER LEFT a
    START s , RULE s <T> : LOCAL {l} ( a | [ a ] ) * a || a PREC a .`.split(/\s+/);
  for (const comment of [' ', '(* c *)', '/* c */']) {
    const grammar = read(['', ...symbols, ''].join(` ${comment} `));
    expect(shape(grammar.rules[0].body)).toBe('(star((a|option(a))) list(a a)@a)');
    expect(startsOf(grammar)).toEqual(['s']);
  }
});

test('line ends, a byte-order mark and a final Ctrl-Z change nothing', () => {
  for (const end of ['\n', '\r\n', '\r']) {
    const text = ['\uFEFFTOKEN a RULE', 's : a { // }', 'x } .', '\x1a', ''].join(end);
    expect(shape(read(text, 'typescript').rules[0].body)).toBe('(a { // }\nx })');
  }
});
