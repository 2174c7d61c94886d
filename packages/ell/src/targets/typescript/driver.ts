import { CodeWriter, commentText } from '@ellkit/core/internal';
import type { Job } from '../target.js';

export function writeDriver({ notice, parserName, scannerName, scanner }: Job): CodeWriter {
  const writer = new CodeWriter();
  writer.line(`// ${commentText(notice)}`);
  if (scanner) writer.line("import { readFileSync } from 'node:fs';");
  else writer.line(`import * as scanner from './${scannerName}.js';`);
  writer.line("import { printErrors } from './Errors.js';");
  writer.line(`import { close, parse } from './${parserName}.js';`);
  writer.blank();
  writer.lines(scanner ? READS_TEXT : USES_SCANNER);
  writer.lines('close();\nif (errors.length > 0) process.exitCode = 1;');
  return writer;
}

const READS_TEXT = `
const file = process.argv[2] ?? '-';
let text: string;
try {
  text = readFileSync(file === '-' ? 0 : file, 'utf8');
} catch (failure) {
  console.error(\`cannot read \${file}: \${(failure as Error).message}\`);
  process.exit(2);
}
const { errors } = parse(text);
printErrors(errors, text);`;

const USES_SCANNER = `
const { errors } = parse(scanner);
printErrors(errors);`;
