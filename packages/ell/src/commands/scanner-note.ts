import fs from 'node:fs';
import path from 'node:path';
import { describesScanner, type Grammar } from '@ellkit/core/internal';
import type { Target } from '../options.js';

const SCRIPT = [
  'getToken(): number',
  'attribute: { offset, end, line, column }',
  'errorAttribute(token): such an attribute',
];

const inC = (prefix: string): string[] => [
  `typedef struct { tPosition Position; ... } ${prefix}tScanAttribute;`,
  `extern ${prefix}tScanAttribute ${prefix}Attribute;`,
  `int ${prefix}GetToken(void);`,
  `void ${prefix}ErrorAttribute(int Token, ${prefix}tScanAttribute *Attribute);`,
];

const MODULA2 = [
  'TYPE tScanAttribute = RECORD Position: Position.tPosition; ... END;',
  'VAR Attribute: tScanAttribute;',
  'PROCEDURE GetToken (): INTEGER;',
  'PROCEDURE ErrorAttribute (Token: CARDINAL; VAR Attribute: tScanAttribute);',
];

const indented = (lines: readonly string[], margin: string): string =>
  lines.map((line) => margin + line).join('\n');

export const SCANNER_HELP = `
A grammar with a /pattern/, %skip, %comment or %nested gets a generated scanner. For any other, supply
one that returns each token's code, and 0 at the end:
  TypeScript: pass parse an object with these members (for -p, export them from Scanner.ts)
${indented(SCRIPT, '    ')}
  C: Scanner.h (after SCANNER S, it is S.h and each name starts with S_)
${indented(inC(''), '    ')}
  Modula-2: the module Scanner
${indented(MODULA2, '    ')}`;

/** Says what to supply, if the grammar needs the user's scanner and the folder has none. */
export function missingScannerNote(grammar: Grammar, target: Target, folder: string): string {
  const name = grammar.scanner?.name ?? 'Scanner';
  const [extensions, what, members] =
    target === 'c'
      ? [['h'], `supply ${name}.h and its code, with`, inC(grammar.scanner ? `${name}_` : '')]
      : target === 'modula2'
        ? [['md', 'def'], `supply the module ${name}, with`, MODULA2]
        : [
            ['ts', 'js', 'mjs', 'cjs'],
            `pass parse a scanner, such as a module ${name}, with`,
            SCRIPT,
          ];
  const exists = extensions.some((extension) =>
    fs.existsSync(path.join(folder, `${name}.${extension}`)),
  );
  if (exists || describesScanner(grammar)) return '';
  return `ell: note: the grammar does not describe its scanner, so ${what}\n${indented(members, '  ')}\n`;
}
