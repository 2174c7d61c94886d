// Scanners with a state, under a parser that looks ahead and repairs.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folder, ok, runs, testWith } from '../../../test/kit/index.js';
import { buildC, filesFor, interpreterFor, parserInMemory } from './helpers.js';

const grammarWith = (flags) => String.raw`TOKEN ${flags}
  name /[a-z]+/  path /\/[a-z]+/ %contextual  long /\[(=*)\[[^]*?\]\1\]/
  %indent newline indent dedent  %bracket '(' ')'  %skip /\s+/  %skip note /#.*/
  '"' %push quoted  '}' %pop
%mode quoted text /[^"{]+/  '{' %push default  '"' %pop
RULE
  file : statement * .
  statement : value newline | 'if' value ':' newline indent statement + dedent .
  value : operand || '/' .
  operand : name | path | long | '(' value ')' | '"' ( text | '{' value '}' ) * '"' .`;

const PROGRAM = 'if a /b: #1\n  (c\n/ /d)\n  if "e{ f }":\n    [[#]] #2\n  g\n#3\nh\n';

const leavesOf = (node) => node.children?.flatMap(leavesOf) ?? [node];

describe.each([
  ['the search', '', {}],
  ['the search with %lookahead', '%lookahead', {}],
  ['classic recovery', '', { recovery: 'classic' }],
])('%s', async (_, flags, options) => {
  const parser = await parserInMemory(grammarWith(flags), { tree: true, ...options });
  const interpreter = interpreterFor(grammarWith(flags), options);

  test('takes a correct text, and keeps its comments', () => {
    const { errors, trivia } = parser.parse(PROGRAM);
    expect(errors).toEqual([]);
    expect(trivia.map(({ token, text }) => token + text)).toEqual(['note#1', 'note#2', 'note#3']);
  });

  test.each(
    options.recovery
      ? []
      : [
          'a / (b\nc\nif d:\n  e\n',
          'a\n  b\n  c\nd\n',
          'if a:\nb\nc\n',
          'if a:\n    b\n   c\n    d\ne\n',
          'if a\n  b\nc\n',
          'if a:\n  "b{c" / d\ne\n',
          'if a:\n  "b{(c',
          'a)\nb\n',
          'a\n?\nb\n',
        ],
  )('gives one error for %j', (text) => {
    expect(parser.parse(text).errors).toHaveLength(1);
  });

  test('edits beside a line that fits no block', () => {
    const text = 'if a /b:\n  (c\n/ /d)\n   if{e{ f }}:\n    [[#]]\n  g\nh\n';
    expect(parser.parse(text).errors[0].line).toBe(4);
  });

  test('gives a whole tree for any damage, with each comment at most once', () => {
    const edit = fc.tuple(
      fc.nat(PROGRAM.length),
      fc.nat(2),
      fc.constantFrom('', ...'\n "{}():/?#', '  ', '[['),
    );
    const damaged = fc
      .array(edit, { minLength: 1, maxLength: 3 })
      .map((edits) =>
        edits.reduce(
          (text, [at, count, piece]) => text.slice(0, at) + piece + text.slice(at + count),
          PROGRAM,
        ),
      );
    const property = fc.property(damaged, (text) => {
      const { tree, errors, trivia } = parser.parse(text);
      expect(interpreter.parse(text)).toEqual({ tree, errors, trivia });
      expect(errors.length).toBeLessThan(20);
      const pieces = [...leavesOf(tree), ...trivia].filter(({ offset, end }) => end > offset);
      pieces.sort((a, b) => a.offset - b.offset);
      expect(pieces.filter(({ offset }, at) => offset < pieces[at - 1]?.end)).toEqual([]);
    });
    fc.assert(property, runs(200, 17));
  });
});

test('a parser with all of it passes the type checker', () => {
  const place = folder(filesFor(grammarWith('%lookahead'), { tree: true }));
  place.write(
    'use.ts',
    `import { parse } from './Parser.js';\nexport const name: 'note' | undefined = parse('').trivia[0]?.token;`,
  );
  ok(place.typeCheck('use.ts'));
});

testWith('cc')('C keeps the same comments, also around repairs', async () => {
  const grammar = grammarWith('%lookahead');
  const place = buildC({
    ...filesFor(grammar, { target: 'c', reentrant: true, tree: true }),
    'main.c': String.raw`#include <stdio.h>
#include <string.h>
#include "Parser.h"
int main(int count, char **texts) {
  Parser_Context *context = Parser_new(NULL);
  const Parser_Node *leaf;
  int at, index;
  for (at = 1; at < count; at++) {
    printf("%d", Parser_parse(context, texts[at], strlen(texts[at]), NULL));
    for (index = 0; (leaf = Parser_trivia(context, index)) != NULL; index++) {
      printf(" %s:%.*s", leaf->name, (int) (leaf->end - leaf->offset), texts[at] + leaf->offset);
    }
    puts("");
  }
  Parser_free(context);
  return 0;
}
`,
  });
  const texts = [
    `\ufeff${PROGRAM}`,
    'a',
    PROGRAM.replace(')', ''),
    PROGRAM.replace('}', ''),
    '"{a #1\n"#2',
  ];
  const { parse } = await parserInMemory(grammar, { tree: true });
  const lines = texts.map((text) => {
    const { errors, trivia } = parse(text);
    return `${[errors.length, ...trivia.map((leaf) => `${leaf.token}:${leaf.text}`)].join(' ')}\n`;
  });
  expect(ok(place.run('./program', texts)).out).toBe(lines.join(''));
});

test('a grammar with modes has samples', () => {
  const place = folder({
    'g.ell': `TOKEN %skip / / '<' %push m %mode m '>' %pop RULE s : '<' '>' .`,
  });
  expect(ok(place.tool('ell', ['sample', '-n', '1', 'g.ell'])).out).toBe('<>\n');
});

test('without a tree, a name for a comment changes nothing', () => {
  const [named, plain] = ['note', ''].map((name) =>
    filesFor(`TOKEN %skip ${name} /#.*/ RULE s : 'a' .`),
  );
  expect(named).toEqual(plain);
});
