import { DEFAULT_MODE, printName } from '@ellkit/core/internal';
import {
  LSPErrorCodes,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import type { GrammarFile } from './grammar-file.js';
import type { Occurrence } from './occurrences.js';
import type { Project } from './project.js';

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

export function checkRenamable({ space, name }: Occurrence): void {
  if (/^['"]/.test(name)) refuse('a literal is a part of the language, and has no name to change');
  if (space === 'mode' && name === DEFAULT_MODE) refuse('the default mode keeps its name');
}

/** Refuses a name that would change what the grammar or its code means. */
export function rename(
  project: Project,
  file: GrammarFile,
  target: Occurrence,
  written: string,
): WorkspaceEdit {
  checkRenamable(target);
  const name = /^\\?([A-Za-z_]\w*)$/.exec(written)?.[1];
  if (!name) refuse('a name consists of ASCII letters, digits and _, and starts with no digit');
  if (name === target.name) return { changes: {} };
  const scope = project.scopeOf(file, target);
  // To give an undeclared name that of a rule mends a slip, but two definitions must not merge.
  const isDefined = (wanted: string): boolean =>
    scope.some((each) => each.occurrencesOf({ ...target, name: wanted }).some((o) => o.defines));
  const isDefault = target.space === 'mode' && name === DEFAULT_MODE;
  if (isDefined(target.name) && (isDefined(name) || isDefault)) refuse(`${name} is already in use`);

  const changes: Record<string, TextEdit[]> = {};
  for (const occurrence of scope.flatMap((each) => each.occurrencesOf(target))) {
    const { uri, range } = project.workspace.locationOf(occurrence.span);
    (changes[uri] ??= []).push({ range, newText: respelt(occurrence, name) });
  }
  return { changes };
}

function respelt(occurrence: Occurrence, name: string): string {
  const { code, number = '', isShorthand, space, span } = occurrence;
  if (!code) {
    const isInPattern = space === 'define' && span.source.text[span.start - 1] === '&';
    return isInPattern ? name : printName(name);
  }
  const variable = name + number;
  if (code.mentions.some((mention) => mention.name === variable && !isOnlyKey(code.text, variable)))
    refuse(`an action already has a ${variable} of its own`);
  return isShorthand ? `${occurrence.name}${number}: ${variable}` : variable;
}

/** Whether `name` only names a property, as `left` does in `{ left: a }`. */
function isOnlyKey(code: string, name: string): boolean {
  const withoutKeys = code.replace(new RegExp(`[{,]\\s*${name}\\s*:`, 'g'), ' ');
  return !new RegExp(`(?<![\\w$.])${name}(?![\\w$])`).test(withoutKeys);
}
