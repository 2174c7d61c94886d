import {
  Pool,
  commentText,
  scriptString,
  type Embedding,
  type Terminal,
} from '@ellkit/core/internal';
import { isHashed, type Keyword, type KeywordTable } from '../../automaton/keywords.js';
import type { Encoding } from '../../code/reads.js';
import { SCAN, type Read, type Step } from '../../code/statements.js';
import { CODE_POINTS, intersection, SURROGATES, type CharSet } from '../../patterns/char-set.js';
import type { Phrase } from '../../patterns/regular.js';
import type { Action } from '../../rules/rule.js';
import { EXACT_CASE } from '../../runtime/keywords.js';
import { KeywordPool, type Blanks, type SimpleStatement, type Syntax } from '../syntax.js';
import { isProse, SHORT_RUN } from './runs.js';

export const UTF_16: Encoding = { units: 0x10000, wide: [...SURROGATES, 0x10000, CODE_POINTS] };

export class ScriptSyntax implements Syntax {
  readonly equals = '===';
  readonly differs = '!==';
  readonly hasLabelledJumps = true;
  readonly nothingFailed = 'yy.freeEnd > 0';
  readonly sets = new Pool<CharSet>();
  readonly phrases = new Pool<Phrase>();
  /** The sets whose long runs are left to a regular expression. */
  readonly runs = new Pool<CharSet>();
  /** The keywords that are compared in place, and those that are looked up by hash. */
  readonly compared = new KeywordPool();
  readonly hashed = new KeywordPool();
  private readonly embedding: Embedding;
  /** Whether the code returns actions to a driver, rather than setting tokens itself. */
  private readonly isDriven: boolean;

  constructor(embedding: Embedding, isDriven: boolean) {
    this.isDriven = isDriven;
    this.embedding = embedding;
  }

  remark(text: string): string {
    return `// ${commentText(text)}`;
  }

  character(value: number): string {
    return value < 0x80 ? `${value}` : `0x${value.toString(16)}`;
  }

  among(set: CharSet): string {
    return `${this.embedding.use('isAmong')}(yyCharacters${this.sets.numberOf(set)}, c)`;
  }

  follows(phrase: Phrase): string {
    return `${this.embedding.use('phraseEnd')}(text, i, ${this.phraseName(phrase)})`;
  }

  startsLine(): string {
    return `${this.embedding.use('startsLine')}(text, i)`;
  }

  admits({ index }: Terminal): string {
    return `yy.mayTake(${index})`;
  }

  valueOf(action: Action): number {
    return action.kind === 'token' && !this.isDriven ? action.terminal.index : action.number;
  }

  spells({ text, cases }: Keyword): string {
    return `${this.embedding.use(cases === EXACT_CASE ? 'isSpelled' : 'isSpelledInAnyCase')}(text, start, ${scriptString(text)})`;
  }

  begin({ decode }: Read, blanks?: Blanks): string[] {
    const atEnd = this.isDriven ? 'yy.noneAt(length)' : 'yy.atEnd()';
    const lines = [`if (i >= length) return ${atEnd};`, `let c = ${characterAt(decode)};`];
    if (blanks) {
      const last = blanks.set.at(-1)! - 1;
      // Most tokens follow no blank, and one comparison tells so.
      const isBounded = blanks.set.length > 2 && last < 0x80;
      lines.push(
        `while (${isBounded ? `c <= ${last} && (${blanks.test})` : blanks.test}) {${blanks.remark}`,
        `  if (++i === length) return ${atEnd};`,
        `  c = ${characterAt(decode)};`,
        '}',
      );
    }
    return [...lines, 'yy.start = i;'];
  }

  step({ wide, read }: Step): string[] {
    const widen = wide ? ['if (c > 0xffff) i++;'] : [];
    if (!read) return [...widen, 'i++;'];
    const mayRead =
      read.watch === undefined
        ? '++i < length'
        : `++i < yy.freeEnd || yy.mayRead(${read.watch}, i)`;
    return [...widen, `c = ${mayRead} ? ${characterAt(read.decode)} : -1;`];
  }

  run({ wide, read }: Step, set: CharSet, leave: string): string[] | undefined {
    if (wide || !read || read.decode || read.watch !== undefined) return undefined;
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
      `  i = ${this.embedding.use('endOfRun')}(${pattern}, text, i);`,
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
        return [`yy.retreat(i, ${statement.to === 'mark' ? 'mark' : 'yy.start + 1'});`];
      case 'token': {
        const { action, keywords } = statement;
        const value = keywords
          ? `${this.lookup(keywords)}(text, yy.start, i - yy.start)`
          : this.valueOf(action);
        const remark = this.remark(action.display);
        return this.isDriven
          ? ['yy.end = i;', `return ${value}; ${remark}`]
          : [`yy.token = ${value}; ${remark}`, `break ${SCAN};`];
      }
      case 'comment': {
        const { close, open, display } = statement.action;
        const brackets = (open ? [close, open] : [close]).map((each) => this.phraseName(each));
        return [
          `i = ${this.embedding.use('commentEnd')}(text, i, ${brackets.join(', ')}); ${this.remark(display)}`,
          'if (i === 0) {',
          '  if (!yy.noToken(true)) return;',
          '  i = yy.end;',
          '}',
        ];
      }
      case 'reject':
        if (this.isDriven) return ['return 0;'];
        return ['if (!yy.noToken(false)) return;', 'i = yy.end;'];
    }
  }

  private lookup(table: KeywordTable): string {
    return isHashed(table)
      ? `yyKeywords${this.hashed.numberOf(table)}.find`
      : `yyKeywordOr${this.compared.numberOf(table)}`;
  }

  private phraseName(phrase: Phrase): string {
    return `yyPhrase${this.phrases.numberOf(phrase)}`;
  }
}

function characterAt(decode: boolean): string {
  return decode ? 'text.codePointAt(i)!' : 'text.charCodeAt(i)';
}
