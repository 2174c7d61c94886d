import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyGrammar,
  folder,
  ok,
  printRules,
  projectFile,
  runs,
  testWith,
} from '../../../test/kit/index.js';
import { convert, messages } from './support.js';

const C = { format: 'yacc', language: 'c' };
const yacc = (text, options = { format: 'yacc' }) => convert(text, options);
const DECLARATIONS = 'int yylex(void); void yyerror(const char *);';

function bison(text, ...flags) {
  const place = folder({ 'g.y': text });
  ok(place.run('bison', [...flags, 'g.y']));
  return place;
}

test('the layout of a whole grammar', () => {
  const text = `(* sums *) GLOBAL { int n; } TOKEN id = 5 (* a name *) '+' ':=' error
    OPER LEFT '+' RIGHT neg NONE ':=' RULE
    s : id ':=' e * | error . (* end *)
    (* heading *)
    e : e '+' e { n++; } | '+' e PREC neg | id .`;
  expect(yacc(text, C)).toBe(`/* sums */

%{
int n;
%}

%token id 5 /* a name */
%token '+'
%token T_COLON_EQ ":="
%token error_1

%left '+'
%right neg
%nonassoc ":="

%start s

%%

s
  : id ":=" s_1
  | error_1 /* end */
  ;

s_1
  : %empty
  | s_1 e
  ;

/* heading */
e
  : e '+' e { n++; }
  | '+' e %prec neg
  | id
  ;
`);
});

test('without C, an action leaves no rule behind', () => {
  const text = yacc('TOKEN a RULE s : {A} a {B} * a || {C} {D} || a .');
  expect(text).toBe(yacc('TOKEN a RULE s : a a + a * .'));
});

test.each([{ format: 'yacc' }, C])('comments outlive the code that is left out: %j', (options) => {
  const rules = `s : {A} # a {B} # [ {C} # ] # {D} # * # a || {E} # {F} # || a # {G} # || {H} #
                     %test {I} # {J} # | {K} # .`;
  let count = 0;
  const text = yacc(`TOKEN a RULE ${rules.replaceAll('#', () => `(* ${++count} *)`)}`, options);
  const kept = text.match(/(?<=\/\* )\d+/g).map(Number);
  expect(kept.sort((a, b) => a - b)).toEqual(Array.from({ length: count }, (_, at) => at + 1));
});

test('such a comment follows the symbol before the action', () => {
  expect(yacc('TOKEN a b RULE s : a {A} (* why *) b .')).toContain(': a /* why */ b');
});

test('a rule gets the precedence of its last operator, not of its last terminal', () => {
  expect(yacc("TOKEN a '?' ':' OPER RIGHT '?' RULE e : e '?' e ':' e | a .")).toContain(
    "e '?' e ':' e %prec '?'",
  );
});

testWith('bison', 'cc')('awkward names, literals, codes and comments compile', () => {
  const symbols = String.raw`error const EOF YYEOF yylex \1st \BEGIN error_1 T_IF 'if' 'IF' '''' '"' '\'
    '+' '-' '*' '**' '*/' '' 'é' '😀' '??/' 'a b' 'error' '$end' PLUS ADD`;
  const text = `(*/ a */ b /* c /*) GLOBAL { ${DECLARATIONS} }
    TOKEN ${symbols.replace('PLUS ADD', "PLUS = 45, 'plus' ADD = 256, 'plus'").replace("'+'", "'+' = 4")}
    OPER LEFT int 'unary' START YYACCEPT, if
    RULE YYACCEPT : ${symbols} 'plus' { (void) 0; // brace } PREC 'unary' . if : ADD PREC int .`;
  const place = bison(yacc(text, { ...C, lineDirectives: true }), '-Werror', '-d');
  ok(place.run('cc', ['-Wall', '-Werror', '-include', 'stdio.h', '-c', 'g.tab.c']));
  expect(place.read('g.tab.h')).toMatch(/T_PLUS = 4,[^]*\bPLUS = 45,/);
});

testWith('bison')('Bison takes random grammars', () => {
  const property = fc.property(anyGrammar, fc.boolean(), (grammar, right) => {
    const text = yacc(`TOKEN %skip /x/ RULE ${printRules(grammar)}`, { ...C, right });
    expect(bison(text, '-Wempty-rule').list()).toContain('g.tab.c');
  });
  fc.assert(property, runs(8, 4));
});

testWith('bison')('Bison takes the grammar of Modula-2, patterns and all', () => {
  const text = yacc(projectFile('examples/modula2/modula2.ell'));
  expect(bison(text, '-Werror=other').list()).toContain('g.tab.c');
});

testWith('bison', 'cc')('sections, precedence and actions work in the running parser', () => {
  const text = `EXPORT { typedef const char *Text; }
    GLOBAL {
      #include <stdio.h>
      static Text next;
      static int yylex(void) { return *next++; }
      static void yyerror(Text message) { fputs(message, stdout); }
      int yyparse(void);
      int main(void) { return yyparse(); }
    }
    BEGIN { next = "-x-x^x^x-x"; }
    TOKEN 'x' '-' '^' OPER LEFT '-' RIGHT '^' NONE neg RULE
    e : e '-' e { putchar('-'); } | e '^' e { putchar('^'); }
      | '-' { putchar('('); } e { putchar(')'); } PREC neg | 'x' { putchar('x'); } .`;
  const place = bison(yacc(text, C), '-Werror');
  ok(place.run('cc', ['g.tab.c']));
  expect(ok(place.run('./a.out')).out).toBe('(x)xxx^^-x-');
});

test.each([
  ['TOKEN a OPER LEFT a RIGHT a RULE s : a .', '1:27: error: a is given a precedence twice'],
  ['TOKEN a OPER LEFT s RULE s : a .', '1:19: error: s has a rule, so it cannot be an operator'],
  ['TOKEN a RULE s : a PREC b .', '1:25: warning: b has no precedence, so PREC is left out'],
  ['TOKEN a RULE s : a { \\} } .', '1:21: error: Bison cannot find the end of this code'],
  ['GLOBAL { %\\} } TOKEN a RULE s : a .', '1:9: error: Bison cannot find the end of this code'],
  ['TOKEN a RULE s : a { f(a1); } .', '1:20: warning: Bison does not know the designator a1'],
  ['TOKEN a RULE s : a { f($1); } a .', "1:20: error: $1 lies past the end of this action's rule"],
  [
    'TOKEN a RULE s : a { f($1, "$3", @2); } .',
    "1:20: error: @2 lies past the end of this action's rule",
  ],
  ['TOKEN a RULE s : a %test { x } .', '1:20: warning: %test is left out: Bison cannot take it'],
  ['CLOSE { x } TOKEN a RULE s : a .', '1:8: warning: CLOSE is left out: Bison cannot take it'],
  ['TOKEN a RULE s : LOCAL { x } a .', '1:25: warning: LOCAL is left out: Bison cannot take it'],
])('%s', (text, message) => expect(messages(text, C)).toEqual([message]));

test('a GLOBAL in another language is left out if Bison could not read it', () => {
  const text = "GLOBAL { const s = `it's`; } TOKEN a RULE s : a .";
  expect(yacc(text)).not.toContain('%{');
  expect(messages(text, { format: 'yacc' })).toHaveLength(1);
});
