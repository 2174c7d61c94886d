// What a tool needs to read, analyse and print grammars, and to show diagnostics.
export { decode } from './text/decode.js';
export { positionAt, type Position, type Source, type Span } from './text/source.js';
export { hasErrors, note, type Diagnostic, type Note } from './diagnostics/diagnostic.js';
export { error, warning } from './diagnostics/uncoded.js';
export { formatDiagnostic } from './diagnostics/format.js';
export { LIMITS } from './limits.js';
export { resolve } from './model/resolve.js';
export { children, descendants } from './model/walk.js';
export type { CodeLanguage } from './notation/code/dialects.js';
export { printGrammar } from './notation/print/grammar.js';
export { readGrammar } from './notation/read/grammar.js';
export { analyse } from './analysis/analyse.js';
export type { Analysis, Facts } from './analysis/facts.js';
export { findConflicts, type Conflict } from './analysis/conflicts.js';
export { tokenNames } from './analysis/token-names.js';
export { tokensIn, type TokenSet } from './analysis/token-set.js';
export { checkLL1 } from './checks/ll1.js';
export type { Generated, OutputFile } from './codegen/files.js';
export type { ParseEdit, ParseError } from '@ellkit/runtime';
export type * from './model/expression.js';
export type * from './model/grammar.js';
export type * from './model/resolved.js';
export type { ReadFile } from './link/files.js';
export { loadGrammar } from './link/load.js';

export * from './released/helpers.js';
