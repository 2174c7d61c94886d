import type { Span } from '@ellkit/core/internal';
import { fromRanges } from '@ellkit/scanner/internal';
import type { Definition, Term } from '../terms/term.js';

/** The core rule of RFC 5234 with this name, if there is one. All of it has the place of its use. */
export function coreRule(wanted: string, span: Span): Definition | undefined {
  const name = (name: string): Term => ({ kind: 'name', name, span });
  const either = (...parts: Term[]): Term => ({ kind: 'choice', parts, span });
  const both = (...parts: Term[]): Term => ({ kind: 'sequence', parts, span });
  const any = (body: Term): Term => ({ kind: 'repeat', body, min: 0, max: Infinity, span });
  /** Each text has the first and the last character of a range. */
  const among = (...ranges: string[]): Term => {
    const set = fromRanges(
      ranges.map((ends) => [ends.charCodeAt(0), ends.charCodeAt(ends.length - 1)]),
    );
    return { kind: 'set', set, span };
  };
  const bodies: Readonly<Record<string, () => Term>> = {
    ALPHA: () => among('AZ', 'az'),
    BIT: () => among('01'),
    CHAR: () => among('\x01\x7f'),
    CR: () => among('\r'),
    CRLF: () => both(name('CR'), name('LF')),
    CTL: () => among('\0\x1f', '\x7f'),
    DIGIT: () => among('09'),
    DQUOTE: () => among('"'),
    HEXDIG: () => either(name('DIGIT'), among('AF', 'af')),
    HTAB: () => among('\t'),
    LF: () => among('\n'),
    LWSP: () => any(either(name('WSP'), both(name('CRLF'), name('WSP')))),
    OCTET: () => among('\0\xff'),
    SP: () => among(' '),
    VCHAR: () => among('!~'),
    WSP: () => either(name('SP'), name('HTAB')),
  };
  const capitals = wanted.toUpperCase();
  const body = bodies[capitals]?.();
  return body && { name: { kind: 'name', name: capitals, span }, body, span };
}
