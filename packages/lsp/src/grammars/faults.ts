import { error, hasErrors, type Diagnostic } from '@ellkit/core/internal';
import { load } from '@ellkit/ell';
import { loadFiles, type GrammarOptions } from '../load-grammar.js';
import type { GrammarFile } from './grammar-file.js';
import type { Project } from './project.js';

/** What `ell check` says, as it is shown in `file`. */
export function faultsOf(
  file: GrammarFile,
  project: Project,
  options: GrammarOptions,
): Diagnostic[] {
  const check = ({ source, input }: GrammarFile): Diagnostic[] => {
    const reading = { ...options, readFile: project.workspace.reader(source) };
    return ('rules' in input ? load(input, reading) : loadFiles([input], reading)).diagnostics;
  };
  const isHere = (fault: Diagnostic): boolean => fault.file === file.source.name;
  const alone = check(file);
  // A part of a larger grammar need not be complete, nor use all that it has.
  const whole = alone.length > 0 ? project.largestGrammarWith(file) : undefined;
  const inWhole = whole && check(whole[0]!);
  if (inWhole) return inWhole.filter(isHere);

  const elsewhere = alone.filter((fault) => !isHere(fault) && hasErrors([fault]));
  return [...atImport(elsewhere, file, project), ...alone.filter(isHere)];
}

/** An error in another file stops this grammar too, so it is shown where that file comes in. */
function atImport(faults: Diagnostic[], file: GrammarFile, project: Project): Diagnostic[] {
  const [first] = faults;
  if (!first) return [];
  const leadsThere = (name: string): boolean => {
    const imported = project.file(name);
    const files = imported ? project.withImports(imported) : [];
    return files.some(({ source }) => source.name === first.file);
  };
  const top = { source: file.source, start: 0, end: 0 };
  const span = file.imports.find(({ name }) => leadsThere(name))?.span ?? top;
  const message = `${first.file}:${first.line}:${first.column}: ${first.message}`;
  return [error(span, message, { code: 'error-in-import', notes: faults })];
}
