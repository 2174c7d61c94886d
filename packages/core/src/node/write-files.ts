import fs from 'node:fs';
import path from 'node:path';
import { isGenerated, type OutputFile } from '../codegen/files.js';
import { attempt, CommandFailure } from './failure.js';

interface Job {
  readonly text: string;
  /** The path as the user knows it, for messages. */
  readonly shown: string;
  readonly target: string;
  readonly temporary: string;
}

/**
 * Writes all the files or none: each goes to a temporary name first and is then renamed.
 * `inputs` are paths that must survive whatever the files say. Returns the paths written.
 */
export function writeFiles(
  files: readonly OutputFile[],
  folder: string,
  inputs: readonly string[] = [],
): string[] {
  const protectedPaths = inputs.map((input) => attempt('read', input, () => realPath(input)));
  const jobs: Job[] = [];
  for (const file of files) {
    const shown = path.join(folder, file.name);
    // Renaming onto a symbolic link would replace the link, not its file.
    const target = attempt('write', shown, () => realPath(shown));
    if (!shouldWrite(file, shown, protectedPaths.includes(target))) continue;
    if (jobs.some((job) => job.target === target)) {
      throw new CommandFailure(`cannot write ${shown}: two of the output files have that name`);
    }
    const temporary = path.join(path.dirname(target), `.ellkit-${process.pid}-${jobs.length}.tmp`);
    jobs.push({ text: file.text, shown, target, temporary });
  }
  if (jobs.length === 0) return [];

  attempt('write', folder, () => fs.mkdirSync(path.resolve(folder), { recursive: true }));
  try {
    for (const job of jobs) attempt('write', job.shown, () => writeTemporary(job));
    for (const job of jobs)
      attempt('write', job.shown, () => fs.renameSync(job.temporary, job.target));
  } finally {
    for (const { temporary } of jobs) if (fs.existsSync(temporary)) fs.rmSync(temporary);
  }
  return jobs.map(({ shown }) => shown);
}

const FILE_NAME = /[^./\\]\.(?:[cm]?[jt]s|[ch]|cc|cpp|m[di]|def|mod|svg|html)$/i;

/** Many tools take a file after `-o`. Here that would make a folder named `parser.js`. */
export function checkOutputFolder(folder: string | undefined, flag = '-o'): void {
  if (folder === undefined || !FILE_NAME.test(folder)) return;
  if (fs.existsSync(folder) && fs.statSync(folder).isDirectory()) return;
  throw new CommandFailure(
    `${flag} takes a folder, and ${folder} looks like a file; the grammar decides the names of the files. For a folder of that name, write ${folder}/`,
  );
}

/** The path of `file` as a source map in `folder` must name it. */
export function pathFrom(folder: string, file: string): string {
  const relative = path.relative(folder, file);
  // In a URL, a colon before the first slash would end a scheme.
  const isAmbiguous = !path.isAbsolute(relative) && /^[^/]*:/.test(relative);
  return (isAmbiguous ? './' : '') + relative.split(path.sep).join('/');
}

function shouldWrite(
  { replace = 'generated' }: OutputFile,
  target: string,
  isInput: boolean,
): boolean {
  if (!fs.existsSync(target)) return true;
  if (replace === 'never') return false;
  if (isInput) throw new CommandFailure(`cannot write ${target}: it is an input of this command`);
  if (!fs.statSync(target).isFile()) {
    throw new CommandFailure(`cannot write ${target}: it is not a file`);
  }
  if (replace === 'always') return true;
  if (isGenerated(attempt('write', target, () => fs.readFileSync(target, 'utf8')))) return true;
  throw new CommandFailure(
    `will not replace ${target}, which Ellkit did not generate; move it, or choose another folder with -o`,
  );
}

/** A file that is replaced keeps its permissions, so a script stays executable. */
function writeTemporary({ text, target, temporary }: Job): void {
  fs.writeFileSync(temporary, text);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old) fs.chmodSync(temporary, old.mode);
}

/** Follows symbolic links, also one whose file does not exist yet. */
function realPath(file: string): string {
  try {
    return fs.realpathSync(file);
  } catch (failure) {
    if ((failure as NodeJS.ErrnoException).code !== 'ENOENT') throw failure;
    if (!fs.lstatSync(file, { throwIfNoEntry: false })) return path.resolve(file);
    return realPath(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
  }
}
