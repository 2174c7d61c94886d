import { CstParser, EmbeddedActionsParser, type CstNode, type IOrAlt } from 'chevrotain';
import type { Subject } from '../harness/subject.js';
import { chevrotainSubject, countTokens } from './chevrotain-common.js';
import * as t from './chevrotain-json-tokens.js';

/** The grammar without actions. The base class decides whether a tree is built. */
function jsonSubject(Base: typeof CstParser): Subject<{ value: CstNode }> {
  class JsonParser extends Base {
    private readonly values: IOrAlt<unknown>[] = [
      { ALT: () => this.CONSUME(t.Text) },
      { ALT: () => this.CONSUME(t.Numeral) },
      { ALT: () => this.SUBRULE(this.object) },
      { ALT: () => this.SUBRULE(this.array) },
      { ALT: () => this.CONSUME(t.True) },
      { ALT: () => this.CONSUME(t.False) },
      { ALT: () => this.CONSUME(t.Null) },
    ];

    readonly start = this.RULE('start', () => {
      this.OR(this.values);
    });

    private readonly object = this.RULE('object', () => {
      this.CONSUME(t.OpenBrace);
      this.OPTION(() => {
        this.SUBRULE(this.member);
        this.MANY(() => {
          this.CONSUME(t.Comma);
          this.SUBRULE2(this.member);
        });
      });
      this.CONSUME(t.CloseBrace);
    });

    private readonly member = this.RULE('member', () => {
      this.CONSUME(t.Text);
      this.CONSUME(t.Colon);
      this.SUBRULE(this.start);
    });

    private readonly array = this.RULE('array', () => {
      this.CONSUME(t.OpenBracket);
      this.OPTION(() => {
        this.SUBRULE(this.start);
        this.MANY(() => {
          this.CONSUME(t.Comma);
          this.SUBRULE2(this.start);
        });
      });
      this.CONSUME(t.CloseBracket);
    });

    constructor() {
      super(t.tokens, { maxLookahead: 1 });
      this.performSelfAnalysis();
    }
  }
  return chevrotainSubject(t.lexer, new JsonParser());
}

export const recogniser = (): Subject =>
  jsonSubject(EmbeddedActionsParser as unknown as typeof CstParser);

export const treeBuilder = (): Subject<{ value: CstNode }> => ({
  ...jsonSubject(CstParser),
  describe: ({ value }) => countTokens(value),
});
