import { CodeWriter, sectionCode, type Nonterminal } from '@ellkit/core/internal';
import type { Job } from '../target.js';
import { featuresOf } from './features.js';
import { writeHeader, writeUsersDeclarations } from './header.js';
import { isPublic, typeName } from './names.js';

/** The types of Cocktail's interface that a grammar may name, without the parser's prefix. */
export const SHORT_TYPES = ['tPosition', 'tScanAttribute'];

export function parseSignature(job: Job, name: string, start: Nonterminal, prefix = ''): string {
  const type = isPublic(job, start) ? typeName(job, start) : 'void';
  const context = prefix ? 'yy' : 'context';
  return `int ${job.parserName}_${name}(${job.parserName}_Context *${context}, const char *${prefix}text, size_t ${prefix}length, ${type} *${prefix}attribute)`;
}

export function reentrantHeader(job: Job): CodeWriter {
  const { parserName: parser, grammar, options } = job;
  const { starts } = grammar;
  const exported = [
    ...sectionCode(grammar.written, 'EXPORT'),
    ...starts.flatMap(({ type }) => type ?? []),
  ];
  const named = new Set(exported.flatMap(({ mentions }) => mentions.map(({ name }) => name)));
  const types = (writer: CodeWriter): void => {
    writer.lines(`
#include <stddef.h>

typedef struct ${parser}_Context ${parser}_Context;

typedef struct { unsigned Line, Column; } ${parser}_tPosition;

/* The attribute of a token. Its text points into the input, and has no NUL after it. */
typedef struct {
  ${parser}_tPosition Position;
  const char *text;
  int length;
  int inserted; /* 1 if a repair made the token up */
} ${parser}_tScanAttribute;

enum { ${parser}_INSERT, ${parser}_DELETE };

/* One step of a repair. Offsets count bytes. */
typedef struct {
  int kind;
  const char *token;
  const char *text;
  size_t length;
  size_t offset, end;
} ${parser}_Edit;

typedef struct { size_t offset, end; unsigned line, column; } ${parser}_Place;
typedef struct { const char *message; ${parser}_Place at; } ${parser}_Related;

typedef struct {
  const char *message;
  size_t offset; /* where the parser could not go on */
  unsigned line, column;
  const char *found;
  const char *const *expected;
  int expectedCount;
  const ${parser}_Edit *edits;
  int editCount;
  ${parser}_Place at; /* where to show it: at the first edit */
  const ${parser}_Related *related;
  int relatedCount;
} ${parser}_Error;`);
    if (options.tree) {
      writer.blank();
      writer.lines(`
enum { ${parser}_RULE, ${parser}_TOKEN, ${parser}_INSERTED };

/* The first child is at node + 1, and the next sibling at node + node->size. */
typedef struct {
  const char *name;
  size_t offset, end;
  int size;
  int parent; /* an index, or -1 */
  int kind;
} ${parser}_Node;`);
    }
    writer.blank();
    for (const type of SHORT_TYPES.filter((each) => named.has(each))) {
      writer.lines(`#undef ${type}\n#define ${type} ${parser}_${type}`);
    }
    writeUsersDeclarations(writer, job, `${parser}_tScanAttribute`);
  };
  return writeHeader(job, types, (writer) => {
    writer.lines(`
/* Returns NULL without memory. Actions read \`user\` as yyuser. */
${parser}_Context *${parser}_new(void *user);
void ${parser}_free(${parser}_Context *context);

/* Returns the number of errors, or -1 if memory ran out. \`attribute\` may be NULL. */
${parseSignature(job, 'parse', starts[0]!)};`);
    for (const start of starts.length > 1 ? starts : []) {
      writer.line(`${parseSignature(job, `from_${start.name}`, start)};`);
    }
    writer.blank();
    writer.line('/* What the last parse found. The context owns it, until its next parse. */');
    writer.line(
      `const ${parser}_Error *${parser}_error(const ${parser}_Context *context, int index);`,
    );
    if (options.tree)
      writer.line(`const ${parser}_Node *${parser}_tree(const ${parser}_Context *context);`);
    if (featuresOf(job).yyTRIVIA) {
      writer.line(
        `const ${parser}_Node *${parser}_trivia(const ${parser}_Context *context, int index);`,
      );
    }
  });
}
