export { buildScanner, type Scanner, type ScannerResult } from './build.js';
export { createTokenizer, type Tokenizer } from './memory/tokenizer.js';
export { wordSamples, wordTokenizer } from './memory/words.js';
export { writeScriptScanner } from './targets/script/write.js';
export { cScannerFiles, type CScannerOptions } from './targets/c/files.js';
