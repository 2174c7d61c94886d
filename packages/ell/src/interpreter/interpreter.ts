import { hasFlag, type Node, type ParseError } from '@ellkit/core/internal';
import {
  answerScanner,
  characterLister,
  ClassicRecovery,
  phraseNamer,
  Predictor,
  RestartRecovery,
  SearchRecovery,
  type ClassicTables,
  type Limits,
  type PredictionTables,
  type RuleNode,
  type SearchTables,
} from '@ellkit/runtime';
import {
  characterSets,
  repairHintsFor,
  repairTables,
  textCursor,
  triviaNames,
  wordCursor,
  wordSamples,
  type TriviaLeaf,
} from '@ellkit/scanner/internal';
import { AstShapes } from '../ast/shapes.js';
import { decide } from '../decisions/decide.js';
import type { Routine, SyntaxGraph } from '../graph/steps.js';
import type { Language } from '../language.js';
import type { RecoveryKind } from '../options.js';
import { strategyFor, type Strategy } from '../plan/strategy.js';
import { tablesFor, type ParserTables } from '../plan/tables.js';
import { AstBuilder } from './ast-builder.js';
import { walk, type Parser, type TraceStep } from './walk.js';

export interface InterpretOptions {
  /** A start symbol of the grammar. The default is the first. */
  readonly start?: string;
  readonly maxErrors?: number;
  readonly maxDepth?: number;
  /** Called for each step that the parser takes. */
  readonly trace?: (step: TraceStep) => void;
}

/** Told of each decision that looks past one token: how many it needed, and from which offset. */
export type LookaheadObserver = (decision: Node, tokens: number, offset: number) => void;

export interface InterpretResult {
  tree: RuleNode;
  errors: ParseError[];
  /** The skipped text that has a name, if the grammar gives any. */
  trivia?: TriviaLeaf[];
  /** Only if the grammar has `%ast`. */
  ast?: unknown;
}

/** Parses by walking the grammar. It runs no action, and takes every test as true. */
export interface Interpreter {
  parse(text: string, options?: InterpretOptions): InterpretResult;
  /** The tokens that can follow `text`. There are none if it has an error. */
  expected(text: string, options?: Pick<InterpretOptions, 'start'>): string[];
}

const RECOVERIES = { classic: ClassicRecovery, search: SearchRecovery, restart: RestartRecovery };

/** Without a generated scanner, the input is spellings and names of tokens between blanks. */
export function interpreter(
  language: Language,
  { recovery = 'search' }: { readonly recovery?: RecoveryKind } = {},
): Interpreter {
  return observedInterpreter(language, recovery);
}

export function observedInterpreter(
  language: Language,
  recovery: RecoveryKind,
  observe?: LookaheadObserver,
): Interpreter {
  const { analysis, scanner } = language;
  const strategy = strategyFor(analysis, recovery);
  const decided = decide(language, strategy === 'restart');
  const { graph, table } = decided;
  const planned = tablesFor(decided, analysis, strategy);
  const tables = runtimeTables(language, planned, strategy);
  const trivia = scanner !== undefined && triviaNames(scanner).length > 0;
  const shapes = AstShapes.of(analysis);
  let searchTables = planned.graph && tables;

  const parserFor = (text: string, limits: Limits, kind = strategy, data = tables): Parser => {
    const cursor = scanner
      ? textCursor(scanner, text, { trivia })
      : wordCursor(analysis.grammar, text);
    const input = Object.assign(cursor, {
      sites: new Int32Array(64),
      depthLimit: 0,
      place: 0,
      depth: 1,
    });
    const recovery = new RECOVERIES[kind](input, data, limits);
    if (planned.hasContextualTokens) answerScanner(input, data);
    return Object.assign(input, { recovery, predictor: new Predictor(recovery, data) });
  };

  return {
    parse(text, options = {}) {
      const start = startNamed(graph, options.start);
      const { trace } = options;
      const create = (): Parser => parserFor(text, options);
      const run = (parser: Parser): InterpretResult => {
        const ast = shapes && new AstBuilder(shapes);
        const tree = walk(start, { parser, table, strategy, tables, planned, ast, trace, observe });
        return {
          tree,
          errors: parser.recovery.finish(),
          ...(ast && { ast: ast.result }),
          ...(trivia && { trivia: parser.trivia }),
        };
      };
      if (strategy !== 'restart' || !(trace ?? observe)) {
        return RECOVERIES[strategy].parse(create, table.entryOf(start), run);
      }
      // A pass that is given up must not be reported.
      const parser = create();
      (parser.recovery as RestartRecovery).mendAll(table.entryOf(start));
      return run(parser);
    },
    expected(text, options = {}) {
      searchTables ??= runtimeTables(language, tablesFor(decided, analysis, 'search'), 'search');
      const { recovery } = parserFor(text, {}, 'search', searchTables);
      return (recovery as SearchRecovery).expectedAtEnd(
        table.entryOf(startNamed(graph, options.start)),
      );
    },
  };
}

/** What a generated parser has as `yytables`. */
function runtimeTables(
  { analysis: { grammar }, scanner }: Language,
  { sets, classic, graph, predictions, aliases, phrases, hasContextualTokens }: ParserTables,
  strategy: Strategy,
): ClassicTables & SearchTables & PredictionTables {
  return {
    names: grammar.terminals.map(({ display }) => display),
    aliases,
    characters:
      scanner && hasFlag(grammar.written, 'characters')
        ? characterLister(characterSets(scanner))
        : undefined,
    samples: scanner?.samples ?? wordSamples(grammar),
    ...repairTables(repairHintsFor(grammar, scanner), grammar, scanner),
    sets: sets.toArray(),
    words: sets.words,
    ...(classic ?? { restart: [], expected: [], resume: [] }),
    links: graph?.links ?? [],
    soft: graph?.soft,
    phrases: phrases && ((simulation) => phraseNamer(simulation, phrases)),
    decisions: Array.from(predictions.values(), ({ row }) => row),
    hasContextualTokens,
    isOptimistic: strategy === 'restart' && !hasContextualTokens,
  };
}

function startNamed({ starts }: SyntaxGraph, name: string | undefined): Routine {
  const start = name === undefined ? starts[0] : starts.find(({ rule }) => rule.name === name);
  if (!start) throw new RangeError(`${name} is not a start symbol`);
  return start;
}
