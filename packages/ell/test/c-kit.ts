// Runs reentrant C parsers, and gives their results in the shape that TypeScript's have.
import { folder, ok, SANITIZERS, STRICT_C } from '../../../test/kit/index.js';
import { filesFor, parserInMemory } from './helpers.js';

const ACT = {
  c: 'GLOBAL {\n#define act(id) printf("%d,", id)\n}',
  script:
    'EXPORT { export const actions: number[] = []; const act = (id: number) => actions.push(id); }',
};

const MAIN = String.raw`
static void text(const char *bytes, size_t length) {
  putchar('"');
  for (; length--; bytes++) printf((unsigned char) *bytes < 32 || *bytes == '"' || *bytes == '\\' ? "\\u%04x" : "%c", *bytes);
  printf("\",");
}
#define STRING(bytes) text(bytes, strlen(bytes))
#define NUMBER(value) printf("%ld,", (long) (value))
#define PLACE(at) NUMBER(at.offset); NUMBER(at.end); NUMBER(at.line); NUMBER(at.column)
#ifdef TREES
#define TREE(P) { const P##_Node *node = P##_tree(context); int size = node->size; \
  for (; size--; node++) { putchar('['); STRING(node->name); NUMBER(node->kind); NUMBER(node->offset); \
    NUMBER(node->end); NUMBER(node->size); NUMBER(node->parent); printf("],"); } }
#else
#define TREE(P)
#endif
#define RUN(P) static void run##P(const char *input, size_t length) { \
  static P##_Context *context; int count, index, at; \
  if (!input) { P##_free(context); return; } \
  if (!context) context = P##_new(NULL); \
  printf("[["); count = P##_parse(context, input, length, NULL); printf("],["); \
  for (index = 0; index < count; index++) { \
    const P##_Error *error = P##_error(context, index); \
    putchar('['); STRING(error->message); NUMBER(error->offset); NUMBER(error->line); NUMBER(error->column); \
    STRING(error->found); putchar('['); \
    for (at = 0; at < error->expectedCount; at++) STRING(error->expected[at]); \
    printf("],["); \
    for (at = 0; at < error->editCount; at++) { \
      const P##_Edit *edit = &error->edits[at]; \
      putchar('['); STRING(edit->kind == P##_INSERT ? "insert" : "delete"); STRING(edit->token); \
      text(edit->text, edit->length); NUMBER(edit->offset); NUMBER(edit->end); printf("],"); \
    } \
    printf("],["); PLACE(error->at); printf("],["); \
    for (at = 0; at < error->relatedCount; at++) { STRING(error->related[at].message); PLACE(error->related[at].at); } \
    printf("]],"); \
  } \
  printf("],["); TREE(P) puts("]]"); }
`;

/** The files of a program that reads `NUMBER LENGTH:TEXT` again and again, each into a block of its size. */
export function programFiles(grammars, options = {}) {
  const names = grammars.map((_, index) => `P${index}`);
  const parsers = grammars.map((grammar, index) =>
    filesFor(`PARSER P${index} ${ACT.c} ${grammar}`, { target: 'c', reentrant: true, ...options }),
  );
  const headers = ['<stdio.h>', '<stdlib.h>', '<string.h>', ...names.map((name) => `"${name}.h"`)];
  const main = `${headers.map((header) => `#include ${header}\n`).join('')}
${options.tree ? '#define TREES' : ''}${MAIN}
${names.map((name) => `RUN(${name})`).join('\n')}
int main(void) {
  void (*parsers[])(const char *, size_t) = { ${names.map((name) => `run${name}`).join(', ')} };
  int which, length;
  while (scanf("%d %d", &which, &length) == 2 && getchar() == ':') {
    char *input = (char *) malloc(length ? (size_t) length : 1);
    if (fread(input, 1, (size_t) length, stdin) != (size_t) length) return 1;
    parsers[which](input, (size_t) length);
    free(input);
  }
  for (which = 0; which < ${names.length}; which++) parsers[which](NULL, 0);
  return 0;
}
`;
  return Object.assign({ 'main.c': main }, ...parsers);
}

export const sourcesIn = (place) => place.list().filter((name) => name.endsWith('.c'));

export function scriptOf(subjects) {
  const parts = subjects.flatMap(({ inputs }, index) =>
    inputs.flatMap((input) => [`${index} ${Buffer.byteLength(input)}:`, input]),
  );
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}

export function resultsIn(output) {
  const lines = output.trimEnd().split('\n');
  return lines.map((line) => {
    const [actions, errors, nodes] = JSON.parse(line.replace(/("(?:[^"\\]|\\.)*")|,(?=\])/g, '$1'));
    return { actions, errors, nodes };
  });
}

/** The result for each input of each `{ grammar, inputs }`. */
export function resultsInC(subjects, options, flags = SANITIZERS) {
  const place = folder(
    programFiles(
      subjects.map(({ grammar }) => grammar),
      options,
    ),
  );
  ok(place.run('cc', [...STRICT_C, ...flags, '-o', 'program', ...sourcesIn(place)]));
  return resultsIn(ok(place.run('./program', [], scriptOf(subjects))).out);
}

export async function resultsInTypeScript(subjects, options) {
  const results = [];
  for (const { grammar, inputs } of subjects) {
    const { parse, actions } = await parserInMemory(`${ACT.script} ${grammar}`, options);
    for (const input of inputs) {
      const { errors, tree } = parse(input, { maxDepth: 10000 });
      const bytes = (offset) => Buffer.byteLength(input.slice(0, offset));
      const editRow = ({ kind, token, text, offset, end }) => [
        kind,
        token,
        text,
        bytes(offset),
        bytes(end),
      ];
      const placeRow = ({ offset, end, line, column }) => [bytes(offset), bytes(end), line, column];
      const rows = errors.map(
        ({ message, offset, line, column, found, expected, edits, at, related }) => [
          ...[
            message,
            bytes(offset),
            line,
            column,
            found,
            expected,
            edits.map(editRow),
            placeRow(at),
          ],
          related.flatMap((each) => [each.message, ...placeRow(each)]),
        ],
      );
      results.push({
        actions: actions.splice(0),
        errors: rows,
        nodes: tree ? flatten(tree, -1, [], bytes) : [],
      });
    }
  }
  return results;
}

function flatten({ rule, token, inserted, offset, end, children = [] }, parent, nodes, bytes) {
  const row = [rule ?? token, rule ? 0 : inserted ? 2 : 1, bytes(offset), bytes(end), 0, parent];
  const index = nodes.push(row) - 1;
  for (const child of children) flatten(child, index, nodes, bytes);
  row[4] = nodes.length - index;
  return nodes;
}

/** Pairs each result with its grammar and input, so that a difference shows them. */
export function labelled(subjects, results) {
  const cases = subjects.flatMap(({ grammar, inputs }) =>
    inputs.map((input) => ({ grammar, input })),
  );
  return cases.map((each, index) => {
    // What pure actions do in the pass that an error ends is of no account.
    const ranTwice = each.grammar.includes('%pure') && results[index].errors.length > 0;
    return { ...each, ...results[index], ...(ranTwice && { actions: [] }) };
  });
}
