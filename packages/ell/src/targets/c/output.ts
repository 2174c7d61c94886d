// Writing the pieces that the parts of a C parser have in common.
import { sectionCode, type CodeWriter, type SectionKind } from '@ellkit/core/internal';
import type { Job } from '../target.js';
import { featuresOf, specialise } from './features.js';
import { hideNames } from './hygiene.js';

/** Writes pieces of run-time source as paragraphs. */
export function writeRuntime(
  writer: CodeWriter,
  job: Job,
  pieces: readonly (string | false)[],
): void {
  const features = featuresOf(job);
  for (const piece of pieces) {
    writer.blank();
    if (piece) writer.lines(hideNames(specialise(piece, features)));
  }
}

export function writeFunction(writer: CodeWriter, signature: string, write: () => void): void {
  writer.blank();
  writer.line(signature);
  writer.block('{', write);
}

export function writeArray(
  writer: CodeWriter,
  declaration: string,
  items: readonly (string | number)[],
): void {
  writer.block(`${declaration} = {`, () => writer.fill(items.map((item) => `${item},`)), '};');
}

/** Each piece of a section gets a scope of its own. */
export function writeSection(writer: CodeWriter, { grammar }: Job, kind: SectionKind): void {
  for (const code of sectionCode(grammar.written, kind)) writer.block('{', () => writer.code(code));
}
