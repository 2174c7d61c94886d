import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projectFile, runs } from '../../../test/kit/index.js';
import { formatDiagnostic } from '../src/index.js';
import { check, headlines, places, reading, withRules } from './grammar-kit.js';

// In each text `→` stands before the place that the one error must mark.
test.each([
  ['→', /grammar is empty/],
  ['→T\0O\0K\0', /not a text file/, /byte-order mark/],
  ["→s : 'a' .", /expected TOKEN but found s/, /even if it declares none/],
  ['TOKEN a →s : a .', /expected RULE but found s/],
  ['TOKEN a RULE→', /expected a rule but found the end of the file/],
  ['PARSER P →SCANNER S TOKEN RULE s : .', /or TOKEN but found SCANNER/, /the order is/],
  ['TOKEN a GLOBAL →{ x } RULE s : a .', /found an action/, /the order is/],
  ['TOKEN a →: /x/ RULE s : a .', /expected a token or RULE but found ':'/, /declared as/],
  ['TOKEN a = →/x/ RULE s : a .', /expected a code after '='/],
  ['TOKEN a = 1, →b RULE s : a .', /expected a spelling in quotes/],
  ['TOKEN a→, b RULE s : a .', /found ','/, /without commas/],
  ['TOKEN a START x→, y RULE s : a .', /found ','/, /every name after it has a rule/],
  ['TOKEN a /x/→g RULE s : a .', /unknown pattern flags g/],
  ['TOKEN a →/[x/\nRULE s : a .', /pattern is not closed/],
  ['TOKEN →%skp / / RULE s : .', /unknown directive %skp/, /did you mean %skip/],
  ['TOKEN %skip →RULE s : .', /expected a pattern after %skip/],
  ["TOKEN %comment '#' →RULE s : .", /the closing text of the %comment/],
  ['TOKEN OPER LEFT →RULE s : .', /expected an operator after LEFT/],
  ['TOKEN OPER LEFT a →%leftrec RULE s : .', /found %leftrec/, /between TOKEN and OPER/],
  ['TOKEN RULE s : . →%skip / /', /found %skip/, /between TOKEN and OPER/],
  ['TOKEN RULE s : . START →s', /expected ':' after START/, /the order is/],
  ['TOKEN RULE s : a→\nt : b .', /missing '\.' at the end of the rule for s/],
  ['TOKEN RULE s : a →;\nt : b .', /unexpected character ';'/, /ends with a dot/],
  ['TOKEN RULE s →::= a .', /followed by ':', not by '::='/],
  ['TOKEN RULE s →-> a .', /followed by ':', not by '->'/],
  ['TOKEN a →rule s : a .', /the keyword is RULE, not rule/, /capitals/],
  ['TOKEN a →RULES s : a .', /the keyword is RULE, not RULES/],
  ['→Tokens a RULE s : a .', /the keyword is TOKEN, not Tokens/],
  ['→global { } TOKEN a RULE s : a .', /the keyword is GLOBAL/],
  ['TOKEN RULE s : →[a-z]+ .', /character class/, /name \/\[a-z\]\+\//],
  ['TOKEN RULE s : →[^"]* .', /character class/],
  ['TOKEN id →[a-zA-Z_][a-z0-9]* RULE s : id .', /character class/],
  ['TOKEN RULE s : [else→-part] .', /unexpected character '-'/],
  ["TOKEN RULE s : 'a'→..'z' .", /range of characters/],
  ['TOKEN RULE s : a →/ b .\nt : c .', /separated by '\|', not by '\/'/],
  ['TOKEN RULE s : a | →ε .', /written as nothing/],
  ['TOKEN RULE s : xs→+=a .', /not by '\+='/],
  ['TOKEN RULE s : →x=( a b | c ) .', /must stand on a single symbol/],
  ['TOKEN RULE s : a -> A →b .', /expected '\|' or '\.'/, /end of an outermost/],
  ['TOKEN RULE s : ~ ( a →b ) .', /expected '\|' or '\)'/],
  ['TOKEN RULE s : %inherited →a .', /expected/, /whole outermost alternative/],
  ['TOKEN →%pop RULE s : .', /must follow a terminal/],
  ['TOKEN a %push →RULE s : a .', /name of a mode/],
  ['TOKEN a →%soft RULE s : a .', /needs a pattern/],
  ['TOKEN →a /a/ %never RULE s : a .', /has only a name/],
  ['TOKEN RULE s →= a .', /not by '='/],
  ['TOKEN RULE s : →<a> .', /found a type/, /without angle brackets/],
  ['TOKEN RULE s : a →< b .\nt : { x->y } .', /type is not closed/],
  ['TOKEN RULE s→< > : .', /type is empty/],
  ['TOKEN RULE s : a * →|| b .', /found '\|\|'/, /one symbol or bracket/],
  ['TOKEN RULE s : a || →.', /expected a separator/],
  ['TOKEN RULE s : ( a →] .', /or '\)' but found '\]'/],
  ['TOKEN RULE s : [ ( a →] .', /expected '\)' but found '\]'/],
  ['TOKEN RULE s : →/x/ .', /a pattern cannot stand in a rule/, /give the pattern a name/],
  ['TOKEN RULE s : →%test a .', /found %test/, /condition/],
  ["TOKEN RULE s : →'a .\nt : .", /literal is not closed/, /written twice/],
  ['TOKEN RULE s : →“+” .', /unexpected character '“'/, /straight quotes/],
  ['TOKEN RULE s : gr→ö .', /unexpected character 'ö'/, /ASCII/],
  ['TOKEN RULE s : →\x01 .', /unexpected character U\+0001/],
  ['TOKEN RULE →// note\ns : .', /unexpected \/\//, /\(\* so \*\)/],
  ['TOKEN RULE s : →(* (* *) .', /comment is not closed/],
  ["TOKEN RULE s : →{ if (x) { } .\nt : '''' 'it''s' \"'\" .", /action is not closed/, /\\\{/],
])('%j', (marked, message, hint = undefined) => {
  const { grammar, diagnostics } = reading(marked.replace('→', ''));
  expect(grammar).toBeUndefined();
  expect(diagnostics[0]).toMatchObject({ severity: 'error', offset: marked.indexOf('→') });
  expect(diagnostics[0].message).toMatch(message);
  if (hint) expect(diagnostics[0].hint).toMatch(hint);
  // The closing quote is a second stray character.
  expect(headlines(diagnostics)).toHaveLength(marked.includes('”') ? 2 : 1);
});

test('every fault of a file is reported, in order', () => {
  const text = `TOKEN a = b %nested '#'\nRULE\ns : ( a .\nt a .\nu : 'x\nv : a $ b\nw : ] .`;
  expect(places(reading(text).diagnostics)).toEqual('1:11 2:1 3:9 4:3 5:5 6:7 6:10 7:5'.split(' '));
});

test('a missing bracket points to its partner', () => {
  const [fault] = reading(withRules('s : [ a\n b .')).diagnostics;
  expect(places([fault, ...fault.notes])).toEqual(['3:4', '2:5']);
});

test('a mutated grammar gets located diagnostics, and never an exception', () => {
  const texts = [
    projectFile('examples/json/json-leftrec.ell'),
    "SCANNER S LOCAL { c /* } */ } TOKEN a = 1, '+' b OPER LEFT a START s RULE s<T> : LOCAL {} s a t PREC a | t || ( b | ) . t : [ b ] + { `${'}'}` } .",
  ];
  const fragments = [
    ...'{}()[]<>|*+.,:=/\\\'"`%\n\r\0😀',
    ...'(* *) /* || ${ %leftrec %test TOKEN RULE START OPER LEFT PREC LOCAL s value 0'.split(' '),
  ];
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom('', ...fragments));
  const edits = fc.noBias(fc.array(edit, { minLength: 1, maxLength: 4 }));
  const property = fc.property(fc.constantFrom(...texts), edits, (original, changes) => {
    let text = original;
    for (const [place, removed, inserted] of changes) {
      const at = place % text.length;
      text = `${text.slice(0, at)} ${inserted} ${text.slice(at + removed)}`;
    }
    const { grammar, diagnostics } = reading(text);
    expect(grammar === undefined).toBe(diagnostics.length > 0);
    for (const diagnostic of grammar ? check(text) : diagnostics) {
      const { offset, end } = diagnostic;
      expect(offset >= 0 && offset <= end && end <= text.length).toBe(true);
      expect(formatDiagnostic(diagnostic)).toMatch(
        /^g\.ell:[1-9]\d*:[1-9]\d*: (error|warning): \S/,
      );
    }
  });
  fc.assert(property, runs(300));
});
