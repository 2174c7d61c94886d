import fs from 'node:fs';
import { readGrammar, resolve, type ResolvedGrammar } from '@ellkit/core/internal';
import { buildScanner, createTokenizer } from '@ellkit/scanner';

export interface Token {
  readonly terminal: number;
  readonly start: number;
  readonly end: number;
}

export interface Language {
  readonly grammar: ResolvedGrammar;
  /** A text for each kind of token. */
  readonly alphabet: readonly string[];
  scan(text: string): Token[];
}

export function readLanguage(grammarFile: string): Language {
  const written = readGrammar({ name: grammarFile, text: fs.readFileSync(grammarFile, 'utf8') });
  const grammar = written.grammar && resolve(written.grammar).grammar;
  const scanner = grammar && buildScanner(grammar).scanner;
  if (!grammar || !scanner) throw new Error(`${grammarFile} is faulty or describes no scanner`);
  return {
    grammar,
    alphabet: scanner.samples.slice(1),
    scan(text) {
      const tokenizer = createTokenizer(scanner, text);
      const tokens: Token[] = [];
      for (tokenizer.next(); tokenizer.token !== 0; tokenizer.next())
        tokens.push({ terminal: tokenizer.token, start: tokenizer.start, end: tokenizer.end });
      return tokens;
    },
  };
}
