import {
  commentText,
  withLineDirectives,
  type CodeWriter,
  type OutputFile,
} from '@ellkit/core/internal';
import { cScannerFiles } from '@ellkit/scanner';
import type { Job, TargetLanguage } from '../target.js';
import { writeBody } from './body.js';
import { checkSystemNames } from './clashes.js';
import { cocktailInterface } from './cocktail.js';
import { writeHeader } from './header.js';
import { scannerPrefix } from './names.js';
import { KEYWORDS, RESERVED_WORDS } from './reserved.js';
import errorsBody from './runtime/Errors.c?raw';
import errorsHeader from './runtime/Errors.h?raw';
import positionHeader from './runtime/Position.h?raw';

export const c: TargetLanguage = {
  name: 'C',
  actions: 'c',
  reservedWords: RESERVED_WORDS,
  keywords: KEYWORDS,
  can: (capability) => capability === 'scanner',
  prefersSearch: () => false,
  write(job) {
    const { parts, parserName, scanner, notice } = job;
    const file = (name: string, writer: CodeWriter): OutputFile => ({
      name,
      text: job.options.sourceMap ? withLineDirectives(writer.output, name) : writer.toString(),
    });
    const files: OutputFile[] = [];
    if (parts.has('header')) files.push(file(`${parserName}.h`, writeHeader(job)));
    if (parts.has('body'))
      files.push(file(`${parserName}.c`, writeBody(job, cocktailInterface(job))));
    if (scanner) {
      const both = cScannerFiles(scanner, {
        name: job.scannerName,
        prefix: scannerPrefix(job),
        notice,
        headers: { position: 'Position.h', errors: 'Errors.h' },
      });
      files.push(...both.filter(({ name }) => parts.has(name.endsWith('.h') ? 'header' : 'body')));
    }
    if (parts.has('driver')) files.push({ name: `${parserName}Drv.c`, text: driver(job) });
    if (parts.has('errors')) {
      files.push(
        { name: 'Errors.h', text: errorsHeader, replace: 'never' },
        { name: 'Errors.c', text: errorsBody, replace: 'never' },
        { name: 'Position.h', text: positionHeader, replace: 'never' },
      );
    }
    return { files, diagnostics: checkSystemNames(job) };
  },
};

function driver(job: Job): string {
  const { parserName: parser } = job;
  const head = `/* ${commentText(job.notice)} */\n#include "${parser}.h"\n`;
  if (!job.scanner) {
    return `${head}
int main(void)
{
  int yyerrors = ${parser}();
  Close${parser}();
  return yyerrors > 0;
}
`;
  }
  const prefix = scannerPrefix(job);
  return `${head}#include <stdio.h>

int main(int yycount, char **yyarguments)
{
  const char *yyfile = yycount > 1 ? yyarguments[1] : "-";
  int yyerrors;
  if ((yyfile[0] != '-' || yyfile[1] != '\\0') && ${prefix}BeginFile(yyfile) != 0) {
    perror(yyfile);
    return 2;
  }
  yyerrors = ${parser}();
  Close${parser}();
  ${prefix}CloseScanner();
  return yyerrors > 0;
}
`;
}
