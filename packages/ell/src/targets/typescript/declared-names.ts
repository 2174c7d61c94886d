import { codeTokens, DIALECTS, type Code } from '@ellkit/core';

const DECLARES = new Set(['let', 'const', 'var', 'function']);

/** The plain variables and functions that TypeScript code declares outside any brackets. */
export function declaredNames({ text }: Code): string[] {
  const names: string[] = [];
  let depth = 0;
  let previous = '';
  let isInList = false;
  const tokens = [...codeTokens(text, 0, DIALECTS.typescript)].filter(
    ({ kind }) => kind !== 'comment',
  );
  const spellings = tokens.map(({ start, end }) => text.slice(start, end));
  spellings.forEach((spelling, index) => {
    if (/^[([{]$/.test(spelling)) depth++;
    else if (/^[)\]}]$/.test(spelling)) depth--;
    else if (depth > 0) return;
    // After a comma, a name with a type or a value is a further variable, not a type argument.
    const continues = isInList && previous === ',' && /^[=:;]?$/.test(spellings[index + 1] ?? '');
    if (tokens[index]!.kind === 'word' && (continues || (DECLARES.has(previous) && !isInList))) {
      names.push(spelling);
      isInList = true;
    } else if (
      spelling === ';' ||
      (DECLARES.has(spelling) && previous !== '=' && previous !== 'as')
    ) {
      isInList = false;
    }
    previous = spelling;
  });
  return names;
}
