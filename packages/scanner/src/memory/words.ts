// Input for a grammar whose scanner is the user's: spellings and names, with blanks between them.
import { hasFlag, quoteLiteral, type ResolvedGrammar } from '@ellkit/core/internal';
import { STRAY } from '@ellkit/runtime';
import { ScannerBase } from '../runtime/scanner-base.js';

interface Vocabulary {
  readonly tokens: ReadonlyMap<string, number>;
  /** For `%ignorecase`. */
  readonly lowerCaseTokens: ReadonlyMap<string, number>;
  /** The keys of `tokens` that have blanks in them, longest first. */
  readonly phrases: readonly string[];
  readonly samples: readonly string[];
}

const vocabularies = new WeakMap<ResolvedGrammar, Vocabulary>();

/** Reads names and spellings. A spelling may be quoted, and must be if it is also a name. */
export function wordCursor(grammar: ResolvedGrammar, text: string): ScannerBase {
  return new WordTokenizer(vocabularyOf(grammar), text);
}

/** By terminal index: the word that `wordCursor` reads as that terminal; empty at 0. */
export function wordSamples(grammar: ResolvedGrammar): string[] {
  return [...vocabularyOf(grammar).samples];
}

function vocabularyOf(grammar: ResolvedGrammar): Vocabulary {
  const known = vocabularies.get(grammar);
  if (known) return known;
  const { terminals } = grammar;
  const tokens = new Map<string, number>();
  const lowerCaseTokens = new Map<string, number>();
  const claim = (word: string | undefined, index: number): void => {
    if (word && !tokens.has(word)) tokens.set(word, index);
  };
  const spelled = terminals.flatMap(({ spelling, index }) =>
    spelling === undefined ? [] : [{ spelling, index }],
  );
  const ignoreCase = hasFlag(grammar.written, 'ignorecase');
  const hasBlanks = spelled.some(({ spelling }) => /\s/.test(spelling));
  for (const { name, index } of terminals) claim(name, index);
  for (const { spelling, index } of spelled) claim(quoteLiteral(spelling), index);
  for (const { spelling, index } of spelled) {
    if (ignoreCase) lowerCaseTokens.set(spelling.toLowerCase(), index);
    // A bare quote could be taken for the start of a quoted spelling with a blank.
    const isRisky = hasBlanks && /^['"]/.test(spelling);
    if (!/\s/.test(spelling) && !isRisky) claim(spelling, index);
  }
  // A spelling with blanks needs its quotes only where its words could be tokens of their own.
  for (const { spelling, index } of spelled) {
    const first = /^([^\s'"]\S*)\s.*\S$/s.exec(spelling)?.[1];
    if (first && !tokens.has(first)) claim(spelling, index);
  }
  const samples = terminals.map(({ index, name, spelling }) => {
    const words = [spelling, name, spelling === undefined ? undefined : quoteLiteral(spelling)];
    return words.find((word) => word && tokens.get(word) === index) ?? '';
  });
  const phrases = [...tokens.keys()].filter((word) => /\s/.test(word));
  phrases.sort((a, b) => b.length - a.length);
  const vocabulary = { tokens, lowerCaseTokens, phrases, samples };
  vocabularies.set(grammar, vocabulary);
  return vocabulary;
}

class WordTokenizer extends ScannerBase {
  private readonly vocabulary: Vocabulary;
  private readonly words = /\S+/g;

  constructor(vocabulary: Vocabulary, text: string) {
    super(text, vocabulary.samples.length);
    this.vocabulary = vocabulary;
  }

  next(): void {
    if (this.held !== 0) return this.replay();
    this.lastEnd = this.end;
    const { text, words } = this;
    const { tokens, lowerCaseTokens, phrases } = this.vocabulary;
    while (this.end < text.length) {
      words.lastIndex = this.end;
      const match = words.exec(text);
      if (!match) break;
      const start = match.index;
      const standsHere = (phrase: string): boolean =>
        text.startsWith(phrase, start) && text.charAt(start + phrase.length).trim() === '';
      const word = phrases.find(standsHere) ?? match[0];
      this.start = start;
      this.end = start + word.length;
      const token = tokens.get(word) ?? lowerCaseTokens.get(word.toLowerCase());
      if (token !== undefined) {
        this.token = token;
        return;
      }
      if (!this.report(STRAY, start, this.end)) return;
    }
    this.atEnd();
  }
}
