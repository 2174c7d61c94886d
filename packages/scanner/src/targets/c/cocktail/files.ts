import { CodeWriter, commentText, type OutputFile } from '@ellkit/core/internal';
import type { Scanner } from '../../../build.js';
import { cScannerCore } from '../core.js';
import faultsText from './faults.c?raw';
import inputText from './input.c?raw';
import { interfaceText, LENDING_NAMES, PUBLIC_NAMES } from './interface.js';
import lendingText from './lending.c?raw';
import mappingText from './mapping.c?raw';
import samplesText from './samples.c?raw';
import { writeSamples } from './samples.js';
import stateText from './state.c?raw';

export interface CScannerOptions {
  /** The files are `<name>.h` and `<name>.c`. */
  readonly name: string;
  /** Goes before each public name. */
  readonly prefix: string;
  /** The text of the comment that opens each file. */
  readonly notice: string;
  /** The headers that declare `tPosition` and `ErrorMessageI`. The default is Cocktail's names. */
  readonly headers?: { readonly position: string; readonly errors: string };
  /** Whether a parser that has its own copy of the scanner can borrow the input. */
  readonly lendsInput?: boolean;
}

const COCKTAIL_HEADERS = { position: 'Position.h', errors: 'Errors.h' };

/** The scanner in C99, behind Cocktail's static interface. */
export function cScannerFiles(scanner: Scanner, options: CScannerOptions): OutputFile[] {
  const { name, prefix, headers = COCKTAIL_HEADERS } = options;
  const notice = `/* ${commentText(options.notice)} */`;
  const guard = `yyScanner_${name.replace(/\W/gu, (sign) => `_${sign.codePointAt(0)}`)}_h`;
  const header = `${notice}
#ifndef ${guard}
#define ${guard}

#include <stddef.h>

#include "${headers.position}"

${interfaceText(prefix, options.lendsInput)}
#endif
`;
  const source = `${notice}
#include "${name}.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>

#include "${headers.errors}"

${implementation(scanner, options)}`;
  return [
    { name: `${name}.h`, text: header },
    { name: `${name}.c`, text: source },
  ];
}

function implementation(scanner: Scanner, { prefix, lendsInput }: CScannerOptions): string {
  const { types, code } = cScannerCore(scanner, { tokens: 'code', endsInNul: true });
  const writer = new CodeWriter();
  const paragraph = (text: string): void => {
    writer.blank();
    writer.lines(text);
  };
  const names = [...PUBLIC_NAMES, ...(lendsInput ? LENDING_NAMES : [])];
  for (const name of prefix ? names : []) writer.line(`#define ${name} ${prefix}${name}`);
  writer.line('#define yyScanAgain(self) ScanToken()');
  [types, code, stateText, mappingText, inputText, faultsText].forEach(paragraph);
  writeSamples(writer, scanner);
  paragraph(samplesText);
  if (lendsInput) paragraph(lendingText);
  return writer.toString();
}
