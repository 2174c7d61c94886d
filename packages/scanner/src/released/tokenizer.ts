// The public form of a scanner: one that skips what is no token, and can be paused.
import { Embedding, type CodeWriter, type ResolvedGrammar } from '@ellkit/core/internal';
import type { Scanner } from '../build.js';
import { textCursor } from '../memory/tokenizer.js';
import { wordCursor } from '../memory/words.js';
import { scriptScanner } from '../targets/script/write.js';
import { PausingScanner, type Tokenizer } from './pausing-scanner.js';
import pausingScanner from './pausing-scanner.ts?embed';

export type { Tokenizer };

/** Runs a scanner in memory. */
export function createTokenizer(scanner: Scanner, text: string): Tokenizer {
  return new PausingScanner(textCursor(scanner, text));
}

/** Reads names and spellings. A spelling may be quoted, and must be if it is also a name. */
export function wordTokenizer(grammar: ResolvedGrammar, text: string): Tokenizer {
  return new PausingScanner(wordCursor(grammar, text));
}

/**
 * Writes the TypeScript class `yyScanner`, a `Tokenizer` that takes its text in the constructor.
 * A subclass must not override `next`. All other names that this declares start with `yy`.
 */
export function writeScriptScanner(writer: CodeWriter, scanner: Scanner): void {
  const embedding = new Embedding();
  const { writeCode, writeClass } = scriptScanner(scanner, embedding);
  embedding.add(pausingScanner);
  const base = embedding.use('PausingScanner');
  // A scope of its own keeps the run-time apart from that of `scriptRuntime`.
  const write = (): void => {
    writer.lines(embedding.text());
    writeCode(writer);
    writeClass(writer);
    writer.line(`return class extends ${base} {`);
    writer.line('  constructor(text: string) { super(new yyScanner(text)); }');
    writer.line('};');
  };
  writer.block('class yyScanner extends (() => {', write, '})() {}');
}
