import type { Code, Span } from '@ellkit/core/internal';

export type Punctuation = '::=' | '|' | '.' | ',' | '*' | '+' | '(' | ')' | '[' | ']' | '{' | '}';

export interface Token {
  readonly kind:
    | Punctuation
    | ':'
    | 'LEXICAL'
    | 'ident'
    | 'keyword'
    | 'string'
    /** `<name>` */
    | 'name'
    /** `/name/` */
    | 'label'
    /** `INIT`, `EXIT` or a label, with its colon and its code. */
    | 'definition'
    /** Text that is no token. The reader reports it, unless it is skipping after another fault. */
    | 'faulty'
    | 'end';
  /** The text without brackets, slashes or quotes. */
  readonly value: string;
  /** For a definition, what stands before the colon. */
  readonly span: Span;
  readonly code?: Code;
  readonly fault?: { readonly message: string; readonly hint?: string };
}

export function describeToken({ kind, span }: Token): string {
  if (kind === 'end') return 'the end of the file';
  const text = span.source.text.slice(span.start, Math.min(span.end, span.start + 60));
  if (kind === 'definition') return `the definition of ${text}`;
  return /^[\w'</]/.test(text) ? text : `'${text}'`;
}
