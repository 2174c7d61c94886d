import { tokenSet, unionOf } from '@ellkit/core/internal';
import { interpreter } from '../../interpreter/interpreter.js';
import type { Language } from '../../language.js';
import { Deriver } from './derive.js';
import { Random } from './random.js';
import { LINE_BREAK, speller } from './spell.js';

export interface SampleOptions {
  /** The default is 10. */
  readonly count?: number;
  /** The same seed gives the same sentences. The default is 1. */
  readonly seed?: number;
}

/** The most tokens that a sentence aims at, beyond those of the shortest. */
const LARGEST_SIZE = 48;
const ATTEMPTS = 200;
/** How often a sentence that is not new is drawn again. */
const REDRAWS = 6;
/** A sentence is valid however deep it nests. */
const LIMITS = { maxErrors: 1, maxDepth: Infinity };
const MOST_REMEMBERED = 10_000;

/**
 * Random sentences that the parser accepts, without line breaks where the grammar allows.
 * There are none if none can be found, as when conflicts leave the parser nothing to accept.
 */
export function* sample(language: Language, options: SampleOptions = {}): Generator<string> {
  const { count = 10, seed = 1 } = options;
  const random = new Random(seed);
  const deriver = new Deriver(language.analysis, random);
  const spelling = speller(language, random);
  const { parse } = interpreter(language, { recovery: 'classic' });
  // A derivation knows nothing of operators that must not chain, or of tokens that must merge.
  const isAccepted = (text: string): boolean => parse(text, LIMITS).errors.length === 0;

  const { terminals } = language.analysis.grammar;
  const never = unionOf(terminals.map((each) => (each.never ? tokenSet(each.index) : 0n)));

  const draw = (onOneLine: boolean): string | undefined => {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      // A shorter sentence has fewer places to go wrong.
      const size = random.below(1 + LARGEST_SIZE / (1 + attempt / 8));
      const sentence = deriver.derive(size, ~(onOneLine ? never | spelling.lineBreaking : never));
      const text = sentence && spelling.spell(sentence);
      if (text === undefined || (onOneLine && LINE_BREAK.test(text))) continue;
      if (isAccepted(text)) return text;
    }
    return undefined;
  };

  const onOneLine = Array.from({ length: REDRAWS }).some(() => draw(true));
  const seen = new Set<string>();
  for (let made = 0; made < count; made++) {
    let text = draw(onOneLine) ?? random.pick([...seen]);
    if (text === undefined) return;
    for (let redraws = 0; redraws < REDRAWS && (text === '' || seen.has(text)); redraws++) {
      text = draw(onOneLine) || text;
    }
    if (seen.size < MOST_REMEMBERED) seen.add(text);
    yield text;
  }
}
