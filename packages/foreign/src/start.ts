import { error, nearestName, type Diagnostic, type Source } from '@ellkit/core/internal';

/** The error for a `--start` that names none of `rules`. */
export function unknownStart(source: Source, start: string, rules: readonly string[]): Diagnostic {
  const meant = nearestName(start, rules);
  return error({ source, start: 0, end: 0 }, `there is no rule ${start} to start with`, {
    code: 'unknown-start',
    hint: meant && `did you mean ${meant}?`,
  });
}
