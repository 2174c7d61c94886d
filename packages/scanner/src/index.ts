export { buildScanner, type Scanner, type ScannerResult } from './build.js';
export {
  createTokenizer,
  wordTokenizer,
  writeScriptScanner,
  type Tokenizer,
} from './released/tokenizer.js';
export { wordSamples } from './memory/words.js';
export { cScannerFiles, type CScannerOptions } from './targets/c/cocktail/files.js';
