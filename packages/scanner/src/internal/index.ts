// What Ellkit's own packages use. It is no promise to anyone else, and changes in any release.
export { buildScanner, triviaNames, type Scanner } from '../build.js';
export { textCursor } from '../memory/tokenizer.js';
export { wordCursor, wordSamples } from '../memory/words.js';
export * from '../patterns/char-set.js';
export { propertySet } from '../patterns/unicode.js';
export type { ScannerBase } from '../runtime/scanner-base.js';
export type { TriviaLeaf } from '../runtime/trivia.js';
export { literalsMatchedBy } from '../soft.js';
export type { ScriptScanner } from '../targets/script/parts.js';
export { scriptScanner } from '../targets/script/write.js';
export { cScannerFiles } from '../targets/c/cocktail/files.js';
export { cScannerCore, type CScannerCore } from '../targets/c/core.js';
export { isPlain } from '../code/plan.js';
export { characterSets } from '../characters.js';
export { contains, fromPhrase, partsCalledBy, type Regular } from '../patterns/regular.js';
export type { Rule as ScannerRule } from '../rules/rule.js';
export {
  repairHintsFor,
  repairTables,
  writeRepairTables,
  type RepairHints,
} from '../repair/hints.js';
