import { CodeWriter, commentText } from '@ellkit/core/internal';
import type { Job } from '../target.js';

export function writeDriver({
  notice,
  parserName,
  scannerName,
  scanner,
  options,
}: Job): CodeWriter {
  const extension = (options.target === 'javascript' && options.extension) || 'js';
  const writer = new CodeWriter();
  writer.line(`// ${commentText(notice)}`);
  if (scanner) writer.line("import { readFileSync } from 'node:fs';");
  // A compiled `import *` would copy the scanner's members, and miss each new attribute.
  else if (extension === 'cjs') writer.line(`const scanner = require('./${scannerName}.cjs');`);
  else writer.line(`import * as scanner from './${scannerName}.${extension}';`);
  writer.line(`import { printErrors } from './Errors.${extension}';`);
  writer.line(`import { close, parse } from './${parserName}.${extension}';`);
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
