// What the Ellkit commands share. Unlike the main entry, this one needs Node.
export { Option, type Command } from 'commander';
export { reportFailure, runCommand, wholeNumber } from './command.js';
export { CommandFailure } from './failure.js';
export {
  addNotationFlags,
  GRAMMAR_ARGUMENT,
  readGrammarFiles,
  splitGrammarAndInput,
  type GrammarFileOptions,
  type GrammarFiles,
  type LoadForeign,
  type NotationFlags,
} from './grammar-files.js';
export { importReader } from './imports.js';
export { checkStart, checkTwoFiles, reportParseErrors } from './parse-command.js';
export { withProgress } from './progress.js';
export { replaceText } from './replace-text.js';
export { report, type ExitStatus } from './report.js';
export { print, printError, readChunk, readSource } from './streams.js';
export {
  addScriptFlags,
  noteCommonJsPackage,
  scriptExtension,
  type ScriptFlags,
} from './script-flags.js';
export { checkOutputFolder, pathFrom, writeFiles } from './write-files.js';
