import { expect, test } from 'vitest';
import { testWith } from '../../../test/kit/index.js';
import { buildModula2, filesFor, messagesFor, words } from './helpers.js';

const SCANNER = {
  'Lex.md': `DEFINITION MODULE Lex;
IMPORT Position;
TYPE tScanAttribute = RECORD Position: Position.tPosition; value: INTEGER END;
VAR Attribute: tScanAttribute;
PROCEDURE GetToken (): INTEGER;
PROCEDURE ErrorAttribute (Token: CARDINAL; VAR Attribute: tScanAttribute);
END Lex.`,
  'Lex.mi': `IMPLEMENTATION MODULE Lex;
FROM StdIO IMPORT Read;
PROCEDURE GetToken (): INTEGER;
VAR c: CHAR;
BEGIN
  Read (c); INC (Attribute.Position.Column); Attribute.value := ORD (c) - ORD ("0");
  CASE c OF "0" .. "9": RETURN 60000 | "$": RETURN 0 | "?": RETURN -1 ELSE RETURN ORD (c) END
END GetToken;
PROCEDURE ErrorAttribute (Token: CARDINAL; VAR Attribute: tScanAttribute);
BEGIN Attribute.value := 100 END ErrorAttribute;
BEGIN Attribute.Position.Line := 1; Attribute.Position.Column := 0
END Lex.`,
};

const GRAMMAR = `SCANNER Lex PARSER Calc
EXPORT { IMPORT Lex; TYPE tParsAttribute = RECORD value: INTEGER END; }
GLOBAL { FROM libc IMPORT printf; VAR kept: INTEGER; name: ARRAY [0 .. 9] OF CHAR; TYPE Small = INTEGER; }
LOCAL { VAR scratch: INTEGER; }
BEGIN { xxTokenName (t_PLUS, name); printf ("%s ", name) (* a comment } *) }
CLOSE { printf ("end") }
TOKEN digit = 60000 PLUS = 43, '+' '(*' = 40 '*)' = 41 "'\\" = 59 %leftrec
OPER LEFT PLUS START all, sum RULE
all : [ sum "'\\" { printf ("%d ", sum1.value) } all ] .
sum : sum PLUS sum { sum0.value := sum1.value + sum2.value } | item { sum0.value := item1^; } .
item<POINTER TO Small> : LOCAL { VAR unused: CHAR; } { item0 := SYSTEM.ADR (kept) }
  ( digit { kept := digit1.value } | '(*' sum '*)' { kept := sum1.value } ) .`;

testWith('gm2')('a program with the prototypes evaluates, repairs and limits its depth', () => {
  const files = filesFor(GRAMMAR, { target: 'modula2', driver: true, tokenPrefix: 't_' });
  const place = buildModula2({ ...files, ...SCANNER }, 'CalcDrv.mi');
  expect(place.run('./program', [], '1+(2+3);4;$')).toEqual({
    status: 0,
    out: '+ 6 4 end',
    err: '',
  });
  expect(place.run('./program', [], '(1+?$')).toEqual({
    status: 1,
    out: '+ 101 end',
    err: `1, 4: Error       syntax error
1, 4: Information expected symbols: '(*' digit
1, 5: Information restart point
1, 5: Repair      symbol inserted : digit
1, 5: Repair      symbol inserted : '*)'
1, 5: Repair      symbol inserted : "'\\"
`,
  });
  expect(place.run('./program', [], `${'1;'.repeat(20_000)}$`).status).toBe(0);
  expect(place.run('./program', [], `${'('.repeat(20_000)}$`).err).toMatch(
    /syntax error: nesting is too deep/,
  );
});

test('a grammar with patterns is refused', () => {
  expect(messagesFor(words('', "s : 'a' ."), { target: 'modula2' })).toEqual([
    expect.stringMatching(/^error: ell generates no scanner in Modula-2/),
  ]);
});
