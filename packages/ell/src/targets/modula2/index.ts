import {
  commentText,
  error,
  type Diagnostic,
  type Grammar,
  type OutputFile,
} from '@ellkit/core/internal';
import type { Job, TargetLanguage } from '../target.js';
import { checkClashes } from './clashes.js';
import { writeDefinition, writeImplementation } from './modules.js';
import { RESERVED_WORDS } from './reserved.js';
import errorsDefinition from './runtime/Errors.def?raw';
import errorsImplementation from './runtime/Errors.mod?raw';
import positionDefinition from './runtime/Position.def?raw';
import positionImplementation from './runtime/Position.mod?raw';

export const modula2: TargetLanguage = {
  reservedWords: RESERVED_WORDS,
  write(job) {
    const { parts, parserName } = job;
    if (job.scanner) return { files: [], diagnostics: [refuseScanner(job.grammar.written)] };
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

function refuseScanner({ declarations }: Grammar): Diagnostic {
  const { span } = declarations.find(
    (each) => ('pattern' in each && each.pattern) || 'open' in each,
  )!;
  return error(
    span,
    'ell generates no scanner in Modula-2, so this grammar cannot have patterns or comments',
    {
      code: 'unsupported-in-target',
      hint: 'remove the patterns, %skip, %comment and %nested and supply a scanner, or choose C with -c',
    },
  );
}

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
