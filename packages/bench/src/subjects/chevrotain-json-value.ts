import { EmbeddedActionsParser, type IOrAlt } from 'chevrotain';
import { chevrotainSubject } from './chevrotain-common.js';
import * as t from './chevrotain-json-tokens.js';
import { stringValue } from './json-tokens.js';
import type { Subject } from '../harness/subject.js';
import { digest } from './digest.js';

type Members = Record<string, unknown>;

export class JsonValueParser extends EmbeddedActionsParser {
  private readonly values: IOrAlt<unknown>[] = [
    { ALT: () => stringValue(this.CONSUME(t.Text).image) },
    { ALT: () => Number(this.CONSUME(t.Numeral).image) },
    { ALT: () => this.SUBRULE(this.object) },
    { ALT: () => this.SUBRULE(this.array) },
    { ALT: () => (this.CONSUME(t.True), true) },
    { ALT: () => (this.CONSUME(t.False), false) },
    { ALT: () => (this.CONSUME(t.Null), null) },
  ];

  readonly start = this.RULE('start', (): unknown => this.OR(this.values));

  private readonly object = this.RULE('object', () => {
    const members: Members = {};
    this.CONSUME(t.OpenBrace);
    this.OPTION(() => {
      const key = stringValue(this.CONSUME(t.Text).image);
      this.CONSUME(t.Colon);
      members[key] = this.SUBRULE(this.start);
      this.MANY(() => {
        this.CONSUME(t.Comma);
        const key = stringValue(this.CONSUME2(t.Text).image);
        this.CONSUME2(t.Colon);
        members[key] = this.SUBRULE2(this.start);
      });
    });
    this.CONSUME(t.CloseBrace);
    return members;
  });

  private readonly array = this.RULE('array', () => {
    const elements: unknown[] = [];
    this.CONSUME(t.OpenBracket);
    this.OPTION(() => {
      elements.push(this.SUBRULE(this.start));
      this.MANY(() => {
        this.CONSUME(t.Comma);
        elements.push(this.SUBRULE2(this.start));
      });
    });
    this.CONSUME(t.CloseBracket);
    return elements;
  });

  constructor() {
    super(t.tokens, { maxLookahead: 1 });
    this.performSelfAnalysis();
  }
}

export const valueBuilder = (): Subject<{ value: unknown }> => ({
  ...chevrotainSubject(t.lexer, new JsonValueParser()),
  describe: ({ value }) => digest(value),
});
