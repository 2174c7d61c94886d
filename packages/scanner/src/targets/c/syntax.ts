import { commentText, cString, type Terminal } from '@ellkit/core/internal';
import type { Keyword } from '../../code/keywords.js';
import type { Encoding } from '../../code/reads.js';
import type { Read, Step } from '../../code/statements.js';
import { CODE_POINTS, type CharSet } from '../../patterns/char-set.js';
import type { Phrase } from '../../patterns/regular.js';
import { Pool, type Blanks, type SimpleStatement, type Syntax } from '../syntax.js';

export const UTF_8: Encoding = { units: 0x100, wide: [0x80, CODE_POINTS] };
export const CLASSES_PER_TABLE = 8;

const DECODED = '*p < 0x80 ? *p : yyDecode(p)';
const ESCAPES: Readonly<Record<number, string>> = {
  9: "'\\t'",
  10: "'\\n'",
  13: "'\\r'",
  39: "'\\''",
  92: "'\\\\'",
};

export class CSyntax implements Syntax {
  readonly equals = '==';
  readonly differs = '!=';
  readonly hasLabelledJumps = false;
  readonly nothingFailed = 'yyFreeEnd == yyEnd';
  readonly sets = new Pool<CharSet>();
  readonly phrases = new Pool<Phrase>();
  /** The sets that are tested by a bit in a table. */
  readonly classes = new Pool<CharSet>();
  readonly table = {
    size: UTF_8.units,
    worth: 2,
    holds: (set: CharSet): string => {
      const number = this.classes.numberOf(set);
      const table = Math.floor(number / CLASSES_PER_TABLE);
      return `yyClasses${table}[c + 1] & ${1 << (number % CLASSES_PER_TABLE)}`;
    },
  };

  remark(text: string): string {
    return `/* ${commentText(text)} */`;
  }

  character(value: number): string {
    if (value >= 0x7f) return `0x${value.toString(16).toUpperCase()}`;
    return ESCAPES[value] ?? (value < 0x20 ? `${value}` : `'${String.fromCharCode(value)}'`);
  }

  among(set: CharSet): string {
    return `yyIsAmong(yyCharacters${this.sets.numberOf(set)}, c)`;
  }

  follows(phrase: Phrase): string {
    return `yyPhraseEnd(p, ${this.phraseName(phrase)})`;
  }

  tokenValue(terminal: Terminal): number {
    return terminal.code;
  }

  spells({ text, anyCase }: Keyword): string {
    const operands = `p, ${cString(text)}, ${text.length}`;
    return anyCase ? `yyIsSpelledInAnyCase(${operands})` : `memcmp(${operands}) == 0`;
  }

  begin({ decode, takesNul }: Read, blanks?: Blanks): string[] {
    const read = `c = ${decode ? DECODED : '*p'};`;
    return [
      read,
      ...(blanks ? [`while (${blanks.test}) {${blanks.remark}`, '  p++;', `  ${read}`, '}'] : []),
      // Otherwise the closing NUL is rejected, and the end is noticed there.
      ...(takesNul ? ['if (p == yyEnd) return yyAtEnd();'] : []),
      'yyStart = p;',
    ];
  }

  step({ wide, read }: Step): string[] {
    const move = wide ? ['if (c < 0x80) p++;', 'else p += yyWidth(p);'] : ['p++;'];
    if (!read) return move;
    const value = read.decode ? DECODED : '*p';
    if (read.watch !== undefined) {
      return [...move, `c = p < yyFreeEnd || yyMayRead(${read.watch}, p) ? ${value} : -1;`];
    }
    // Elsewhere the NUL after the input stops the scanner, with no test of its own.
    if (read.takesNul) return [...move, `c = p < yyEnd ? ${value} : -1;`];
    return wide || read.decode ? [...move, `c = ${value};`] : ['c = *++p;'];
  }

  simple(statement: SimpleStatement): string[] {
    switch (statement.kind) {
      case 'mark':
        return ['mark = p;'];
      case 'backUp':
        return ['p = mark;'];
      case 'retreat':
        return [`yyRetreat(p, ${statement.to === 'mark' ? 'mark' : 'yyStart + 1'});`];
      case 'token': {
        const { code, display } = statement.terminal;
        const value = statement.hasKeywords ? `yyKeywordOr${code}(yyStart, p - yyStart)` : code;
        return [`return yyAccept(p, ${value}); ${this.remark(display)}`];
      }
      case 'comment': {
        const { close, open, display } = statement.action;
        const brackets = `${this.phraseName(close)}, ${open ? this.phraseName(open) : 'NULL'}`;
        return [
          `p = yyCommentEnd(p, ${brackets}); ${this.remark(display)}`,
          'if (!p) {',
          '  if (!yyNoToken(1)) return 0;',
          '  p = yyCursor;',
          '}',
        ];
      }
      case 'reject':
        return [
          'if (yyStart == yyEnd) return yyAtEnd();',
          'if (!yyNoToken(0)) return 0;',
          'p = yyCursor;',
        ];
    }
  }

  private phraseName(phrase: Phrase): string {
    return `yyPhrase${this.phrases.numberOf(phrase)}`;
  }
}
