import { createToken, EmbeddedActionsParser, type IOrAlt, type TokenType } from 'chevrotain';
import type { Subject } from '../harness/subject.js';
import { chevrotainSubject, lexerFor, token } from './chevrotain-common.js';

const Name = token('name', /[a-zA-Z][a-zA-Z0-9]*/);
const keyword = (word: string): TokenType =>
  createToken({ name: word, pattern: word, longer_alt: Name });

const t = {
  Begin: keyword('begin'),
  Call: keyword('call'),
  Const: keyword('const'),
  Do: keyword('do'),
  End: keyword('end'),
  If: keyword('if'),
  Odd: keyword('odd'),
  Procedure: keyword('procedure'),
  Then: keyword('then'),
  Var: keyword('var'),
  While: keyword('while'),
  Name,
  Numeral: token('number', /[0-9]+/),
  Becomes: token(':='),
  Equals: token('='),
  Relation: token('relation', /[<>]=?|#/),
  Adding: token('adding', /[+-]/),
  Multiplying: token('multiplying', /[*/]/),
  Open: token('('),
  Close: token(')'),
  Comma: token(','),
  Semicolon: token(';'),
  Period: token('.'),
};
const tokens = Object.values(t);

class Pl0Parser extends EmbeddedActionsParser {
  readonly start = this.RULE('start', () => {
    this.SUBRULE(this.block);
    this.CONSUME(t.Period);
  });

  private readonly block = this.RULE('block', () => {
    this.OPTION(() => {
      this.CONSUME(t.Const);
      this.SUBRULE(this.constant);
      this.MANY(() => {
        this.CONSUME(t.Comma);
        this.SUBRULE2(this.constant);
      });
      this.CONSUME(t.Semicolon);
    });
    this.OPTION2(() => {
      this.CONSUME(t.Var);
      this.CONSUME(t.Name);
      this.MANY2(() => {
        this.CONSUME2(t.Comma);
        this.CONSUME2(t.Name);
      });
      this.CONSUME2(t.Semicolon);
    });
    this.MANY3(() => {
      this.CONSUME(t.Procedure);
      this.CONSUME3(t.Name);
      this.CONSUME3(t.Semicolon);
      this.SUBRULE(this.block);
      this.CONSUME4(t.Semicolon);
    });
    this.SUBRULE(this.statement);
  });

  private readonly constant = this.RULE('constant', () => {
    this.CONSUME(t.Name);
    this.CONSUME(t.Equals);
    this.CONSUME(t.Numeral);
  });

  private readonly statements: IOrAlt<void>[] = [
    {
      ALT: () => {
        this.CONSUME(t.Name);
        this.CONSUME(t.Becomes);
        this.SUBRULE(this.expression);
      },
    },
    {
      ALT: () => {
        this.CONSUME(t.Call);
        this.CONSUME2(t.Name);
      },
    },
    {
      ALT: () => {
        this.CONSUME(t.Begin);
        this.SUBRULE(this.statement);
        this.MANY(() => {
          this.CONSUME(t.Semicolon);
          this.SUBRULE2(this.statement);
        });
        this.CONSUME(t.End);
      },
    },
    {
      ALT: () => {
        this.CONSUME(t.If);
        this.SUBRULE(this.condition);
        this.CONSUME(t.Then);
        this.SUBRULE3(this.statement);
      },
    },
    {
      ALT: () => {
        this.CONSUME(t.While);
        this.SUBRULE2(this.condition);
        this.CONSUME(t.Do);
        this.SUBRULE4(this.statement);
      },
    },
    { ALT: () => {} },
  ];

  private readonly statement = this.RULE('statement', () => this.OR(this.statements));

  private readonly relations: IOrAlt<unknown>[] = [
    { ALT: () => this.CONSUME(t.Relation) },
    { ALT: () => this.CONSUME(t.Equals) },
  ];

  private readonly conditions: IOrAlt<unknown>[] = [
    { ALT: () => this.CONSUME(t.Odd) },
    { ALT: () => (this.SUBRULE(this.expression), this.OR2(this.relations)) },
  ];

  private readonly condition = this.RULE('condition', () => {
    this.OR(this.conditions);
    this.SUBRULE2(this.expression);
  });

  private readonly expression = this.RULE('expression', () => {
    this.OPTION(() => this.CONSUME(t.Adding));
    this.SUBRULE(this.term);
    this.MANY(() => {
      this.CONSUME2(t.Adding);
      this.SUBRULE2(this.term);
    });
  });

  private readonly term = this.RULE('term', () => {
    this.SUBRULE(this.factor);
    this.MANY(() => {
      this.CONSUME(t.Multiplying);
      this.SUBRULE2(this.factor);
    });
  });

  private readonly factors: IOrAlt<unknown>[] = [
    { ALT: () => this.CONSUME(t.Name) },
    { ALT: () => this.CONSUME(t.Numeral) },
    {
      ALT: () => {
        this.CONSUME(t.Open);
        this.SUBRULE(this.expression);
        this.CONSUME(t.Close);
      },
    },
  ];

  private readonly factor = this.RULE('factor', () => this.OR(this.factors));

  constructor() {
    super(tokens, { maxLookahead: 1 });
    this.performSelfAnalysis();
  }
}

export const recogniser = (): Subject => chevrotainSubject(lexerFor(tokens), new Pl0Parser());
