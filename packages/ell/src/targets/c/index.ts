import { withLineDirectives, type CodeWriter, type OutputFile } from '@ellkit/core/internal';
import { cScannerFiles } from '@ellkit/scanner';
import type { TargetLanguage } from '../target.js';
import { writeBody } from './body.js';
import { checkSystemNames } from './clashes.js';
import { cocktailInterface } from './cocktail.js';
import { driver } from './driver.js';
import { checkOffsets } from './facilities.js';
import { needsCursor } from './features.js';
import { cocktailHeader } from './header.js';
import { scannerPrefix } from './names.js';
import { reentrantInterface } from './reentrant.js';
import { reentrantHeader } from './reentrant-header.js';
import { KEYWORDS, RESERVED_WORDS } from './reserved.js';
import errorsBody from './runtime/Errors.c?raw';
import errorsHeader from './runtime/Errors.h?raw';
import positionHeader from './runtime/Position.h?raw';

export const c: TargetLanguage = {
  name: 'C',
  actions: 'c',
  reservedWords: RESERVED_WORDS,
  keywords: KEYWORDS,
  can(capability, { reentrant = false }) {
    if (capability === 'tree' || capability === 'yyuser') return reentrant;
    return capability !== 'ast' && capability !== 'unions';
  },
  prefersSearch: ({ reentrant = false }) => reentrant,
  write(job) {
    const { parts, parserName, scanner, notice } = job;
    const { reentrant } = job.options;
    const file = (name: string, writer: CodeWriter): OutputFile => ({
      name,
      text: job.options.sourceMap ? withLineDirectives(writer.output, name) : writer.toString(),
    });
    const files: OutputFile[] = [];
    if (parts.has('header'))
      files.push(file(`${parserName}.h`, (reentrant ? reentrantHeader : cocktailHeader)(job)));
    if (parts.has('body'))
      files.push(
        file(
          `${parserName}.c`,
          writeBody(job, (reentrant ? reentrantInterface : cocktailInterface)(job)),
        ),
      );
    if (scanner && !reentrant) {
      const both = cScannerFiles(scanner, {
        name: job.scannerName,
        prefix: scannerPrefix(job),
        notice,
        lendsInput: needsCursor(job),
        headers: { position: 'Position.h', errors: 'Errors.h' },
      });
      files.push(...both.filter(({ name }) => parts.has(name.endsWith('.h') ? 'header' : 'body')));
    }
    if (parts.has('driver')) files.push({ name: `${parserName}Drv.c`, text: driver(job) });
    if (parts.has('errors') && !reentrant) {
      files.push(
        { name: 'Errors.h', text: errorsHeader, replace: 'never' },
        { name: 'Errors.c', text: errorsBody, replace: 'never' },
        { name: 'Position.h', text: positionHeader, replace: 'never' },
      );
    }
    return { files, diagnostics: [...checkSystemNames(job), ...checkOffsets(job)] };
  },
};
