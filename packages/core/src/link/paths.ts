const ABSOLUTE = /^(?:\/|[A-Za-z]:[\\/]|\\\\)/;

/** The file that `path` names from the folder of `importer`. Libraries have no `node:path`. */
export function importedPath(importer: string, path: string): string {
  const parts = ABSOLUTE.test(path)
    ? segmentsOf(path)
    : [...segmentsOf(importer).slice(0, -1), ...path.split('/')];
  return normalised(parts).join('/');
}

export function normalPath(path: string): string {
  return normalised(segmentsOf(path)).join('/');
}

/** The path of `file` from where the file `known` has the path `knownAs`. */
export function pathBeside(known: string, knownAs: string, file: string): string {
  if (file === known) return knownAs;
  const folder = normalised(segmentsOf(known)).slice(0, -1);
  const target = normalised(segmentsOf(file));
  if (ABSOLUTE.test(known) !== ABSOLUTE.test(file)) return target.join('/');
  let shared = 0;
  while (shared < folder.length && folder[shared] === target[shared]) shared++;
  const way = [...folder.slice(shared).map(() => '..'), ...target.slice(shared)];
  return importedPath(knownAs, way.join('/'));
}

/** A backslash separates only in what looks like a path of Windows. */
function segmentsOf(path: string): string[] {
  return path.split(/^[A-Za-z]:/.test(path) || !path.includes('/') ? /[\\/]/ : '/');
}

function normalised(segments: readonly string[]): string[] {
  const kept: string[] = [];
  for (const [index, segment] of segments.entries()) {
    // Empty segments at the start are the slashes of an absolute path.
    const isRoot = segment === '' && index < 2 && kept.every((each) => each === '');
    if (segment === '.' || (segment === '' && !isRoot)) continue;
    if (segment !== '..' || kept.length === 0 || kept.at(-1) === '..') kept.push(segment);
    else if (kept.at(-1) !== '') kept.pop();
  }
  return kept;
}
