// A Chevrotain parser with recovery, built from an ell grammar and fed by its scanner. With the
// same rules and tokens on both sides, only the ways of recovering differ.
import { analyse, type Analysis, type Node } from '@ellkit/core/internal';
import { createToken, createTokenInstance, CstParser } from 'chevrotain';
import type { CstNode, ParserMethod, TokenType } from 'chevrotain';
import type { Subject } from '../harness/subject.js';
import { readLanguage } from '../inputs/language.js';
import { countTokens } from './chevrotain-common.js';
import type { Recovery } from './generated.js';

type Step = () => void;
type Rule = ParserMethod<[], CstNode>;

class GrammarParser extends CstParser {
  readonly rules: readonly Rule[];
  private readonly analysis: Analysis;
  private readonly types: readonly TokenType[];
  /** Chevrotain tells the places of a rule apart by numbers. */
  private places = 0;

  constructor(analysis: Analysis, types: TokenType[]) {
    super(types, { recoveryEnabled: true, maxLookahead: 1 });
    this.analysis = analysis;
    this.types = types;
    this.rules = analysis.grammar.nonterminals.map(({ index, body }) => {
      this.places = 0;
      return this.RULE(`rule${index}`, this.stepFor(body));
    });
    this.performSelfAnalysis();
  }

  private stepFor(node: Node): Step {
    const place = this.places++;
    switch (node.kind) {
      case 'any':
      case 'end':
        throw new Error('the grammars that Chevrotain gets have no ~ and no %eof');
      case 'action':
        return () => {};
      case 'terminal':
        return () => this.consume(place, this.types[node.terminal.index] as TokenType);
      case 'call':
        return () => this.subrule(place, this.rules[node.nonterminal.index] as Rule);
      case 'sequence': {
        const steps = node.items.map((item) => this.stepFor(item));
        return () => steps.forEach((step) => step());
      }
      case 'choice': {
        // Chevrotain wants an alternative that can be empty to come last.
        const rank = (part: Node): number => Number(this.analysis.facts(part).nullable);
        const alternatives = node.alternatives
          .toSorted((a, b) => rank(a) - rank(b))
          .map((alternative) => ({ ALT: this.stepFor(alternative) }));
        const [only] = alternatives;
        return only && alternatives.length === 1 ? only.ALT : () => this.or(place, alternatives);
      }
      case 'option': {
        const body = this.stepFor(node.body);
        return () => this.option(place, body);
      }
      case 'repetition': {
        const body = this.stepFor(node.body);
        return () => (node.minimum === 0 ? this.many(place, body) : this.atLeastOne(place, body));
      }
      case 'list': {
        const first = this.stepFor(node.body);
        const separator = this.stepFor(node.separator);
        const further = this.stepFor(node.body);
        return () => {
          first();
          this.many(place, () => (separator(), further()));
        };
      }
    }
  }
}

interface Recovered {
  readonly tree: CstNode | undefined;
  readonly tokens: number;
  readonly errors: number;
}

export function repairer(_: undefined, grammarFile: string): Subject<Recovered> {
  const { grammar, scan } = readLanguage(grammarFile);
  const types = grammar.terminals.map(({ index }) => createToken({ name: `token${index}` }));
  const parser = new GrammarParser(analyse(grammar), types);
  const start = parser.rules[grammar.starts[0]?.index ?? 0] as Rule;
  return {
    run(text) {
      const tokens = scan(text).map(({ terminal, start, end }) =>
        createTokenInstance(
          types[terminal] as TokenType,
          text.slice(start, end),
          start,
          end - 1,
          1,
          1,
          1,
          1,
        ),
      );
      parser.input = tokens;
      return { tree: start.call(parser), tokens: tokens.length, errors: parser.errors.length };
    },
    describe: ({ tree, tokens, errors }): Recovery => ({
      errors,
      deleted: tokens - (tree ? countTokens(tree) : 0),
    }),
  };
}
