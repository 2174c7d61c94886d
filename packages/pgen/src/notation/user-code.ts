import {
  codeTokens,
  DIALECTS,
  error,
  plainCode,
  type Code,
  type Diagnostic,
  type Source,
  type Span,
} from '@ellkit/core';

/** The `.ud` and `.ns` files, taken apart. */
export interface UserCode {
  readonly imports: readonly Code[];
  /** All else, which runs afresh for each parse. */
  readonly pieces: readonly Code[];
  readonly hasScanner: boolean;
  readonly diagnostics: Diagnostic[];
}

interface Word {
  readonly text: string;
  readonly span: Span;
}

/** The parser reads these, so a declaration that hid one would cut the scanner off from it. */
const SHARED_VARIABLES = new Set(['sy', 't_sy', 'lnr', 'errcnt']);

export function readUserCode(declarations?: Source, scanner?: Source): UserCode {
  const imports = new Map<string, Code>();
  const pieces: Code[] = [];
  const diagnostics: Diagnostic[] = [];
  let hasNextsym = false;
  for (const source of [declarations ?? [], scanner ?? []].flat()) {
    const words = outermostWords(source);
    let from = 0;
    for (const span of importsIn(words)) {
      const code = plainCode(span);
      // Both files may need the same import, which a module can have only once.
      imports.set(code.text.replace(/[\s;'"]/g, ''), code);
      pieces.push(plainCode({ source, start: from, end: span.start }));
      from = span.end;
    }
    pieces.push(plainCode({ source, start: from, end: source.text.length }));
    diagnostics.push(...checkStatements(words));
    hasNextsym ||= words.some(({ text }) => text === 'nextsym');
  }
  hasNextsym ||= [...imports.values()].some(({ text }) => /\bnextsym\b/.test(text));
  if (scanner && !hasNextsym) {
    diagnostics.push(
      error({ source: scanner, start: 0, end: 0 }, 'the scanner does not define nextsym', {
        hint: 'write  function nextsym() { … }  to set sy and t_sy',
      }),
    );
  }
  return { imports: [...imports.values()], pieces, hasScanner: !!scanner, diagnostics };
}

/** The tokens outside all brackets, with the outermost brackets themselves. */
function outermostWords(source: Source): Word[] {
  const words: Word[] = [];
  let depth = 0;
  for (const { kind, start, end } of codeTokens(source.text, 0, DIALECTS.typescript)) {
    const text = source.text.slice(start, end);
    if (kind === 'mark' && ')]}'.includes(text)) depth--;
    if (depth <= 0 && kind !== 'comment') words.push({ text, span: { source, start, end } });
    if (kind === 'mark' && '([{'.includes(text)) depth++;
  }
  return words;
}

function importsIn(words: readonly Word[]): Span[] {
  const spans: Span[] = [];
  const textAt = (index: number): string => words[index]?.text ?? '';
  for (let at = 0; at < words.length; at++) {
    if (textAt(at) !== 'import' || textAt(at - 1) === '.' || /^[(.]/.test(textAt(at + 1))) continue;
    const { span } = words[at]!;
    while (at < words.length - 1 && !/^['";]/.test(textAt(at))) at++;
    if (textAt(at + 1) === 'with' && textAt(at + 3) === '}') at += 3;
    if (textAt(at + 1) === ';') at++;
    spans.push({ ...span, end: words[at]!.span.end });
  }
  return spans;
}

function checkStatements(words: readonly Word[]): Diagnostic[] {
  return words.flatMap(({ text, span }, index) => {
    const before = words[index - 1]?.text ?? '';
    if (text === 'export' && before !== '.') {
      const hint = 'this code runs afresh for each parse; return results from EXIT';
      return error(span, 'a .ud or .ns file cannot export', { hint });
    }
    if (!SHARED_VARIABLES.has(text) || !/^(?:let|const|var)$/.test(before)) return [];
    return error(span, `${text} is declared by the parser`, { hint: 'just assign to it' });
  });
}
