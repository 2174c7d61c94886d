// No bytes may make a parser read outside its text, leak, hang or give a tree that is out of order.
import fc from 'fast-check';
import { expect } from 'vitest';
import { ok, projectFile, runs, testWith } from '../../../test/kit/index.js';
import { buildC, filesFor } from './helpers.js';

const MAIN = String.raw`#include <stdio.h>
#include <stdlib.h>
#include "P.h"
int main(void) {
  P_Context *context = P_new(NULL);
  size_t length;
  while (scanf("%zu", &length) == 1 && getchar() == ':') {
    char *text = malloc(length + !length);
    const P_Node *root, *node;
    int count;
    if (fread(text, 1, length, stdin) != length) return 1;
    count = P_parse(context, text, length, NULL);
    if (count > 0 && (P_error(context, 0)->at.end > length || !*P_error(context, 0)->message)) return 2;
    for (node = root = P_tree(context); node < root + root->size; node++) {
      if (node->offset > node->end || node->end > length || node->parent >= node - root) return 3;
    }
    printf("%d ", count);
    free(text);
  }
  P_free(context);
  return 0;
}
`;

const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"\'\\[]{}()-=,\n\0')));
const edit = fc.record({ at: fc.nat(), cut: fc.nat(12), bytes: fc.array(byte, { maxLength: 3 }) });
const damage = fc.record({
  edits: fc.array(edit, { maxLength: 4 }),
  keeps: fc.option(fc.nat(), { freq: 2 }),
});

function damaged(text, { edits, keeps }) {
  const bytes = [...Buffer.from(text)];
  for (const { at, cut, bytes: added } of edits) bytes.splice(at % bytes.length, cut, ...added);
  return Buffer.from(keeps === null ? bytes : bytes.slice(0, keeps % (bytes.length + 1)));
}

for (const [grammar, sample, opener] of [
  ['packages/bench/grammars/json.ell', 'examples/json/sample.json', '[{"a":'],
  ['examples/lua/lua.ell', 'examples/lua/sample.lua', 'f({'],
]) {
  testWith('cc')(`damaged input for ${grammar}, under the sanitizers`, () => {
    const rules = `PARSER P ${projectFile(grammar).replace(/^PARSER .*/m, '')}`;
    const files = filesFor(rules, { target: 'c', reentrant: true, tree: true });
    const text = projectFile(sample);
    const inputs = [
      text,
      opener.repeat(6000),
      ...fc.sample(damage, runs(150)).map((each) => damaged(text, each)),
    ];
    const script = inputs
      .flatMap((input) => [`${Buffer.byteLength(input)}:`, input])
      .map((part) => Buffer.from(part));
    const { out } = ok(
      buildC({ ...files, 'main.c': MAIN }).run('./program', [], Buffer.concat(script)),
    );
    const counts = out.trim().split(' ').map(Number);
    expect(counts).toHaveLength(inputs.length);
    expect(counts[0]).toBe(0);
    expect(counts.filter((count) => count > 0).length).toBeGreaterThan(inputs.length / 2);
  });
}
