import type { Language, Token } from './language.js';
import { Random } from './random.js';

interface Mistake {
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
}

const MOST_TRIES = 1000;

/** `mistakes` are in the order of the text. Blanks keep their neighbours from running together. */
function apply(text: string, mistakes: readonly Mistake[]): string {
  const pieces = mistakes.map(
    ({ start, replacement }, index) =>
      `${text.slice(mistakes[index - 1]?.end ?? 0, start)} ${replacement} `,
  );
  return pieces.join('') + text.slice(mistakes.at(-1)?.end ?? 0);
}

/** Deletes, inserts and replaces single tokens, each as often as the others. */
export class MistakeMaker {
  readonly random: Random;
  private readonly language: Language;
  private readonly scanned = new Map<string, readonly Token[]>();

  constructor(language: Language, seed: number) {
    this.language = language;
    this.random = new Random(seed);
  }

  tokensOf(text: string): readonly Token[] {
    const tokens = this.scanned.get(text) ?? this.language.scan(text);
    this.scanned.set(text, tokens);
    return tokens;
  }

  /** The text with one change, after which it may still be a sentence. */
  change(text: string): string {
    return apply(text, [this.mistakeAmong(this.tokensOf(text))]);
  }

  /** The text with `count` mistakes, one in each equal stretch, each a syntax error by itself. */
  spoil(text: string, count: number, accepts: (text: string) => boolean): string {
    const tokens = this.tokensOf(text);
    const stretch = tokens.length / count;
    // Several mistakes keep to the middle of their stretches, so that they are really apart.
    const margin = count > 1 ? stretch / 4 : 0;
    const mistakes = Array.from({ length: count }, (_, index) => {
      const places = tokens.slice(index * stretch + margin, (index + 1) * stretch - margin);
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        const mistake = this.mistakeAmong(places);
        if (!accepts(apply(text, [mistake]))) return mistake;
      }
      throw new Error('the parser accepts every changed text');
    });
    return apply(text, mistakes);
  }

  private mistakeAmong(tokens: readonly Token[]): Mistake {
    const { start, end } = this.random.pick(tokens);
    const other = this.random.pick(this.language.alphabet);
    return this.random.pick([
      { start, end, replacement: '' },
      { start, end: start, replacement: other },
      { start, end, replacement: other },
    ]);
  }
}
