// A reentrant parser must run the actions, and give the errors and the tree, that TypeScript's does.
import fc from 'fast-check';
import { expect } from 'vitest';
import {
  checkInBatches,
  contextFreeGrammar,
  leftRecursiveGrammar,
  ll1Grammar,
  printRules,
  projectFile,
  quoted,
  runs,
  testWith,
  tokensOf,
  withInputs,
} from '../../../test/kit/index.js';
import { labelled, resultsInC, resultsInTypeScript } from './c-kit.js';

async function expectAgreement(subjects, options, flags) {
  const results = resultsInC(subjects, options, flags);
  const expected = labelled(subjects, await resultsInTypeScript(subjects, options));
  labelled(subjects, results).forEach((result, index) =>
    expect(result, result.input).toEqual(expected[index]),
  );
  return results;
}

/** Some inputs get a stray character, and some grammars may run twice. */
function subjectOf({ grammar, inputs }, flag) {
  const isPure = inputs[0].tokens.length % 2 === 0;
  return {
    grammar: `TOKEN ${quoted(tokensOf(grammar))} %skip / / ${flag} ${isPure ? '%pure' : ''} RULE ${printRules(grammar)}`,
    inputs: inputs.map(({ tokens }, index) =>
      (index % 5 === 4 ? tokens.toSpliced(index % 3, 0, '?') : tokens).join(''),
    ),
  };
}

for (const [name, grammars, flag, options, seed] of [
  ['LL(1) grammars', ll1Grammar, '', {}, 1],
  ['classic recovery', ll1Grammar, '', { recovery: 'classic' }, 2],
  ['any grammar', contextFreeGrammar, '%lookahead', { tree: true }, 3],
  [
    'any grammar, with classic recovery',
    contextFreeGrammar,
    '%lookahead',
    { recovery: 'classic' },
    4,
  ],
  ['left recursion', leftRecursiveGrammar, '%lookahead', { tree: true }, 5],
]) {
  testWith('cc')(`C agrees with TypeScript: ${name}`, () =>
    checkInBatches(withInputs(grammars, { count: 25 }), runs(4, seed), 4, (cases) =>
      expectAgreement(
        cases.map((each) => subjectOf(each, flag)),
        options,
        [],
      ),
    ),
  );
}

/** Texts made of `pieces`, most of them faulty. */
const textsOf = (pieces, count, seed) =>
  fc
    .sample(fc.array(fc.constantFrom(...pieces), { maxLength: 25 }), runs(count, seed))
    .map((all) => all.join(''));

testWith('cc')('faulty JSON, up to the limits, under the sanitizers', async () => {
  const pieces = [
    ...'{}[],:" \n\\',
    '"é😀"',
    '"a":',
    '12',
    '-',
    '.5e',
    'true',
    'nul',
    '\0',
    '\u200b',
    '\r\n',
  ];
  const inputs = [
    ...textsOf(pieces, 120, 1),
    '',
    '\ufeff[1 2]',
    `[${'1 1,'.repeat(150)}1]`,
    '?'.repeat(30),
  ];
  const subject = { grammar: projectFile('packages/bench/grammars/json.ell'), inputs };
  const results = await expectAgreement([subject], { tree: true });
  expect(results.at(-2).errors.at(-1)[0]).toBe('too many errors: the limit is 100');
});

testWith('cc')('soft keywords, names for people, comments and tests, under the sanitizers', () => {
  const grammar = `TOKEN name /[a-z]+/ %soft ( 'let' ) %as 'identifier' number /[0-9]+/
  %skip /\\s+/ %comment '{' '}' %lookahead
RULE all : ( statement ';' ) * .
statement : 'let' name '=' value { act(1); } | name '=' value { act(2); } | %test { 1 } value '!' { act(3); }
  | value { act(4); } .
value %as 'expression' : ( name | number | '(' value ')' ) || '+' .`;
  const pieces = ['let ', 'x ', ...'=1+();!{}?', 'let x = 1;', 'let = (x + 2);'];
  return expectAgreement([{ grammar, inputs: textsOf(pieces, 120, 2) }], { tree: true });
});

const SCANNERS = [
  {
    grammar: String.raw`TOKEN name /[A-Za-z]+/ string /'([^'\n]|'')*'|x'[0-9]*'/ %skip /\s+/ %pure
RULE all : ( 'if' list '{' all '}' | '#if' all 'end-if' | name list ';' { act(1); } ) * . list : '(' ( name | string ) || ',' ')' .`,
    pieces: [
      'If (a, b) { }',
      'fi (a, b) { }',
      'of (a, b) { }',
      "f('it''s so, a);",
      "'",
      '\n',
      '#fi end-fi ',
      "f(x'g');",
    ],
  },
  {
    grammar: String.raw`TOKEN string /"[^"\n]+"|"""[^"]*"""/ %skip /\s+/
RULE all : ( string ( '*' | '==' ) string ';' { act(1); } | '=' ) * .`,
    pieces: ['"a"', '"""', '"', 'b ', '=', '==', ';', '\n', '"a" == "b";'],
  },
  {
    grammar: String.raw`TOKEN name /[a-z]+/ %skip /\s+/ '"' %push text '{' %push default '}' %pop
%mode text chars /[^"$]+|\$/ '$<' %push default '"' %pop
RULE all : value * . value : name { act(1); } | '{' all '}' | '"' ( chars | '$<' value '}' ) * '"' { act(2); } .`,
    pieces: ['a', ' ', '"', '"', '$<', '{', '}', '?', '"x$<y}"'],
  },
  {
    grammar: String.raw`TOKEN name /[a-z]+/ %indent newline indent dedent %bracket '(' ')' %skip /\s+/
RULE file : line * . line : name + [ '(' name * ')' ] ( newline { act(1); } | ':' newline indent line + dedent ) .`,
    pieces: ['a', 'b ', ':\n  c', '\n', '\n  ', '\n ', '(', ')', '(d\ne)'],
  },
  {
    grammar: String.raw`TOKEN name /[a-z]+/ regex /\/[^\/\n]+\// %contextual '>>' %contextual %skip /\s+/ %lookahead
RULE all : ( type name ';' { act(1); } | e ';' { act(2); } ) * . type : name [ '<' type '>' ] .
e : ( name | regex { act(3); } | '(' e ')' ) || ( '/' | '<' | '>>' ) .`,
    pieces: ['a', 'b ', '/', '/c/', '<', '>', '>>', ';', '(', ')', 'a<b<c>> d;', 'a / b / /c/;'],
  },
];

for (const recovery of ['search', 'classic']) {
  testWith('cc')(`modes, indentation and contextual tokens, with ${recovery} recovery`, () => {
    const subjects = SCANNERS.map(({ grammar, pieces }) => ({
      grammar,
      inputs: textsOf(pieces, 80, 3),
    }));
    return expectAgreement(subjects, { recovery });
  });
}

const PROGRAM = `local größe = "a b"
while (größe < f(1, x)) do
  if x then
    print("é", { 1, 2 })
  else
    x = g('y')
  end
end
print(x)
`;
const SLIPS = [
  ...[
    ['while', 'whle'],
    ['while', 'While'],
    ['then', 'thne'],
    ['größe', 'end'],
    ['"a b"', '“a b”'],
    ['(', '（'],
  ],
  ...[
    [' =', '\u00a0='],
    ['"a b"', '"a b'],
    ['"é"', '"é'],
    ["'y'", "'y"],
    ['  end\n', ''],
    [')', '))'],
    [' }', ''],
  ],
  ...[
    [',', ''],
    ['x))', 'x)'],
    [' do', ''],
    ['else', 'else else'],
    ['<', '<<'],
    ['', ''],
  ],
];

testWith('cc')('the mistakes that people make, one and two at a time', async () => {
  const grammar = (
    flag,
  ) => String.raw`TOKEN name /\p{L}+/ number /[0-9]+/ text /"[^"\n]*"|'[^'\n]*'/ %skip /[ \n]+/ ${flag}
RULE block : statement * .
statement : 'local' name '=' e | name ( '=' e { act(1); } | call ) | 'while' e 'do' block 'end'
  | 'if' e 'then' block [ 'else' block ] 'end' .
e : ( name [ call ] | number | text { act(2); } | '(' e ')' | '{' [ e || ',' ] '}' ) || '<' .
call : '(' [ e || ',' ] ')' .`;
  const inputs = SLIPS.flatMap((first, at) =>
    SLIPS.filter((_, other) => other > at && (other - at === 1 || other % 3 === 0)).map((second) =>
      PROGRAM.replace(...first).replace(...second),
    ),
  );
  const subjects = ['', '%pure'].map((flag) => ({ grammar: grammar(flag), inputs }));
  const messages = (await expectAgreement(subjects, { tree: true })).flatMap(({ errors }) =>
    errors.map(([message]) => message),
  );
  for (const kind of [
    /did you mean/,
    /only looks like/,
    /string is not closed/,
    /to close the/,
    /cannot be a name/,
  ]) {
    expect(messages).toContainEqual(expect.stringMatching(kind));
  }
});
