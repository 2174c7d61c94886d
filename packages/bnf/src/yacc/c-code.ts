// Bison finds the end of a piece of code by the rules of C, and knows no escape for a brace.

const STRINGS_AND_COMMENTS =
  /\/\*[^]*?(?:\*\/|(?<unclosed>$))|\/\/(?:\\\n|.)*|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|(?<quote>["'])[^]*/g;

/** The code outside strings and comments, or nothing if one of those is not closed. */
function skeleton(text: string): string | undefined {
  for (const { groups } of text.matchAll(STRINGS_AND_COMMENTS)) {
    if ((groups!.unclosed ?? groups!.quote) !== undefined) return undefined;
  }
  return text.replace(STRINGS_AND_COMMENTS, ' ');
}

export function fitsPrologue(text: string): boolean {
  return skeleton(text)?.includes('%}') === false;
}

/** Its references to a rule's symbols by number, such as `$2`, `$<type>2` and `@2`. */
export function numberedReferences(text: string): { written: string; number: number }[] {
  const found = skeleton(text)?.matchAll(/(?:\$(?:<[^<>\n]*>)?|@)(\d+)/g) ?? [];
  return Array.from(found, ([written, digits]) => ({ written, number: Number(digits) }));
}

export function fitsBraces(text: string): boolean {
  const code = skeleton(text);
  let depth = 0;
  for (const [brace] of code?.matchAll(/[{}]/g) ?? []) {
    depth += brace === '{' ? 1 : -1;
    if (depth < 0) return false;
  }
  return code !== undefined && depth === 0;
}

/** A line comment or a directive on the last line must not swallow the closing brace. */
export function inBraces(text: string): string {
  const lastLine = text.slice(text.lastIndexOf('\n') + 1);
  return /\/\/|^\s*#/.test(lastLine) ? `{${text}\n}` : `{${text}}`;
}

/** Any text as a comment of C. */
export function cComment(text: string): string {
  return `/*${text.replace(/\*(?=(?:\\\s*\n)*\/)|\/(?=\*|$)/g, '$& ').replace(/^\//, ' /')}*/`;
}

/** The `(* *)` comments of a grammar as comments of C. */
export function cComments(comments: readonly string[] = []): string[] {
  return comments.map((comment) => cComment(comment.slice(2, -2)));
}
