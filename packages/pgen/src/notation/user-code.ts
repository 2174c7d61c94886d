import { plainCode, type Code, type Diagnostic, type Source } from '@ellkit/core/internal';
import { importsIn, withoutRepeats, type Import } from './imports.js';
import { wordsIn, type Word } from './words.js';

/** The `.ud` and `.ns` files, taken apart. */
export interface UserCode {
  readonly imports: readonly Code[];
  readonly importedNames: readonly Word[];
  /** All else, which runs afresh for each parse. */
  readonly pieces: readonly Code[];
  readonly scanner: Source | undefined;
  readonly diagnostics: Diagnostic[];
}

export function readUserCode(declarations?: Source, scanner?: Source): UserCode {
  const imports: Import[] = [];
  const pieces: Code[] = [];
  for (const source of [declarations ?? [], scanner ?? []].flat()) {
    const end = source.text.length;
    let start = 0;
    for (const statement of importsIn(wordsIn({ source, start, end }))) {
      imports.push(statement);
      pieces.push(plainCode({ source, start, end: statement.span.start }));
      start = statement.span.end;
    }
    pieces.push(plainCode({ source, start, end }));
  }
  const { statements, diagnostics } = withoutRepeats(imports);
  const importedNames = imports.flatMap(({ bindings }) => bindings.map(({ name }) => name));
  return { imports: statements, importedNames, pieces, scanner, diagnostics };
}
