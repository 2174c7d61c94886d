import { describe, expect, test } from 'vitest';
import { checkActionCode, checkNotationHabits, readGrammar } from '../src/internal/index.js';

const TOKENS = 'TOKEN n /[0-9]+/ name /[a-z]+/ %skip /\\s+/';

function faults(rules, { language, before = '', tokens = TOKENS } = {}) {
  const text = `${before}\n${tokens}\nRULE\n${rules}\n`;
  const { grammar, diagnostics } = readGrammar({ name: 'g.ell', text }, { language });
  expect(diagnostics).toEqual([]);
  return [...checkNotationHabits(grammar), ...checkActionCode(grammar, language)];
}

const marked = (rules, options) =>
  faults(rules, options)
    .map(({ excerpt }) => excerpt.marked)
    .join(' ');
const inLanguage = (language) => ({
  language,
  tokens: language === 'modula2' ? 'TOKEN n name' : TOKENS,
});

describe('a jump out of an action', () => {
  test.each([
    ['typescript', 'return 1;', 'return'],
    ['typescript', 'if (a) { return }', 'return'],
    ['typescript', 'for (;;) { f(); } break;', 'break'],
    ['typescript', 'switch (a) { case 1: continue; default: break; }', 'continue'],
    ['typescript', 'const f = () => { return 1; }; return f();', 'return'],
    ['typescript', 'a: { break a; } break b;', 'break'],
    ['typescript', 'f("\\n"); \\{ \\}\r\n\r\n return;', 'return'],
    [
      'typescript',
      'const o = { f() { return 1; }, return: 2, get g(): number { return 3; } }; o.return;',
      '',
    ],
    ['typescript', 'for (const x of y) if (x) continue; else break; do break; while (a);', ''],
    ['typescript', '/* return */ f("return", `break`, /continue/);', ''],
    ['c', 'if (a) return;', 'return'],
    ['c', 'while (a) b(); break;', 'break'],
    ['c', 'switch (a) { case 1: break; case 2: continue; }', 'continue'],
    ['c', 'goto out;', 'goto'],
    ['c', 'if (a) goto out; b(); out: ;', ''],
    ['c', 'for (i = 0; i < 2; i++) if (a) continue; else break; do { break; } while (0);', ''],
    ['c', 'FOR_EACH(x, list) { if (x) break; }', ''],
    ['modula2', 'IF a THEN RETURN END;', 'RETURN'],
    ['modula2', 'LOOP b END; WHILE a DO EXIT END;', 'EXIT'],
    ['modula2', 'LOOP IF a THEN b END; REPEAT c UNTIL d; EXIT END;', ''],
  ])('%s: %s', (language, code, expected) => {
    expect(marked(`s : n { ${code} } .`, inLanguage(language))).toBe(expected);
    expect(marked(`s : n { ${code} } .`, { ...inLanguage(language), language: undefined })).toBe(
      expected,
    );
  });

  test('LOCAL is part of the rule too', () => {
    expect(marked('s : LOCAL { if (a) return; } n .')).toBe('return');
    expect(marked('s : n .', { before: 'LOCAL { const f = () => { return 1; }; }' })).toBe('');
  });

  test.each([
    ['typescript', 's<number> : n { return Number(n1.text); } .', 's0 = Number(n1.text);'],
    ['typescript', 's : n { return 1 } .', 's0.value = 1;'],
    ['c', 's<int> : n { return 1; } .', '*s0 = 1;'],
    ['modula2', 's : n { RETURN 1; } .', 's0.value := 1;'],
  ])('the hint has the assignment in %s: %s', (language, rules, assignment) => {
    expect(faults(rules, inLanguage(language))[0].hint).toContain(assignment);
  });
});

describe('a designator that is none', () => {
  test.each([
    ['typescript', 'f(n3.text, n3, n2, n0);', 'n3 n0'],
    ['typescript', 'f(n.text);', 'n'],
    ['typescript', '$$ = $1 + `${$2}`;', '$$ $1 $2'],
    ['typescript', 'f(s1, t0, name1, { n4 });', 's1 t0 name1 n4'],
    ['typescript', '[1].map((n3) => n3); f(n3);', 'n3'],
    ['typescript', 'const { n3, a: [n4] } = o; f(n3, n4, o.n5, { n6: 1 }, "$1", x as n7);', ''],
    ['typescript', 'for (const n of a) f(n); try {} catch (n3) { n3; }', ''],
    ['typescript', 'f(yyuser, yystart, yyend, yyerror, ahead, Math.log2(2));', ''],
    ['c', 'f(n3.text, n.length, $1);', 'n3 n $1'],
    ['c', 'int n3 = 1, *n4; struct x n; f(n3, n4, n.a, p->n5, n6(2));', ''],
    ['c', 'int a = n3;', 'n3'],
    ['modula2', 's0.v := n3.v + n.v;', 'n3 n'],
  ])('%s: %s', (language, code, expected) => {
    expect(marked(`s : n n { ${code} } . t : name .`, inLanguage(language))).toBe(expected);
  });

  test('the hint lists the designators', () => {
    expect(faults('s : n n { f(n3); } .')[0].hint).toBe('the designators here are s0, n1 and n2');
  });

  test.each([
    ['GLOBAL { const n3 = 1; }', ''],
    ["GLOBAL { import { a as n3 } from 'a'; }", ''],
    ['LOCAL { let n3 = 1; }', ''],
    ['GLOBAL { function f(n3) { return n3; } }', 'n3'],
  ])('after %s', (before, expected) => {
    expect(marked('s : n { f(n3); } .', { before })).toBe(expected);
  });

  test('a symbol may be named like a global', () => {
    expect(marked('s : Number { f(Number.isNaN(1)); } . Number : n .')).toBe('');
  });
});

describe('a symbol that may not have matched', () => {
  test.each([
    ['( [ n ] name { f(n1); } ) *', 'n1'],
    ['[ n ] { f(n1.text); }', 'n1'],
    ['( n | name ) { f(n1, name1); }', 'n1 name1'],
    ['( n | name { f(n1); } )', 'n1'],
    ['n * { f(n1); }', 'n1'],
    ['name || n { f(name1, n1); }', 'n1'],
    ['{ f(n1); } n', 'n1'],
    ['[ t ] { s0 = t1; }', 't1'],
    ['[ n ] { if (a) b(); f(n1); }', 'n1'],
    ['[ n ] { if (n1.text) f(); }', 'n1'],
    ['( [ n ] name { if (n1) f(n1); } ) *', 'n1'],
    ['( n { f(n1); } | name { f(name1); } ) *', ''],
    ['n + { f(n1); } [ name [ t ] { f(name1, n1); } ]', ''],
    ['[ n ] { if (n1) f(n1.text); }', ''],
    ['[ n ] { f(n1?.text ?? 0); } [ t ] { s0 = t1 ?? 0; }', ''],
    ['[ n ] { if (!n1) throw 1; f(n1.text); }', ''],
    ['( [ n { has = true; } ] name { if (has) f(n1); g(has ? n1 : 0); has = false; } ) *', ''],
    ['( { t1 = 0; } [ t ] name { f(t1); } ) *', ''],
    ['( t | name { t1 = 0; } ) { f(t1); }', ''],
    ['( [ n ] name { f(n1); n1 = undefined!; } ) *', ''],
    ['( [ n3=n ] name=name { f(n3, name); } ) *', ''],
    ['[ n ] { const n1 = 2; f(n1); }', ''],
  ])('%s', (body, expected) => {
    expect(marked(`s<number> : ${body} . t<number> : '!' .`)).toBe(expected);
  });

  test.each([
    ['c', 'f(n1.text);', 'n1'],
    ['c', 'if (n1.length > 0) f(n1.text);', ''],
    ['modula2', 'a := n1.v;', 'n1'],
    ['modula2', 'IF has THEN a := n1.v END;', ''],
  ])('%s: %s', (language, code, expected) => {
    expect(marked(`s : [ n ] { ${code} } .`, inLanguage(language))).toBe(expected);
  });
});

describe("Wirth's braces", () => {
  test.each([
    ["t { '+' t }", "( '+' t ) *"],
    ['{ t }', '( t ) *'],
    ["t { ',' rest=t }", "( ',' rest=t ) *"],
    ['t { ( "+" | "-" ) t { n } }', '( ( "+" | "-" ) t ( n ) * ) *'],
    ["t { ';' }", "( ';' ) *"],
  ])('%s', (body, cure) => {
    expect(faults(`s : ${body} . t : n .`).map(({ hint }) => hint)).toEqual([
      `to repeat them, write  ${cure}`,
    ]);
  });

  test.each(['{ }', '{ f(t1) }', '{ t++ }', '{ t() }', '{ t }', "{ t('a') }"])(
    '%s is code',
    (action) => {
      expect(marked(`s : t ${action} . t : n .`, { before: 'GLOBAL { let t; }' })).toBe('');
    },
  );
});

describe('a backslash in a literal', () => {
  test.each([
    [TOKENS, "n '\\n' '\\n'", '/\\n/'],
    [TOKENS, "n '.\\r\\n'", '/\\.\\r\\n/'],
    [`${TOKENS} tab = , '\\t'`, 'tab', '/\\t/'],
    [`${TOKENS} %comment '//' '\\n'`, 'n', '%skip /\\/\\/[^\\r\\n]*/'],
  ])('%s: %s', (tokens, body, pattern) => {
    const found = faults(`s : ${body} .`, { tokens });
    expect(found).toHaveLength(1);
    expect(found[0].hint).toContain(pattern);
  });

  test.each([
    [TOKENS, "'\\newline' '\\' '\\\\' '/\\' '\\begin'"],
    [`${TOKENS} '\\n' /\\n/`, "'\\n'"],
    ["TOKEN '\\n'", "'\\n'"],
  ])('is meant in %s: %s', (tokens, body) => expect(marked(`s : ${body} .`, { tokens })).toBe(''));
});
