import type { Code } from '@ellkit/core';

/** After a keyword, a name or a pattern; after a comma, a name with a type or a value. */
const DECLARATION =
  /\b(?:const|let|var|function|class)\s+([\w$]+)|\b(?:const|let|var)\s*[[{]([^=;]*)[\]}]|,\s*([\w$]+)\s*(?:=(?![=>])|;)/g;

/** The names that TypeScript code seems to declare, as far as that can be told without parsing it. */
export function declaredNames(code: Code | undefined): string[] {
  return [...(code?.text.matchAll(DECLARATION) ?? [])].flatMap(
    ([, name, pattern, further]) => (name ?? pattern ?? further!).match(/[\w$]+/g) ?? [],
  );
}
