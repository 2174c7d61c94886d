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
export type { Language } from './language.js';
export { load, type Loaded, type LoadOptions } from './load.js';
export type { GenerateOptions } from './options.js';
export type { RuleNode, TreeLeaf } from '@ellkit/runtime';
export * from './views/index.js';
