import { tokenSet, unionOf } from '@ellkit/core/internal';
import type { Pattern, ResolvedGrammar, Terminal, TokenSet } from '@ellkit/core/internal';
import { buildScanner, createTokenizer, wordSamples, type Scanner } from '@ellkit/scanner';
import type { Language } from '../../language.js';
import type { Random } from './random.js';

/** Turns tokens into text. */
export interface Speller {
  /** The terminals that cannot be written without a line break. */
  readonly lineBreaking: TokenSet;
  spell(sentence: readonly Terminal[]): string;
}

export const LINE_BREAK = /[\n\r]/;

const ALPHABETS = ['abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '0123456789'];
const MUTATIONS = 60;
const MOST_GROWTH = 3;
const VARIANTS_TRIED = 4;
/** How many tokens before a new one are scanned again, since it may merge with several. */
const LOOK_BACK = 4;

export function speller({ analysis: { grammar }, scanner }: Language, random: Random): Speller {
  if (scanner) return new TextSpeller(grammar, scanner, random);
  const words = wordSamples(grammar);
  return {
    lineBreaking: 0n,
    spell: (sentence) => sentence.map(({ index }) => words[index]).join(' '),
  };
}

/** Knows the scanner only by trying texts on it. */
class TextSpeller implements Speller {
  readonly lineBreaking: TokenSet;
  private readonly scanner: Scanner;
  private readonly random: Random;
  /** What a text scans as can depend on all that comes before it. */
  private readonly hasModes: boolean;
  /** The tokens that line ends and indentation give. */
  private readonly layout: ReadonlySet<number>;
  /** Texts by terminal index. */
  private readonly variants: readonly (readonly string[])[];
  /** What may stand between two tokens, the most usual first. */
  private readonly separators: readonly string[];

  constructor(grammar: ResolvedGrammar, scanner: Scanner, random: Random) {
    this.scanner = scanner;
    this.random = random;
    this.hasModes = grammar.modes.length > 1;
    this.layout = new Set(grammar.terminals.flatMap(({ layout, index }) => (layout ? index : [])));
    this.variants = grammar.terminals.map((terminal) => this.variantsOf(terminal));
    this.lineBreaking = unionOf(
      this.variants.map(([text], index) =>
        LINE_BREAK.test(text!) || grammar.terminals[index]!.layout === 'indent'
          ? tokenSet(index)
          : 0n,
      ),
    );
    this.separators = [...new Set(separatorCandidates(grammar))].filter((text) =>
      this.scansAs(text, []),
    );
  }

  spell(sentence: readonly Terminal[]): string {
    const pieces: string[] = [];
    const tokens: Terminal[] = [];
    let depth = 0;
    let startsLine = false;
    for (const terminal of sentence) {
      if (terminal.layout) {
        depth += { newline: 0, indent: 1, dedent: -1 }[terminal.layout];
        startsLine = true;
        continue;
      }
      const from = this.hasModes ? 0 : Math.max(0, tokens.length - LOOK_BACK);
      tokens.push(terminal);
      const separators = startsLine ? [`\n${'  '.repeat(Math.max(0, depth))}`] : this.separators;
      pieces.push(this.nextPiece(pieces.slice(from).join(''), tokens.slice(from), separators));
      startsLine = false;
    }
    return pieces.join('');
  }

  /** A separator and a text for the last of `tokens`, which keep it apart from those `before`. */
  private nextPiece(
    before: string,
    tokens: readonly Terminal[],
    separators: readonly string[],
  ): string {
    const variants = this.variants[tokens.at(-1)!.index]!;
    if (tokens.length === 1) return this.random.pick(variants)!;
    for (const separator of separators) {
      for (let tries = Math.min(VARIANTS_TRIED, variants.length); tries > 0; tries--) {
        const piece = separator + this.random.pick(variants)!;
        if (this.scansAs(before + piece, tokens)) return piece;
      }
    }
    // A token whose pattern looks ahead scans only once the next one is there.
    return separators[0]! + variants[0]!;
  }

  /** The shortest text of a terminal, and what random edits make of it that still scans as it. */
  private variantsOf(terminal: Terminal): string[] {
    const shortest = this.scanner.samples[terminal.index]!;
    const { pattern, spelling } = terminal;
    if (!pattern) return [shortest];
    if (spelling !== undefined) return [this.isOneToken(spelling, terminal) ? spelling : shortest];
    const found = new Set([shortest]);
    for (let count = 0; count < MUTATIONS; count++) {
      const text = this.mutated(this.random.pick([...found])!);
      const isShort = text.length <= shortest.length + MOST_GROWTH;
      if (isShort && this.isOneToken(text, terminal)) found.add(text);
    }
    const onOneLine = [...found].filter((text) => !LINE_BREAK.test(text));
    return onOneLine.length > 0 ? onOneLine : [shortest];
  }

  private mutated(text: string): string {
    const characters = [...text];
    const at = this.random.below(characters.length);
    const alphabet = ALPHABETS.find((letters) => letters.includes(characters[at]!));
    const character = this.random.pick(alphabet ?? this.random.pick(ALPHABETS)!)!;
    const kept = this.random.below(2) === 0 ? characters[at] : '';
    return characters.with(at, kept + character).join('');
  }

  private isOneToken(text: string, terminal: Terminal): boolean {
    const tokenizer = createTokenizer(this.scanner, text);
    tokenizer.onFault = () => {};
    tokenizer.next();
    const { token, start, end } = tokenizer;
    return token === terminal.index && start === 0 && end === text.length;
  }

  private scansAs(text: string, tokens: readonly Terminal[]): boolean {
    const tokenizer = createTokenizer(this.scanner, text);
    let isClean = true;
    tokenizer.onFault = () => void (isClean = false);
    return [...tokens.map(({ index }) => index), 0].every((index) => {
      do tokenizer.next();
      while (this.layout.has(tokenizer.token));
      return isClean && tokenizer.token === index;
    });
  }
}

function separatorCandidates(grammar: ResolvedGrammar): string[] {
  const declared = grammar.written.declarations.flatMap((declaration) => {
    if (declaration.kind === 'skip') return shortestMatch(grammar, declaration.pattern);
    if (declaration.kind !== 'comment' && declaration.kind !== 'nested') return [];
    return ['', ' '].map((inside) => declaration.open.text + inside + declaration.close.text);
  });
  const candidates = [' ', '', '\t', ...declared, '\n'];
  return candidates.toSorted((a, b) => Number(LINE_BREAK.test(a)) - Number(LINE_BREAK.test(b)));
}

/** A scanner has samples only for tokens, so this makes the pattern the token of a new one. */
function shortestMatch(grammar: ResolvedGrammar, pattern: Pattern): string[] {
  const { span } = pattern;
  const symbol = { kind: 'name', name: 'skipped', span } as const;
  const declarations = [{ kind: 'token', symbol, pattern, span }] as const;
  const terminal = { index: 1, code: 1, display: '%skip', pattern, declarations, span };
  const parts = grammar.written.declarations.filter(({ kind }) => kind === 'define');
  const { scanner } = buildScanner({
    ...grammar,
    modes: grammar.modes.slice(0, 1),
    written: { ...grammar.written, declarations: [...parts, ...declarations] },
    terminals: [grammar.terminals[0]!, terminal],
  });
  return scanner?.samples.slice(1) ?? [];
}
