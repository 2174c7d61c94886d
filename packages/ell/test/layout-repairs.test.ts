import fc from 'fast-check';
import { expect, test } from 'vitest';
import { damaged, runs } from '../../../test/kit/index.js';
import { parserInMemory } from './helpers.js';

const grammarWith = (action) => String.raw`TOKEN name /[a-z]+/ string /"[^"\r\n]*"/
%indent newline indent dedent %bracket '(' ')' %join /\\\r?\n/ %skip /\s+/ %skip /#.*/
RULE all : line * .
line : name ${action} '=' value newline | 'if' value ':' block [ 'else' ':' block ]
  | 'try' ':' block 'finally' ':' block .
block : newline indent line + dedent .
value : name | string | '(' value || ',' ')' .`;

const pure = parserInMemory(grammarWith(''), { tree: true });
const impure = parserInMemory(grammarWith('{ void name1; }'), { tree: true });

test.each([
  ['if a:\nb = c\n', 'if a:\n    b = c\n'],
  ['a = b\n  c = d\n', 'a = b\nc = d\n'],
  ['if a:\r\n\tb = c d = e\r\n', 'if a:\r\n\tb = c\r\n\td = e\r\n'],
  ['if a:\n    b = c\n   d = e\n', 'if a:\n    b = c\n    d = e\n'],
  ['a = # why\n  b\nc = d\n', 'a = b # why\nc = d\n'],
  ['a = (b\n  c)\n', 'a = (b,\n  c)\n'],
  ['if a:\n# none', 'if a:\n# none\n    a=a'],
  ['try:', 'try:\n    a=a\nfinally:\n    a=a'],
])('applyEdits lays out %j', async (text, mended) => {
  const { parse, applyEdits } = await pure;
  expect(applyEdits(text, parse(text).errors)).toBe(mended);
});

test('what starts a line is not inserted at the end of the line before', async () => {
  const { errors } = (await pure).parse('a\n:\n  b = c\n');
  expect(errors.flatMap(({ edits }) => edits)).toContainEqual(
    expect.objectContaining({ token: "'if'", offset: 2 }),
  );
});

const tokensOf = (node) => node.children?.flatMap(tokensOf) ?? [node.token];

test('applyEdits turns any damaged text into the repaired tokens', async () => {
  const sound =
    'a = b # one\nif (a,\n  "s t"):\n  # two\n  if c:\n    d = \\\n e\n\n    f = (g, h)\n  else:\n    i = j\nk = l';
  const texts = fc
    .tuple(
      damaged(sound, [...'():=",#?\\\t\n x', '\n  ', '    ', 'if ', 'else'], 3),
      fc.constantFrom('\n', '\r\n'),
    )
    .map(([text, lineEnd]) => text.replaceAll('\n', lineEnd));
  for (const { parse, applyEdits } of [await pure, await impure]) {
    const holds = fc.property(texts, (text) => {
      const { errors, tree } = parse(text);
      const again = parse(applyEdits(text, errors));
      expect(again.errors).toEqual([]);
      expect(tokensOf(again.tree)).toEqual(tokensOf(tree));
    });
    fc.assert(holds, runs(300));
  }
});
