export type {
  Diagnostic,
  Generated,
  OutputFile,
  ParseEdit,
  ParseError,
  Source,
} from '@ellkit/core';
export { generate } from './generate.js';
export { interpreter, type Interpreter, type InterpretOptions } from './interpreter/interpreter.js';
export type { TraceStep } from './interpreter/walk.js';
export { load, type Language, type Loaded, type LoadOptions } from './language.js';
export type { GenerateOptions } from './options.js';
export type { RuleNode, TreeLeaf } from './runtime/tree-builder.js';
export * from './views/index.js';
