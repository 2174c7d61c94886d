import { describe, expect, test } from 'vitest';
import { generate, list, load } from '../src/index.js';
import { errorsOf, languageOf, SAMPLE, source, spaced } from './kit.js';

const linesOf = (grammar, listing) =>
  list(languageOf(grammar), listing)
    .trimEnd()
    .split('\n')
    .map((line) =>
      line
        .replace(/^ *\d+\./, '')
        .trim()
        .replace(/ +/g, ' '),
    );
const accepts = (grammar, ...texts) => texts.map((text) => errorsOf(grammar, text).length === 0);
const diagnosticsOf = (grammar) => load(source(grammar)).diagnostics;

describe("the report's sample grammar", () => {
  test('gives its 36 statements', () => {
    expect(linesOf(SAMPLE).join('\n')).toBe(`Nh-Σ: ⊥ | ←S(1,2) * Nh-S
Nh-S: a | ←(1) * ch(1)
ch(1): d | ←E*(2) * Nh-E
i | k,l,m ←F(9,2) * Nh-F
i | →D DNt-D
Nh-E: f | x,y →E DNt-E
f | * ct(4)
Nh-F: k | →F DNt-F
l | →F DNt-F
m | →F DNt-F
Nta-Σ: success exit
Nta-D: D | * ct(3)
Nta-C: C | j * t(6,2)
t(6,2): C j | →B DNt-B
C | →Z DNt-Z
Ntb(1,2): pop bar stack
⊥ S | * t(1,3)
t(1,3): ⊥ S ⊥ | →Σ DNt-Σ
Ntb(2,2): pop bar stack
a B | →S DNt-S
Ntb(3,2): pop bar stack
a Z | * t(3,3)
t(3,3): a Z q | * t(3,4)
t(3,4): a Z q r | →S DNt-S
cNtb(2): pop bar stack
d E | * ct(5)
Ntb(9,2): F | n * t(14,2)
t(14,2): F n | →F DNt-F
pop bar stack
i F | →D DNt-D
ct(3): D b | →B DNt-B
D c | →B DNt-B
ct(4): f g | →E DNt-E
f h | →E DNt-E
ct(5): d E x | →C DNt-C
d E y | →C DNt-C`);
  });

  test('gives its descriptor sets', () => {
    expect(linesOf(SAMPLE, 'groups')).toEqual(
      expect.arrayContaining([
        'ch(1): (7,1) (8,1) (9,1) (10,1)',
        'Nta-C: (6,1) (18,1)',
        'Ntb(9,2): (14,1) (9,2)',
        'cNtb(2): (7,2) (8,2)',
        '(1) = B(2,2) Z(3,2)',
        'rule 3 S ::= a Z q r',
        'rule 18 Z ::= C',
      ]),
    );
  });

  test('gives instructions with the optimisations of section 4', () => {
    const code = linesOf(SAMPLE, 'code').join('; ').replace(/L\d+/g, 'L');
    expect(code, 'a bit pattern').toContain('Nh-F: L: XSBB (1, L); RED1 (F); XBGO; L: ERRN (F, L)');
    expect(code, 'no test after lookahead').toContain('XLLS (n); TPSH; ILVL; NPOP (1)');
    expect(code, 'in-lined t groups').toContain(
      'BPOP; TPSH; XSIS (q); TPSH; XSIS (r); REDN (3, S)',
    );
    expect(code.match(/XSBS \(i,/g), 'one test for two statements').toHaveLength(1);
  });
});

describe('revisions', () => {
  const rulesOf = (rules) => linesOf(spaced(rules), 'groups').filter((line) => /^rule/.test(line));

  test('one dummy serves a prefix and a symbol, and steps over names in use', () => {
    expect(rulesOf("s : 'a' Z | 'a' 't' 'x' | 'a' 't' 'y' . Z : 'z' .").slice(2)).toEqual([
      "rule 3 s ::= 'a' Z1 'x'",
      "rule 4 s ::= 'a' Z1 'y'",
      "rule 5 Z ::= 'z'",
      "rule 6 Z1 ::= 't'",
    ]);
  });

  test('none applies after an empty prefix', () => {
    expect(rulesOf("s : p | 't' | q 'x' . p : q 'y' . q : 'q' .")).toHaveLength(6);
  });
});

describe('lookahead', () => {
  const TREE = spaced(`s : p ('a' | 'b' | 'c' 'd' | 'c' 'e' ('f' | 'g') | 'c' 'i' 'j')
                         | q 'c' ('e' | 'i') 'z' .  p : 'k' .  q : 'k' .`);

  test('strings are as short as they can be, and are tested as a tree', () => {
    expect(linesOf(TREE)).toContain(
      "Nh-s: 'k' | 'a','b','c' 'd','c' 'e' 'f','c' 'e' 'g','c' 'i' 'j' →p DNt-p",
    );
    expect(linesOf(TREE, 'code').join('; ').replace(/L\d+/g, 'L')).toContain(
      "LLVL; XLAB (1, L); XLLS ('c'); XLAS ('d', L); XLBS ('e', L); XLLB (2); GOTO (L); L: XLLS ('i'); XLLS ('j')",
    );
    expect(accepts(TREE, 'k c e g', 'k c e z', 'k c i j', 'k c i z', 'k c i f')).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
  });

  test('four tokens are too many', () => {
    const [{ message }] = diagnosticsOf(
      spaced("s : p 'x' 'y' 'z' 'a' | q 'x' 'y' 'z' 'b' . p : 'k' . q : 'k' ."),
    );
    expect(message).toBe(
      "two statements of Nh-s preclude each other: both apply before 'x' 'y' 'z'",
    );
  });

  test('a type a subgroup is split by the productions that a bar can use', () => {
    const grammar = spaced("s : '(' n || ',' ')' | '[' n || ',' ']' . n : 'x' .");
    expect(linesOf(grammar).filter((line) => line.startsWith('Nta-n/'))).toHaveLength(2);
  });

  test('and by what follows under each bar', () => {
    const grammar = spaced(`s : 'a' x | 'b' y .  x : p 'c' | q 'd' .  y : p 'd' | q 'c' .
                            p : n .  q : n .  n : 'n' .`);
    expect(accepts(grammar, 'a n c', 'a n d', 'b n c', 'b n d', 'b n')).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
  });
});

test('an empty production is reduced before the scan', () => {
  expect(linesOf(spaced("s : '(' o ')' . o : | 'x' ."))).toEqual(
    expect.arrayContaining(["Nh-s: '(' | ←o(2,2) Ne-o", "Ne-o: | 'x' * Nh-o", '| →o DNt-o']),
  );
});

test('a type b subgroup has the statements that lead back to its goal', () => {
  const grammar = spaced("s : '(' p ')' . p : q 'a' | 'x' . q : p 'b' | 'y' .");
  expect(linesOf(grammar, 'groups')).toContain('Ntb(2,2): (5,1) (2,2)');
  expect(accepts(grammar, '( x b a b a )', '( y a )', '( x b )')).toEqual([true, true, false]);
});

describe('refusals', () => {
  test('name the lookahead, both statements and their rules, and give no file', () => {
    const { files, diagnostics } = generate(source(spaced("e : e '+' e | 'x' .")));
    expect(files).toEqual([]);
    expect(diagnostics).toMatchObject([
      {
        line: 3,
        message: "two statements of Ntb(2,3) preclude each other: both apply before '+' 'x' <EOF>",
        notes: [
          { message: "e | * t(2,2)   comes from rule 2, e ::= e '+' e" },
          { message: "pop bar stack; e '+' e | →e DNt-e   comes from rule 2, e ::= e '+' e" },
        ],
      },
    ]);
  });

  test.each([
    ["s : s | 'x' .", /preclude.*<EOF>/],
    ["s : o s 'x' | 'y' . o : .", /preclude/],
    ["s : 'x' s .", /derives no sentence/],
    ["s : s %test { true } | 'x' .", /leads back to itself/],
    ["s : o s 'x' | 'y' . o : %test { true } .", /leads back to itself/],
    ["s : 'x' { f(); } %test { true } .", /must stand before the action/],
  ])('%s', (rules, message) => {
    expect(diagnosticsOf(spaced(rules))[0]).toMatchObject({
      severity: 'error',
      message: expect.stringMatching(message),
    });
  });
});

describe('limits', () => {
  const range = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const operators = (count) =>
    spaced(`e : ${range(count, (at) => `e 'o${at}' e |`).join(' ')} 'x' .`);
  // Each subset of these rules can be under way at once.
  const subsets = (count) => {
    const body = (own) => range(count, (at) => (at === own ? `'b${at}'` : `'t${at}' a${own}`));
    const rules = range(count, (own) => `s : a${own} . a${own} : ${body(own).join(' | ')} .`);
    return spaced(rules.join('\n'));
  };

  test('all preclusions of a small grammar are reported', () => {
    const diagnostics = diagnosticsOf(operators(20));
    expect(diagnostics).toHaveLength(20);
    expect(diagnostics.at(-1).hint).not.toContain('Further');
  });

  test('the search for more ends early in a large one, and says so', () => {
    const diagnostics = diagnosticsOf(operators(150));
    expect(diagnostics.length).toBeLessThan(150);
    expect(diagnostics.at(-1).hint).toContain('Further preclusions');
  });

  test('combined groups may multiply, but not without end', () => {
    expect(accepts(subsets(6), 't1 t2 b0', 't1 b1')).toEqual([true, false]);
    expect(diagnosticsOf(subsets(20))).toMatchObject([
      { severity: 'error', message: expect.stringMatching(/too large: .* \d+ groups/) },
    ]);
  });
});

test('OPER is ignored with a warning', () => {
  expect(diagnosticsOf("TOKEN '+' OPER LEFT '+' RULE s : '+' .")).toMatchObject([
    { severity: 'warning', message: 'OPER and PREC are ignored' },
  ]);
});

test('long rules and long chains of rules need no deep recursion', () => {
  const chain = Array.from({ length: 500 }, (_, at) => `r${at} : r${at + 1} .`).join('\n');
  const grammar = spaced(`${chain}\nr500 : ${"'x' ".repeat(6000)}.`);
  expect(accepts(grammar, 'x'.repeat(6000))).toEqual([true]);
});
