import { codeTokens } from '../notation/code/tokens.js';
import { DIALECTS } from '../notation/code/dialects.js';

const IMPORT = /^import [^;]*;\n/gm;
const DECLARATION =
  /^(?:export )?(?:abstract )?(?:class|interface|type|const|let|function) (\w+)/gm;

/**
 * Joins run-time modules into text for a generated file. Imports go, and each top-level name
 * except the `published` ones loses its `export` and gains the prefix `yy`, which keeps it out of
 * the way of the user's code. No member or variable that they declare may share a top-level name.
 */
export function embedModules(
  modules: readonly string[],
  published: readonly string[] = [],
): string {
  const text = modules.map((module) => module.replace(IMPORT, '').trim()).join('\n\n');
  const hidden = new Set(Array.from(text.matchAll(DECLARATION), (match) => match[1]!));
  for (const name of published) hidden.delete(name);
  const unexported = text.replace(DECLARATION, (declaration, name: string) =>
    hidden.has(name) ? declaration.replace(/^export /, '') : declaration,
  );
  let result = '';
  let from = 0;
  for (const { kind, start, end } of codeTokens(unexported, 0, DIALECTS.typescript)) {
    const isMember = unexported[start - 1] === '.' && unexported[start - 2] !== '.';
    if (kind !== 'word' || isMember || !hidden.has(unexported.slice(start, end))) continue;
    result += `${unexported.slice(from, start)}yy${unexported[start]!.toUpperCase()}`;
    from = start + 1;
  }
  return `${result}${unexported.slice(from)}\n`;
}
