import { error, warning, type Diagnostic, type Span } from '@ellkit/core/internal';

export interface Escaped {
  readonly code: number;
  /** The offset after it. */
  readonly end: number;
}

const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const UNICODE = /\\u(?:([\da-f]{4})|\{([\da-f]{1,6})\})/iy;

/** Reads one character of a literal or a set. `signs` are those that a backslash protects there. */
export function readCharacter(
  { source }: Span,
  at: number,
  signs: string,
  diagnostics: Diagnostic[],
): Escaped {
  const { text } = source;
  const start = text[at] === '\\' ? at + 1 : at;
  const code = text.codePointAt(start)!;
  const character = String.fromCodePoint(code);
  const end = start + character.length;
  if (start === at || signs.includes(character)) return { code, end };
  if (character in CONTROLS) return { code: CONTROLS[character]!.charCodeAt(0), end };
  const span = { source, start: at, end };
  if (character !== 'u') {
    const message = `ANTLR has no escape \\${character}; it is read as ${character}`;
    const hint = 'leave the backslash out, or write \\\\ for a backslash';
    diagnostics.push(warning(span, message, { code: 'invalid-escape', hint }));
    return { code, end };
  }
  UNICODE.lastIndex = at;
  const match = UNICODE.exec(text);
  const value = parseInt(match?.[1] ?? match?.[2] ?? '', 16);
  if (value <= 0x10ffff) return { code: value, end: UNICODE.lastIndex };
  const hint = 'write \\u00E9 or \\u{1F600}';
  diagnostics.push(error(span, 'this escape names no character', { code: 'invalid-escape', hint }));
  return { code, end };
}

/** The text between the quotes of a literal. */
export function literalText(span: Span, diagnostics: Diagnostic[]): string {
  let text = '';
  for (let at = span.start + 1; at < span.end - 1;) {
    const { code, end } = readCharacter(span, at, "\\'", diagnostics);
    text += String.fromCodePoint(code);
    at = end;
  }
  return text;
}
