import { commentText, type OutputFile } from '@ellkit/core/internal';
import type { Job, TargetLanguage } from '../target.js';
import { checkClashes } from './clashes.js';
import { writeDefinition, writeImplementation } from './modules.js';
import { RESERVED_WORDS } from './reserved.js';
import errorsDefinition from './runtime/Errors.def?raw';
import errorsImplementation from './runtime/Errors.mod?raw';
import positionDefinition from './runtime/Position.def?raw';
import positionImplementation from './runtime/Position.mod?raw';

export const modula2: TargetLanguage = {
  name: 'Modula-2',
  actions: 'modula2',
  reservedWords: RESERVED_WORDS,
  keywords: RESERVED_WORDS,
  can: (capability) => capability === 'test',
  prefersSearch: () => false,
  write(job) {
    const { parts, parserName } = job;
    const files: OutputFile[] = [];
    if (parts.has('header'))
      files.push({ name: `${parserName}.md`, text: writeDefinition(job).toString() });
    if (parts.has('body'))
      files.push({ name: `${parserName}.mi`, text: writeImplementation(job).toString() });
    if (parts.has('driver')) files.push({ name: `${parserName}Drv.mi`, text: driver(job) });
    if (parts.has('errors')) {
      files.push(
        { name: 'Errors.md', text: errorsDefinition, replace: 'never' },
        { name: 'Errors.mi', text: errorsImplementation, replace: 'never' },
        { name: 'Position.md', text: positionDefinition, replace: 'never' },
        { name: 'Position.mi', text: positionImplementation, replace: 'never' },
      );
    }
    return { files, diagnostics: checkClashes(job) };
  },
};

function driver({ notice, parserName: parser }: Job): string {
  return `(* ${commentText(notice)} *)
MODULE ${parser}Drv;

FROM ${parser} IMPORT ${parser}, Close${parser};
IMPORT M2RTS;

VAR yyerrors: INTEGER;

BEGIN
  yyerrors := ${parser} ();
  Close${parser};
  IF yyerrors > 0 THEN
    M2RTS.ExitOnHalt (1);
    HALT
  END
END ${parser}Drv.
`;
}
