import fs from 'node:fs';
import path from 'node:path';
import { isGenerated, type OutputFile } from '../output/files.js';
import { CommandFailure, fileFailure } from './failure.js';

/**
 * Writes all the files or none: each goes to a temporary name first and is then renamed.
 * `inputs` are paths that must survive whatever the files say. Returns the paths written.
 */
export function writeFiles(
  files: readonly OutputFile[],
  folder: string,
  inputs: readonly string[] = [],
): string[] {
  const protectedPaths = inputs.map(realPath);
  const jobs = files
    .map((file) => ({ file, shown: path.join(folder, file.name) }))
    .filter(({ file, shown }) => shouldWrite(file, shown, protectedPaths))
    .map(({ file, shown }) => {
      // Renaming onto a symbolic link would replace the link, not its file.
      const target = realPath(shown);
      return { text: file.text, shown, target, temporary: `${target}.${process.pid}.tmp` };
    });
  attempt(folder, () => fs.mkdirSync(folder, { recursive: true }));
  try {
    for (const job of jobs) attempt(job.shown, () => fs.writeFileSync(job.temporary, job.text));
    for (const job of jobs) attempt(job.shown, () => fs.renameSync(job.temporary, job.target));
  } finally {
    for (const { temporary } of jobs) if (fs.existsSync(temporary)) fs.rmSync(temporary);
  }
  return jobs.map(({ shown }) => shown);
}

/** The path of `file` as a source map in `folder` must name it. */
export function pathFrom(folder: string, file: string): string {
  return path.relative(folder, file).split(path.sep).join('/');
}

function shouldWrite(file: OutputFile, target: string, protectedPaths: readonly string[]): boolean {
  if (!fs.existsSync(target)) return true;
  const { replace = 'generated' } = file;
  if (replace === 'never') return false;
  if (protectedPaths.includes(realPath(target))) {
    throw new CommandFailure(`cannot write ${target}: it is an input of this command`);
  }
  if (!fs.statSync(target).isFile())
    throw new CommandFailure(`cannot write ${target}: it is not a file`);
  if (replace === 'always' || isGenerated(attempt(target, () => fs.readFileSync(target, 'utf8'))))
    return true;
  throw new CommandFailure(
    `will not replace ${target}, which Ellkit did not generate; move it, or choose another folder with -o`,
  );
}

function realPath(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file);
}

function attempt<Result>(file: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (failure) {
    throw fileFailure('write', file, failure);
  }
}
