/** Wrong usage, or a file that cannot be read or written. It ends the command with status 2. */
export class CommandFailure extends Error {}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'too many symbolic links',
};

export function fileFailure(verb: 'read' | 'write', path: string, cause: unknown): CommandFailure {
  const { code, message } = cause as NodeJS.ErrnoException;
  return new CommandFailure(`cannot ${verb} ${path}: ${REASONS[code ?? ''] ?? message}`);
}

/** Runs an operation on a file, and turns its failure into a message that names the file. */
export function attempt<Result>(
  verb: 'read' | 'write',
  path: string,
  operation: () => Result,
): Result {
  try {
    return operation();
  } catch (failure) {
    throw fileFailure(verb, path, failure);
  }
}
