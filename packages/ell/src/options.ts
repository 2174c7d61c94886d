import type { ImportOptions, ScriptExtension } from '@ellkit/core/internal';

export type Target = 'typescript' | 'javascript' | 'c' | 'modula2';

export type RecoveryKind = 'classic' | 'search';

/** `header` and `body` are one file in TypeScript. `errors` includes `Position` where there is one. */
export type Part = 'header' | 'body' | 'driver' | 'errors';

export interface GenerateOptions extends ImportOptions {
  /** The default is `typescript`. */
  readonly target?: Target;
  /** For JavaScript: `js`, the default, or `mjs` for an ES module, and `cjs` for CommonJS. */
  readonly extension?: ScriptExtension;
  /** The default is `search` for TypeScript, JavaScript and reentrant C with a generated scanner. */
  readonly recovery?: RecoveryKind;
  /** The parse result also has a syntax tree. For TypeScript, JavaScript and reentrant C. */
  readonly tree?: boolean;
  /** For C: one file with its scanner, no static data, and errors as data. */
  readonly reentrant?: boolean;
  /** Add a main program to the files that the parser needs. */
  readonly driver?: boolean;
  /** Generate just these parts, in place of all that the parser needs. */
  readonly parts?: readonly Part[];
  /** A source map for TypeScript and JavaScript; `#line` directives for C. */
  readonly sourceMap?: boolean;
  /** The path of the grammar as a source map must name it. The default is its base name. */
  readonly sourcePath?: string;
  /** Take undeclared symbols for terminals. */
  readonly implicitTerminals?: boolean;
  /** Declare a constant for each token's code, with this prefix. */
  readonly tokenPrefix?: string;
}
