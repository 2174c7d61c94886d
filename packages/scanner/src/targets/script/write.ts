import type { Embedding } from '@ellkit/core/internal';
import { triviaNames, type Scanner } from '../../build.js';
import { isPlain } from '../../code/plan.js';
import type { CursorOptions } from '../../memory/tokenizer.js';
import scannerRuntime from '../../runtime/index.ts?embed';
import { drivenScanner } from './driven.js';
import type { ScriptScanner } from './parts.js';
import { plainScanner } from './plain.js';

export function scriptScanner(
  scanner: Scanner,
  embedding: Embedding,
  options: CursorOptions = {},
): ScriptScanner {
  embedding.add(scannerRuntime);
  const trivia = options.trivia === true && triviaNames(scanner).length > 0;
  const plain = isPlain(scanner) && !trivia ? plainScanner(scanner, embedding) : undefined;
  return plain ?? drivenScanner(scanner, embedding, trivia);
}
