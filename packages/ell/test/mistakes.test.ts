import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { damaged, runs } from '../../../test/kit/index.js';
import { filesFor, interpreterFor, parserInMemory, words } from './helpers.js';

const TOKENS = String.raw`name /[a-z_]+/ number /\d+/ string /r?("([^"\\\n]|\\[n"])*"|'[^'\n]*')/ %skip /\/\/.*/`;
const rules = (action = '') => `
all : statement * .
statement : 'while' sum 'do' statement * 'end' | 'if' sum '{' statement * '}' [ 'else' '{' statement * '}' ]
  | name ${action} '=' sum ';' .
sum : item || ( '+' | '<=' ) .
item : name [ '(' sum || ',' ')' ] | number | string | 'true' | '[' sum || ',' ']' .`;
const grammarWith = (flags, action) =>
  `GLOBAL { export const seen: string[] = []; }\nTOKEN ${TOKENS} %skip /[ \\t\\n]+/ ${flags}\nRULE ${rules(action)}`;

const pure = parserInMemory(grammarWith(''), { tree: true });
const ACTION = '{ seen.push(name1.text); }';
const impure = parserInMemory(grammarWith('', ACTION), { tree: true });

const leavesOf = (node) => node.children?.flatMap(leavesOf) ?? [node];
const textsOf = (tree) => leavesOf(tree).map(({ text }) => text);

/** `^` marks where the one error is shown. */
async function expectRepair(parser, marked, message, mended) {
  const { parse, applyEdits } = await parser;
  const text = marked.replace('^', '');
  const { errors, tree } = parse(text);
  expect(errors.map((error) => error.message)).toEqual([message]);
  expect(applyEdits(text, errors)).toBe(mended);
  const lines = marked.slice(0, marked.indexOf('^')).split('\n');
  const place = {
    offset: marked.indexOf('^'),
    line: lines.length,
    column: lines.at(-1).length + 1,
  };
  expect(errors[0].at).toMatchObject(place);
  expect(textsOf(tree)).toEqual(textsOf(parse(mended).tree));
}

const unknown = (word, keyword) => `'${word}' is not known here; did you mean '${keyword}'?`;
const OPEN = 'this string is not closed';

const AT_THE_FAILURE = [
  ['while a ^od b = c; end', unknown('od', 'do'), 'while a do b = c; end'],
  ['^While a do end', unknown('While', 'while'), 'while a do end'],
  ['a = f(b,\n  [c^;', "missing ']' ')' before ';'", 'a = f(b,\n  [c]);'],
  [
    'a = 1;\nb = f(c,\n  d^ ;',
    "missing ')' to close the '(' on line 2",
    'a = 1;\nb = f(c,\n  d) ;',
  ],
  [
    'while a do\n  b = c;^ // why\n',
    "missing 'end' to close the 'while' on line 1",
    'while a do\n  b = c;end // why\n',
  ],
  ['a = b^\n\nc = d;', "missing ';' after name", 'a = b;\n\nc = d;'],
  ['a = [1^ 2];', "missing ',' after number", 'a = [1, 2];'],
  ['while a^\n  b = c;\nend', "missing 'do' after name", 'while a do\n  b = c;\nend'],
  ['a = ^"one two, (three;\nb = c;', OPEN, 'a = "one two, (three";\nb = c;'],
  ["a = f(^'b + c, d);", OPEN, "a = f('b' + c, d);"],
  ['a = ^"b\\qc";', 'this string is not well formed', 'a = "";'],
  ['a = b^；', "'；' (U+FF1B) only looks like ';'", 'a = b;'],
  ['a = ^“it’s”;', `'“' (U+201C) only looks like '"'`, 'a = "it’s";'],
  ['a = ^"b”;', `'”' (U+201D) only looks like '"'`, 'a = "b";'],
  ['a =^\u00a0b;', 'a no-break space (U+00A0) only looks like a blank', 'a = b;'],
  ['a = ^end + 1;', "'end' is a keyword and cannot be a name", 'a = end_ + 1;'],
];

describe.each([
  ['pure', pure],
  ['not pure', impure],
])('a grammar that is %s mends at the failure', (_, parser) => {
  test.each(AT_THE_FAILURE)('%j', (...row) => expectRepair(parser, ...row));
});

describe('a pure grammar goes back', () => {
  test.each([
    ['a = b;\n^whle a do b = c; end', unknown('whle', 'while'), 'a = b;\nwhile a do b = c; end'],
    ['if a { } ^esle { }', unknown('esle', 'else'), 'if a { } else { }'],
    ['^if = 1;', "'if' is a keyword and cannot be a name", 'if_ = 1;'],
    [
      'if a {\n  if b {\n    c = d;^\n  e = f;\n}\ng = h;\n',
      "missing '}' to close the '{' on line 2",
      'if a {\n  if b {\n    c = d;}\n  e = f;\n}\ng = h;\n',
    ],
    [
      'while a do\n\twhile b do c = d;^\n\te = f;\nend',
      "missing 'end' to close the 'while' on line 2",
      'while a do\n\twhile b do c = d;end\n\te = f;\nend',
    ],
    [
      'if a {\n  if b {\n  }\n  ^}\n  c = d;\n}\ne = f;',
      "unexpected '}'",
      'if a {\n  if b {\n  }\n  \n  c = d;\n}\ne = f;',
    ],
    ['a = f(g(b)^), c);', "unexpected ')'", 'a = f(g(b), c);'],
    ['a = f(^"b, "c");', OPEN, 'a = f("b", "c");'],
    ['a = ^r"b c;', OPEN, 'a = r"b c";'],
  ])('%j', (...row) => expectRepair(pure, ...row));

  test('the error keeps the place of the failure, and names the opening', async () => {
    const text = 'if a {\n  if b {\n  c = d;\n}\n';
    expect((await pure).parse(text).errors).toMatchObject([
      {
        ...{ offset: text.length, line: 5, column: 1, found: '<EOF>' },
        expected: expect.arrayContaining(["'}'"]),
        at: { offset: 15, end: 15, line: 2, column: 9 },
        related: [{ message: "this '{' is not closed", offset: 14, end: 15, line: 2, column: 8 }],
      },
    ]);
  });

  test('actions run again only under %pure', async () => {
    const text = 'a = b; whle a do b = c; end';
    const { parse, seen } = await impure;
    seen.length = 0;
    parse(text);
    expect(seen.filter((name) => name === 'a')).toHaveLength(1);
    const declared = await parserInMemory(grammarWith('%pure', ACTION));
    expect(declared.parse(text).errors[0].message).toBe(unknown('whle', 'while'));
    expect(declared.seen.slice(-2)).toEqual(['a', 'b']);
  });

  test('a word that the text has used is not taken for a keyword', () => {
    const { parse } = interpreterFor(
      words('name /[a-z]+/', "s : ( name [ 'in' ] '(' ')' [ 'in' '(' ')' ] ) || ';' ."),
    );
    expect(parse('inc(); a() inc()').errors[0].message).toBe("missing ';' after ')'");
  });
});

test('stray letters are a misspelt keyword, each of them an error', () => {
  const { parse } = interpreterFor(words('', "s : '[' ( 'true' | 'false' ) || ',' ']' ."));
  expect(parse('[ture, falsee, True]').errors.map(({ message }) => message)).toEqual([
    unknown('ture', 'true'),
    unknown('falsee', 'false'),
    unknown('True', 'true'),
  ]);
});

const CALLS = String.raw`TOKEN name /[A-Za-z]+/ string /'([^'\n]|'')*'/ %skip /\s+/
RULE all : statement * . statement : 'if' list '{' all '}' | name list ';' .
list : '(' ( name | string ) || ',' ')' .`;

test('a keyword of two letters is found far back by its own letters', async () => {
  const parser = parserInMemory(CALLS, { tree: true });
  for (const word of ['If', 'fi']) {
    await expectRepair(parser, `^${word} (a, b) { }`, unknown(word, 'if'), 'if (a, b) { }');
  }
});

const MARKED = parserInMemory(
  String.raw`TOKEN name /[a-z]+/ hex /x'[0-9a-f]*'/ %skip /\s+/
RULE all : item * . item : '#include' name | 'if' name all 'end-if' | 'set!' name ( name | hex ) .`,
  { tree: true },
);

test.each([
  ['^#inclde a', unknown('#inclde', '#include'), '#include a'],
  ['^include a', unknown('include', '#include'), '#include a'],
  ['if a ^end-fi', unknown('end-fi', 'end-if'), 'if a end-if'],
  ['if a ^endif', unknown('endif', 'end-if'), 'if a end-if'],
  ['^ste! a b', unknown('ste!', 'set!'), 'set! a b'],
  ['if a^', "missing 'end-if' to close the 'if' on line 1", 'if a end-if'],
  ["set! a ^x'0g'", 'this string is not well formed', "set! a x''"],
])('keywords may have marks, and strings a prefix: %j', (...row) => expectRepair(MARKED, ...row));

test('an open string is closed after its doubled quotes', () =>
  expectRepair(
    parserInMemory(CALLS, { tree: true }),
    "f(^'it''s so, a);",
    OPEN,
    "f('it''s so', a);",
  ));

test('indentation and brackets follow the repaired tokens', () => {
  const { parse } = interpreterFor(String.raw`TOKEN name /[a-z]+/ string /"[^"\n]*"/ %skip /\s+/
%indent newline indent dedent %bracket '(' ')'
RULE all : line * . line : ( 'pass' | string | name '(' name * ')' ) newline | 'loop' ':' newline indent line + dedent .`);
  const messages = (text) => parse(text).errors.map(({ message }) => message);
  expect(messages('loop:\n  f(a\n  g(b)\npass\n')).toEqual([
    "missing ')' to close the '(' on line 2",
  ]);
  expect(messages('loop:\n  pas\n  "a b\n  pass\n')).toEqual([unknown('pas', 'pass'), OPEN]);
});

test('a lost indentation is an indented block, and no statement', () => {
  const { parse } =
    interpreterFor(String.raw`TOKEN name /[a-z]+/ %skip /\s+/ %indent newline indent dedent
RULE all : line * . line : simple | 'if' ':' ( simple | newline indent line + dedent ) .
simple : ( 'pass' | name ) newline .`);
  expect(parse('if:\nb\n').errors.map(({ edits }) => edits[0].token)).toEqual(['indent']);
});

test('three quotes are closed by three, and a wrong token gives way to one like it', () => {
  const { parse } = interpreterFor(
    words(
      String.raw`string /"[^"\n]+"|"""[^"]*"""/`,
      "s : string ( '*' | '==' ) string ';' | '=' .",
    ),
  );
  expect(parse('"a" == """b c;').errors).toMatchObject([
    { message: OPEN, edits: [{}, { text: '"""b c"""' }] },
  ]);
  expect(parse('"a" = "b";').errors[0].message).toBe("expected '==' but found '='");
});

test('a missing phrase has its name also where the parser has entered its rule', async () => {
  const rules = "s : '{' e '}' { s0 = e1; } . e %as 'expression' : v [ '=' v ] . v : name .";
  const { parse } = await parserInMemory(words('name /[a-z]+/', rules));
  expect(parse('{ }').errors[0].message).toBe("missing expression before '}'");
});

test('mistakes on lines in a row are an error each', async () => {
  const { errors } = (await pure).parse('a = = 1;\nb = = 2;\nc = 3 3;\n');
  expect(errors.map(({ line, expected }) => [line, expected.includes('name')])).toEqual([
    [1, true],
    [2, true],
    [3, false],
  ]);
});

test('what looked like a comment in an open string is not kept as one', () => {
  const { parse } = interpreterFor(
    words('string /"[^"\\n]*"/ %skip note /#.*/', "s : ( string ';' ) * ."),
  );
  expect(parse('"a # b;\n# c').trivia.map(({ text }) => text)).toEqual(['# c']);
});

test('any damage is mended to a sentence with the same tree, by edits in the order of the text', async () => {
  const sound =
    'while a do\n  if f(b, "c d") {\n    e = [1, true] + g;\n  } else { h = \'i\'; } // j\nend\nk = 2;';
  const texts = damaged(sound, [...'"\'(){}],;“\u00a0?\n xe', 'end '], 4);
  for (const { parse, applyEdits } of [await pure, await impure]) {
    const holds = fc.property(texts, (text) => {
      const { errors, tree } = parse(text);
      const bounds = errors.flatMap(({ edits }) =>
        edits.flatMap(({ offset, end }) => [offset, end]),
      );
      expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
      const again = parse(applyEdits(text, errors));
      expect(again.errors).toEqual([]);
      expect(textsOf(again.tree)).toEqual(textsOf(tree));
    });
    fc.assert(holds, runs(400, 20));
  }
});

test("applyEdits gives way to the user's, and a parser has only the guesses that it can use", () => {
  const { 'Parser.ts': text } = filesFor(
    `EXPORT { export const applyEdits = 1; }\n${words('', "s : 'a' '+' .")}`,
  );
  expect(text).not.toMatch(/yyapplyEdits|yyGuessQuotes|yyGuessMisspellings|yyGuessClosers/);
});
