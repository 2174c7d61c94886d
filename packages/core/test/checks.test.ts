import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyGrammar, printRules, recognise, runs } from '../../../test/kit/index.js';
import { check, headlines, places, withRules } from './grammar-kit.js';

/** The rules draw exactly one diagnostic, and it is as described. */
function expectOne(rules, { headline, hint, input, notes = [], declarations = '' }) {
  const diagnostics = check(withRules(rules, declarations));
  expect(headlines(diagnostics)).toEqual([headline]);
  expect(diagnostics[0].hint).toMatch(hint);
  expect(diagnostics[0].example).toBe(input);
  expect(places(diagnostics[0].notes)).toEqual(notes);
}

describe('conflicts', () => {
  test('an alternative that is never taken', () => {
    expectOne("s : 'x' t .\nt : 'a' 'b' .\nt : 'a' 'c' .", {
      headline: "4:5 error: this alternative of t is never taken: an earlier one takes 'a'",
      hint: /factor out/,
      input: "'x' • 'a'",
      notes: ['3:5'],
    });
  });

  test('an alternative that loses some tokens, to several others', () => {
    expectOne("s : 'a' | 'b' | ( 'a' | 'b' | 'c' ) .", {
      headline: "2:17 warning: this alternative of s loses 'a' and 'b' to an earlier one",
      hint: /factor out/,
      input: "• 'a'",
      notes: ['2:5', '2:11'],
    });
  });

  test('an empty alternative takes what follows it, in the context where that is so', () => {
    expectOne("s : 'o' t 'a' | 'p' 'q' t 'b' .\nt : | 'b' 'c' | 'd' .", {
      headline: "3:7 error: this alternative of t is never taken: an earlier one takes 'b'",
      hint: /put it last/,
      input: "'p' 'q' • 'b'",
      notes: ['3:4'],
    });
  });

  test('a second empty alternative is marked on its own line', () => {
    expectOne("s : 'a'\n  |\n  |\n  .", {
      headline: '4:4 error: this alternative of s is never taken: an earlier one takes <EOF>',
      hint: /can be empty/,
      input: '• <EOF>',
      notes: ['3:4'],
    });
  });

  test('the dangling else', () => {
    expectOne("s : 'if' s [ 'else' s ] | 'x' .", {
      headline: "2:12 warning: this option in s is ambiguous: 'else' can both start and follow it",
      hint: /the parser enters it/,
      input: "'if' 'if' 'x' • 'else'",
      notes: ['2:10'],
    });
  });

  test('an option that is never skipped', () => {
    expectOne("s : [ 'a' ] 'a' .", {
      headline: "2:5 error: this option in s is never skipped: 'a' can both start and follow it",
      hint: /a \[ a \]/,
      input: "• 'a'",
      notes: ['2:13'],
    });
  });

  test.each([
    ['*', "• 'a'"],
    ['+', "'a' • 'a'"],
  ])('a repetition with %s that never ends', (operator, input) => {
    expectOne(`s : t 'a' .\nt : 'a' ${operator} .`, {
      headline: "3:5 error: this repetition in t never ends: 'a' can both continue and follow it",
      hint: /a token of its own/,
      input,
      notes: ['2:7'],
    });
  });

  test('a list that never ends', () => {
    expectOne("s : 'x' || ',' ',' .", {
      headline: "2:5 error: this list in s never ends: ',' can both continue and follow it",
      hint: /separator after the last item/,
      input: "'x' • ','",
      notes: ['2:16'],
    });
  });

  test('a list whose separator can be empty also goes on with its body', () => {
    expectOne("s : 'x' || [ ',' ] [ 'x' ] .", {
      headline: "2:5 warning: this list in s is ambiguous: 'x' can both continue and follow it",
      hint: /the parser continues it/,
      input: "'x' • 'x'",
      notes: ['2:20'],
    });
  });

  test('the input takes the shortest way, not the first or the shallowest', () => {
    const rules = "s : 'a' 'b' 'c' t | 'd' u . u : v . v : t . t : 'x' | 'x' .";
    expect(check(withRules(rules))[0].example).toBe("'d' • 'x'");
  });

  test('the input for a conflict at the end is a whole sentence', () => {
    const [{ example }] = check(withRules("s : t 'a' 'b' t . t : | ."));
    expect(example).toBe("'a' 'b' • <EOF>");
  });

  test('every input can start a sentence', () => {
    let inputs = 0;
    const property = fc.property(anyGrammar, (rules) => {
      for (const { example, notes, message } of check(withRules(printRules(rules))).slice(0, 4)) {
        if (!/never|loses|ambiguous/.test(message)) continue;
        const tokens = example.match(/(?<=')\w(?=')/g) ?? [];
        const { at, accepted } = recognise(rules, tokens);
        expect(example.endsWith('<EOF>') ? accepted : at === tokens.length).toBe(true);
        expect(notes.length).toBeGreaterThan(0);
        inputs++;
      }
    });
    fc.assert(property, runs(300, 4));
    expect(inputs).toBeGreaterThan(50);
  });
});

describe('left recursion', () => {
  test('direct: the hint has the loop to write', () => {
    expectOne("e : e '+' 'n' { add(); } | e '-' 'n' | 'n' | 'm' .", {
      headline: '2:5 error: e is left-recursive: e → e',
      hint: "e : ( 'n' | 'm' ) ( '+' 'n' | '-' 'n' ) * .  or add %leftrec",
    });
  });

  test('indirect: each step of the cycle is marked', () => {
    expectOne("a : b 'x' | 'y' .\nb : c .\nc : ( 'z' | a ) .", {
      headline: '2:5 error: a is left-recursive: a → b → c → a',
      hint: /a loop.*%leftrec/,
      notes: ['3:5', '4:13'],
    });
  });

  test.each([
    ["s : [ 'a' ] s 'b' | 'c' .", 13],
    ["s : t s 'b' | 'c' . t : .", 7],
    ["s : [ 'a' ] || s 'b' .", 16],
    ["s : ( s 'b' ) | 'c' .", 7],
  ])('hidden, with or without the directive: %s', (rules, column) => {
    for (const declarations of ['', '%leftrec']) {
      const headline = `2:${column} error: s is left-recursive: s → s`;
      expectOne(rules, { headline, hint: /come first in an outermost alternative/, declarations });
    }
  });

  test('a rule that is its own alternative gets no empty loop as a hint', () => {
    expect(check(withRules("e : e | 'x' ."))[0].hint).not.toMatch(/\( +\)/);
  });
});

describe('%leftrec', () => {
  const declarations = '%leftrec';

  test.each([
    "e : e '+' e | e '!' | '-' e | '(' e ')' | 'n' .",
    "e : e '+' t | t . t : t '*' 'n' | 'n' .",
    "l : l 'x' | .",
  ])('accepts %s', (rules) => expect(check(withRules(rules, declarations))).toEqual([]));

  test('an action before the call', () => {
    expectOne("e : { x } e '+' | 'n' .", {
      headline: '2:5 error: an action stands before the left-recursive call of e',
      hint: /move it after e/,
      declarations,
    });
  });

  test('nothing after the call', () => {
    expectOne("e : e { x } | 'n' .", {
      headline: '2:5 error: this left-recursive alternative can be empty after e, so it never ends',
      hint: /at least one token/,
      declarations,
    });
  });

  test('two alternatives with one operator', () => {
    expectOne("e : e '+' 'a' | e '+' 'b' | 'n' .", {
      headline: "2:17 error: this alternative of e is never taken: an earlier one takes '+'",
      hint: /factor out/,
      input: "'n' • '+'",
      notes: ['2:5'],
      declarations,
    });
  });

  test('an operator that also follows the rule', () => {
    expectOne("s : e '+' .\ne : e '+' 'n' | 'n' .", {
      headline: "2:5 error: this call of e never ends: '+' can both continue and follow it",
      hint: /no operator of its rule/,
      input: "'n' • '+'",
      notes: ['2:7'],
      declarations,
    });
  });
});

describe('bodies that can be empty', () => {
  test.each(["t * 'b' . t : { x }", "{ x } + 'b'", "( 'a' | ) *"])('s : %s .', (body) => {
    const headline = '2:5 error: the body of this repetition in s can be empty';
    expectOne(`s : ${body} .`, { headline, hint: /at least one token/ });
  });

  test("an option's gets a warning", () => {
    const headline = '2:5 warning: the body of this option in s can be empty';
    expectOne("s : [ [ 'a' ] ] .", { headline, hint: /only on a token that starts it/ });
  });

  test("a list's is fine", () => expect(check(withRules("s : [ 'a' ] || ';' ."))).toEqual([]));
});

describe('useless symbols', () => {
  test('a rule that derives no sentence, and one that depends on it', () => {
    const diagnostics = check(withRules("s : 'a' t .\nt : 'b' t ."));
    expect(headlines(diagnostics)).toEqual([
      '2:1 error: s derives no sentence',
      '3:1 error: t derives no sentence',
    ]);
    expect(diagnostics.map(({ hint }) => hint).join()).toMatch(/it needs t.*leads back to it/);
  });

  test('an unreachable rule, and the terminal that only it uses', () => {
    expect(headlines(check('TOKEN a b RULE s : a . t : b t | .'))).toEqual([
      '1:9 warning: the terminal b is unreachable: no rule in use has it',
      '1:24 warning: t is unreachable from the start symbol',
    ]);
  });

  test('every start symbol counts, and so does PREC', () => {
    expect(check('TOKEN a b U START s, t RULE s : a PREC U . t : b .')).toEqual([]);
  });

  test('a misspelt start symbol is explained', () => {
    expect(check('TOKEN START mian RULE main : .')[0].hint).toMatch(/every name after it/);
  });
});

describe('designators that would share a name', () => {
  const declarations = 'x /x/ x1 /y/';
  const message = 'error: the designator x11 would stand for both x and x1';

  test.each([
    [' ', '2:28'],
    ['|', '2:28'],
  ])('eleven x and %j x1', (between, place) => {
    const rules = `s : ${'x '.repeat(11)}${between}x1 .`;
    expectOne(rules, {
      headline: `${place} ${message}`,
      hint: /rename/,
      notes: ['2:25'],
      declarations,
    });
  });

  test('the left-hand side counts', () => {
    expect(check(`TOKEN x RULE x1 : ${'x '.repeat(10)}.`)[0].message).toMatch(/x10 .* x1 and x$/);
  });
});
