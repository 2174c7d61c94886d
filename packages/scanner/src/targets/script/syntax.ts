import { commentText, scriptString, type Terminal } from '@ellkit/core/internal';
import type { Keyword } from '../../code/keywords.js';
import type { Encoding } from '../../code/reads.js';
import { SCAN, type Read, type Step } from '../../code/statements.js';
import { CODE_POINTS, intersection, SURROGATES, type CharSet } from '../../patterns/char-set.js';
import type { Phrase } from '../../patterns/regular.js';
import { Pool, type Blanks, type SimpleStatement, type Syntax } from '../syntax.js';
import { isProse, SHORT_RUN } from './runs.js';

export const UTF_16: Encoding = { units: 0x10000, wide: [...SURROGATES, 0x10000, CODE_POINTS] };

export class ScriptSyntax implements Syntax {
  readonly equals = '===';
  readonly differs = '!==';
  readonly hasLabelledJumps = true;
  readonly nothingFailed = 'this.yyFreeEnd > 0';
  readonly sets = new Pool<CharSet>();
  readonly phrases = new Pool<Phrase>();
  /** The sets whose long runs are left to a regular expression. */
  readonly runs = new Pool<CharSet>();
  usesLength = false;

  remark(text: string): string {
    return `// ${commentText(text)}`;
  }

  character(value: number): string {
    return value < 0x80 ? `${value}` : `0x${value.toString(16)}`;
  }

  among(set: CharSet): string {
    return `yyIsAmong(yyCharacters${this.sets.numberOf(set)}, c)`;
  }

  follows(phrase: Phrase): string {
    return `yyPhraseEnd(text, i, ${this.phraseName(phrase)})`;
  }

  tokenValue(terminal: Terminal): number {
    return terminal.index;
  }

  spells({ text, anyCase }: Keyword): string {
    return `yyIsSpelled${anyCase ? 'InAnyCase' : ''}(text, start, ${scriptString(text)})`;
  }

  begin({ decode }: Read, blanks?: Blanks): string[] {
    const lines = [
      'if (i >= this.limit) return this.yyAtLimit();',
      `let c = ${characterAt(decode)};`,
    ];
    if (blanks) {
      this.usesLength = true;
      const last = blanks.set.at(-1)! - 1;
      // Most tokens follow no blank, and one comparison tells so.
      const isBounded = blanks.set.length > 2 && last < 0x80;
      lines.push(
        `while (${isBounded ? `c <= ${last} && (${blanks.test})` : blanks.test}) {${blanks.remark}`,
        '  if (++i === length) return this.yyAtLimit();',
        `  c = ${characterAt(decode)};`,
        '}',
      );
    }
    return [...lines, 'this.start = i;'];
  }

  step({ wide, read }: Step): string[] {
    const widen = wide ? ['if (c > 0xffff) i++;'] : [];
    if (!read) return [...widen, 'i++;'];
    this.usesLength ||= read.watch === undefined;
    const mayRead =
      read.watch === undefined
        ? '++i < length'
        : `++i < this.yyFreeEnd || this.yyMayRead(${read.watch}, i)`;
    return [...widen, `c = ${mayRead} ? ${characterAt(read.decode)} : -1;`];
  }

  run({ wide, read }: Step, set: CharSet, leave: string): string[] | undefined {
    if (wide || !read || read.decode || read.watch !== undefined) return undefined;
    this.usesLength = true;
    // Engines do better with a test for the end that stands apart from the read.
    const loop = (limit: string): string[] => [
      `while (++i < ${limit}) {`,
      `  c = ${characterAt(false)};`,
      `  ${leave}`,
      '}',
    ];
    if (!isProse(set)) return [...loop('length'), 'if (i === length) c = -1;'];
    const pattern = `yyRun${this.runs.numberOf(intersection(set, [0, UTF_16.units]))}`;
    return [
      `stop = i + ${SHORT_RUN} < length ? i + ${SHORT_RUN} : length;`,
      ...loop('stop'),
      'if (i === stop) {',
      `  i = yyEndOfRun(${pattern}, text, i);`,
      `  c = i < length ? ${characterAt(false)} : -1;`,
      '}',
    ];
  }

  simple(statement: SimpleStatement): string[] {
    switch (statement.kind) {
      case 'mark':
        return ['mark = i;'];
      case 'backUp':
        return ['i = mark;'];
      case 'retreat':
        return [`this.yyRetreat(i, ${statement.to === 'mark' ? 'mark' : 'this.start + 1'});`];
      case 'token': {
        const { index, display } = statement.terminal;
        const value = statement.hasKeywords
          ? `yyKeywordOr${index}(text, this.start, i - this.start)`
          : index;
        return [`this.token = ${value}; ${this.remark(display)}`, `break ${SCAN};`];
      }
      case 'comment': {
        const { close, open, display } = statement.action;
        const brackets = (open ? [close, open] : [close]).map((each) => this.phraseName(each));
        return [
          `i = yyCommentEnd(text, i, ${brackets.join(', ')}); ${this.remark(display)}`,
          'if (i === 0) {',
          '  if (!this.yyNoToken(true)) return;',
          '  i = this.end;',
          '}',
        ];
      }
      case 'reject':
        return ['if (!this.yyNoToken(false)) return;', 'i = this.end;'];
    }
  }

  private phraseName(phrase: Phrase): string {
    return `yyPhrase${this.phrases.numberOf(phrase)}`;
  }
}

function characterAt(decode: boolean): string {
  return decode ? 'text.codePointAt(i)!' : 'text.charCodeAt(i)';
}
