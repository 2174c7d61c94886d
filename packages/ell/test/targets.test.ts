// All targets get the same grammars and inputs. Each letter is a token, and a line is a parse.
// A trace has A for an action, E for an error, R for a restart and I for an insertion.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  checkInBatches,
  LETTERS,
  ll1Grammar,
  ok,
  printRules,
  runs,
  STRICT_C,
  testWith,
  withInputs,
} from '../../../test/kit/index.js';
import { buildC, buildModula2, filesFor, interpreterFor, parserInMemory } from './helpers.js';

const OPERATORS = `OPER NONE 'a' LEFT 'b' 'c' RIGHT 'd' LEFT sign RULE
e : e 'a' e { act(1); } | e ( 'b' | 'd' ) e { act(2); } | e 'c' e { act(3); } | e 'e' { act(4); }
  | 'c' e { act(5); } PREC sign | 'f' l 'g' { act(6); } | 'h' { act(7); } .
l : [ e { act(8); } [ 'i' l ] ] .`;

const operators = {
  rules: OPERATORS,
  inputs: fc.sample(fc.stringMatching(/^(c?f?h[geij]?[abcd]?){0,6}$/), runs(120, 5)),
};
const subjectOf = ({ grammar, inputs }) => ({
  rules: `RULE ${printRules(grammar)}`,
  inputs: inputs.map(({ tokens }) => tokens.join('')),
});

/** Hands `check` the operators and `count` random grammars at a time, to build into one program. */
const forAllSubjects = (count, check) =>
  checkInBatches(withInputs(ll1Grammar, { count: 40 }), runs(count, count), count, (cases) =>
    check([...cases.map(subjectOf), operators]),
  );

// The letters have the codes 1 to 52. A line of the script starts with a mark for its parser.
const TOKENS = `TOKEN ${LETTERS.map((letter) => `'${letter}'`).join(' ')} %leftrec`;
const scriptFor = (subjects) =>
  subjects
    .flatMap(({ inputs }, index) =>
      inputs.map((input) => `${String.fromCharCode(48 + index)}${input}\n`),
    )
    .join('');

function letterScanner(text) {
  let at = -1;
  return {
    attribute: {},
    getToken() {
      at = Math.min(at + 1, text.length);
      Object.assign(this.attribute, { offset: at, end: at + 1, line: 1, column: at + 1 });
      return at < text.length ? LETTERS.indexOf(text[at]) + 1 : 0;
    },
  };
}

function events(errors) {
  return errors.flatMap(({ offset, edits }) => {
    const of = (kind) => edits.filter((edit) => edit.kind === kind);
    return [
      `E${offset}`,
      `R${offset + of('delete').length}`,
      ...of('insert').map(({ text }) => `I${text}`),
    ];
  });
}

async function typeScriptTraces(subjects) {
  const traces = [];
  for (const { rules, inputs } of subjects) {
    const head =
      'EXPORT { export const actions: string[] = []; const act = (id: number) => actions.push(`A${id}`); }';
    const { parse, actions } = await parserInMemory(`${head} ${TOKENS} ${rules}`);
    for (const input of inputs) {
      const { errors } = parse(letterScanner(input));
      traces.push({ actions: actions.splice(0), events: events(errors) });
    }
  }
  return traces;
}

/** A repair that meets a chain of NONE operators skips on, and restarts a second time. */
function eventsOfError(text) {
  const all = (pattern) => text.match(pattern) ?? [];
  return [...all(/E\d+/g), ...all(/R\d+/g).slice(-1), ...all(/I\w/g)];
}

function tracesIn(output) {
  return output
    .split('\n')
    .slice(0, -1)
    .map((line) => ({
      actions: line.match(/A\d+/g) ?? [],
      events: line.split(/(?=\bE\d)/).flatMap(eventsOfError),
    }));
}

function parsers(subjects, head, options) {
  const each = subjects.map(({ rules }, index) =>
    filesFor(`PARSER P${index} ${head} ${TOKENS} ${rules}`, options),
  );
  return Object.assign({}, ...each);
}

test('TypeScript finds the errors and repairs of the interpreter', () =>
  forAllSubjects(30, async (subjects) => {
    const judged = subjects.flatMap(({ rules, inputs }) => {
      const judge = interpreterFor(`${TOKENS} %skip / / ${rules}`, { recovery: 'classic' });
      return inputs.map((input) => events(judge.parse(input).errors));
    });
    expect(judged.filter((each) => each.length > 0).length).toBeGreaterThan(50);
    expect((await typeScriptTraces(subjects)).map((trace) => trace.events)).toEqual(judged);
  }));

testWith('cc', 'g++')('C does the same as TypeScript, with all parsers in one program', () =>
  forAllSubjects(16, async (subjects) => {
    const place = buildC({
      ...parsers(subjects, 'EXPORT { typedef struct { int n; } tParsAttribute; }', { target: 'c' }),
      'Scanner.h': `#ifndef SCANNER_H
#define SCANNER_H
#include "Position.h"
typedef struct { tPosition Position; } tScanAttribute;
extern tScanAttribute Attribute;
int GetToken(void);
void ErrorAttribute(int token, tScanAttribute *attribute);
#define act(id) printf("A%d ", id)
#endif
`,
      'Errors.c': `#include "Errors.h"
${subjects.map((_, index) => `#include "P${index}.h"`).join('\n')}
tScanAttribute Attribute;
static char line[65536];
static unsigned at;
int GetToken(void) {
  Attribute.Position.Column = at;
  return line[at + 1] == '\\n' ? 0 : line[++at] >= 'a' ? line[at] - 96 : line[at] - 38;
}
void ErrorAttribute(int token, tScanAttribute *attribute) { (void) token; (void) attribute; }
void ErrorMessage(short code, short kind, tPosition position) {
  printf("%c%u ", code == xxSyntaxError && kind == xxError ? 'E' : 'R', position.Column);
}
void ErrorMessageI(short code, short kind, tPosition position, short infoKind, char *info) {
  (void) position;
  if (code == xxTokenInserted && kind == xxRepair && infoKind == xxString) printf("I%c ", info[1]);
}
int main(void) {
  int (*parsers[])(void) = { ${subjects.map((_, index) => `P${index}`).join(', ')} };
  for (; fgets(line, sizeof line, stdin); at = 0, puts("")) parsers[line[0] - '0']();
  return 0;
}
`,
    });
    expect(tracesIn(ok(place.run('./program', [], scriptFor(subjects))).out)).toEqual(
      await typeScriptTraces(subjects),
    );
    const sources = place.list().filter((name) => name.endsWith('.c'));
    ok(place.run('g++', [...STRICT_C.slice(1), '-fsyntax-only', '-x', 'c++', ...sources]));
  }),
);

testWith('gm2')('Modula-2 does the same as TypeScript', () =>
  forAllSubjects(10, async (subjects) => {
    const names = subjects.map((_, index) => `P${index}`);
    const place = buildModula2(
      {
        ...parsers(subjects, 'GLOBAL { FROM Scanner IMPORT act; }', { target: 'modula2' }),
        'Scanner.md': `DEFINITION MODULE Scanner;
IMPORT Position;
TYPE tScanAttribute = RECORD Position: Position.tPosition END;
VAR Attribute: tScanAttribute;
PROCEDURE GetToken (): INTEGER;
PROCEDURE ErrorAttribute (Token: CARDINAL; VAR Attribute: tScanAttribute);
PROCEDURE act (id: CARDINAL);
PROCEDURE NextLine (): INTEGER;
END Scanner.`,
        'Scanner.mi': `IMPLEMENTATION MODULE Scanner;
FROM libc IMPORT printf;
FROM StdIO IMPORT Read;
VAR at: CARDINAL; ended: BOOLEAN;
PROCEDURE GetToken (): INTEGER;
VAR c: CHAR;
BEGIN
  Attribute.Position.Column := at;
  IF NOT ended THEN Read (c); ended := c = 12C END;
  IF ended THEN RETURN 0 END;
  INC (at);
  IF c >= "a" THEN RETURN ORD (c) - 96 ELSE RETURN ORD (c) - 38 END
END GetToken;
PROCEDURE ErrorAttribute (Token: CARDINAL; VAR Attribute: tScanAttribute); END ErrorAttribute;
PROCEDURE act (id: CARDINAL); BEGIN printf ("A%d ", id) END act;
PROCEDURE NextLine (): INTEGER;
VAR c: CHAR;
BEGIN at := 0; ended := FALSE; Read (c); RETURN ORD (c) - ORD ("0") END NextLine;
END Scanner.`,
        'Errors.mi': `IMPLEMENTATION MODULE Errors;
FROM SYSTEM IMPORT ADDRESS;
FROM Position IMPORT tPosition;
FROM libc IMPORT printf;
PROCEDURE ErrorMessage (ErrorCode, ErrorClass: CARDINAL; Position: tPosition);
BEGIN
  IF ErrorCode = SyntaxError THEN printf ("E%d ", Position.Column) ELSE printf ("R%d ", Position.Column) END
END ErrorMessage;
PROCEDURE ErrorMessageI (ErrorCode, ErrorClass: CARDINAL; Position: tPosition; InfoClass: CARDINAL; Info: ADDRESS);
BEGIN
  IF (ErrorCode = TokenInserted) AND (InfoClass = Array) THEN printf ("I%s ", Info) END
END ErrorMessageI;
END Errors.`,
        'Main.mi': `MODULE Main;
FROM libc IMPORT printf;
IMPORT Scanner, ${names.join(', ')};
VAR errors: INTEGER;
BEGIN
  LOOP
    CASE Scanner.NextLine () OF
      ${names.map((name, index) => `${index}: errors := ${name}.${name} ()`).join(' | ')}
    ELSE EXIT
    END;
    printf ("%c", 10)
  END
END Main.`,
      },
      'Main.mi',
    );
    const { out } = ok(place.run('./program', [], `${scriptFor(subjects)}~`));
    expect(tracesIn(out.replaceAll("'", ''))).toEqual(await typeScriptTraces(subjects));
  }),
);
