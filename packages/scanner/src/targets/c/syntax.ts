import { Pool, commentText, cString, type Terminal } from '@ellkit/core/internal';
import type { Keyword } from '../../automaton/keywords.js';
import type { Encoding } from '../../code/reads.js';
import type { Read, Step } from '../../code/statements.js';
import { CODE_POINTS, type CharSet } from '../../patterns/char-set.js';
import type { Phrase } from '../../patterns/regular.js';
import type { Action } from '../../rules/rule.js';
import { EXACT_CASE } from '../../runtime/keywords.js';
import { KeywordPool, type Blanks, type SimpleStatement, type Syntax } from '../syntax.js';
import { VectorRuns } from './vector/runs.js';

export const UTF_8: Encoding = { units: 0x100, wide: [0x80, CODE_POINTS] };
export const CLASSES_PER_TABLE = 8;

const ESCAPES: Readonly<Record<number, string>> = {
  9: "'\\t'",
  10: "'\\n'",
  13: "'\\r'",
  39: "'\\''",
  92: "'\\\\'",
};

export interface CScannerStyle {
  /** What the scanner returns for a terminal. */
  readonly tokens: 'code' | 'index';
  /** Whether a NUL follows the text. It spares most reads a test for the end. */
  readonly endsInNul: boolean;
  /** Whether skipped text that has a name is kept, for `yyTriviaAt`. */
  readonly trivia?: boolean;
}

export class CSyntax implements Syntax {
  readonly equals = '==';
  readonly differs = '!=';
  readonly hasLabelledJumps = false;
  readonly nothingFailed = 'self->freeEnd == self->end';
  readonly sets = new Pool<CharSet>();
  readonly phrases = new Pool<Phrase>();
  /** The sets that are tested by a bit in a table. */
  readonly classes = new Pool<CharSet>();
  readonly runs = new VectorRuns();
  readonly table = {
    size: UTF_8.units,
    worth: 2,
    holds: (set: CharSet): string => {
      const number = this.classes.numberOf(set);
      const table = Math.floor(number / CLASSES_PER_TABLE);
      return `yyClasses${table}[c + 1] & ${1 << (number % CLASSES_PER_TABLE)}`;
    },
  };

  readonly keywords = new KeywordPool();
  /** The contextual tokens, in the order of the driver's answers. */
  readonly contextual = new Pool<number>();
  testsLineStart = false;

  private readonly style: CScannerStyle;
  /** Whether the code returns actions to a driver, rather than tokens. */
  readonly isDriven: boolean;

  constructor(style: CScannerStyle, isDriven: boolean) {
    this.isDriven = isDriven;
    this.style = style;
  }

  remark(text: string): string {
    return `/* ${commentText(text)} */`;
  }

  character(value: number): string {
    if (value >= 0x7f) return `0x${value.toString(16).toUpperCase()}`;
    return ESCAPES[value] ?? (value < 0x20 ? `${value}` : `'${String.fromCharCode(value)}'`);
  }

  among(set: CharSet): string {
    return `yyIsAmong(yyCharacters${this.sets.numberOf(set)}, (int)c)`;
  }

  follows(phrase: Phrase): string {
    return `yyPhraseEnd(p, self->end, ${this.phraseName(phrase)})`;
  }

  startsLine(): string {
    this.testsLineStart = true;
    return 'yyStartsLine(self, p)';
  }

  admits(terminal: Terminal): string {
    return `yyMayTake(self, ${this.contextual.numberOf(this.tokenValue(terminal))})`;
  }

  valueOf(action: Action): number {
    return action.kind === 'token' && !this.isDriven
      ? this.tokenValue(action.terminal)
      : action.number;
  }

  tokenValue(terminal: Terminal): number {
    return terminal[this.style.tokens];
  }

  spells({ text, cases }: Keyword): string {
    const operands = `p, ${cString(text)}, ${text.length}`;
    return cases !== EXACT_CASE ? `yyIsSpelledInAnyCase(${operands})` : `memcmp(${operands}) == 0`;
  }

  begin({ decode, takesNul }: Read, blanks?: Blanks): string[] {
    const read = `c = ${this.read({ decode, takesNul })};`;
    if (!blanks) return [read, 'self->start = p;'];
    // One blank is the commonest case, and is not worth a block.
    return [
      read,
      `if (${blanks.test}) {${blanks.remark}`,
      '  p++;',
      `  ${read}`,
      `  while (${blanks.test}) {`,
      `    p = ${this.runs.skip(blanks.set, decode)};`,
      `    ${read}`,
      '  }',
      '}',
      'self->start = p;',
    ];
  }

  run({ wide, read }: Step, set: CharSet, leave: string): string[] | undefined {
    if (!read || read.watch !== undefined) return undefined;
    const skip = this.runs.skip(set, read.decode);
    const move = `p = ${wide ? `c < 0x80 ? ${skip} : p + yyWidth(p, self->end)` : skip};`;
    return ['for (;;) {', `  ${move}`, `  c = ${this.read(read)};`, `  ${leave}`, '}'];
  }

  step({ wide, read }: Step): string[] {
    const move = wide ? ['if (c < 0x80) p++;', 'else p += yyWidth(p, self->end);'] : ['p++;'];
    if (!read) return move;
    const value = this.read(read);
    return !wide && value === '*p' ? ['c = *++p;'] : [...move, `c = ${value};`];
  }

  simple(statement: SimpleStatement): string[] {
    switch (statement.kind) {
      case 'mark':
        return ['mark = p;'];
      case 'backUp':
        return ['p = mark;'];
      case 'retreat':
        return [`yyRetreat(self, p, ${statement.to === 'mark' ? 'mark' : 'self->start + 1'});`];
      case 'token': {
        const { action, keywords } = statement;
        const value = keywords
          ? `yyKeywordOr${this.keywords.numberOf(keywords)}(self->start, p - self->start)`
          : this.valueOf(action);
        return [`return yyAccept(self, p, ${value}); ${this.remark(action.display)}`];
      }
      case 'comment': {
        const { close, open, display } = statement.action;
        const brackets = `${this.phraseName(close)}, ${open ? this.phraseName(open) : 'NULL'}`;
        return [
          `p = yyCommentEnd(p, self->end, ${brackets}); ${this.remark(display)}`,
          'if (!p) return yyFault(self, self->end, yyUNCLOSED);',
        ];
      }
      case 'reject':
        return [this.isDriven ? 'return 0;' : 'return yyReject(self);'];
    }
  }

  /** The character at `p`, or a value that stops the automaton at the end of the text. */
  private read({ decode, takesNul, watch }: Read): string {
    const value = decode ? '*p < 0x80 ? *p : yyDecode(p, self->end)' : '*p';
    if (watch !== undefined) {
      return `p < self->freeEnd || yyMayRead(self, ${watch}, p) ? ${value} : -1`;
    }
    return this.style.endsInNul && !takesNul ? value : `p < self->end ? ${value} : -1`;
  }

  phraseName(phrase: Phrase): string {
    return `yyPhrase${this.phrases.numberOf(phrase)}`;
  }
}
