import { hasToken, Locator, type ParseError } from '@ellkit/core/internal';
import { createTokenizer, wordSamples, wordTokenizer } from '@ellkit/scanner';
import { AttributeUse } from '../graph/attribute-use.js';
import { buildGraph } from '../graph/build.js';
import { expectedColumn, linkColumn, restartColumn } from '../graph/columns.js';
import { SetPool, wordCount, wordsOf } from '../graph/set-pool.js';
import type { Routine, SyntaxGraph } from '../graph/steps.js';
import { flatten, type Table } from '../graph/table.js';
import type { Language } from '../language.js';
import type { RecoveryKind } from '../options.js';
import { ClassicRecovery, type ClassicTables } from '../runtime/classic-recovery.js';
import type { Input } from '../runtime/input.js';
import { SearchRecovery } from '../runtime/search-recovery.js';
import type { SearchTables } from '../runtime/simulation.js';
import type { RuleNode } from '../runtime/tree-builder.js';
import { walk, type TraceStep } from './walk.js';

export interface InterpretOptions {
  /** A start symbol of the grammar. The default is the first. */
  readonly start?: string;
  readonly maxErrors?: number;
  readonly maxDepth?: number;
  /** Called for each step that the parser takes. */
  readonly trace?: (step: TraceStep) => void;
}

/** Parses by walking the grammar. It runs no action. */
export interface Interpreter {
  parse(text: string, options?: InterpretOptions): { tree: RuleNode; errors: ParseError[] };
  /** The tokens that can follow `text`. There are none if it has an error. */
  expected(text: string, options?: Pick<InterpretOptions, 'start'>): string[];
}

/** Without a generated scanner, the input is spellings and names of tokens between blanks. */
export function interpreter(
  language: Language,
  { recovery: kind = 'search' }: { readonly recovery?: RecoveryKind } = {},
): Interpreter {
  const { analysis, scanner } = language;
  const graph = buildGraph(analysis, new AttributeUse(analysis));
  const table = flatten(graph);
  const pool = new SetPool();
  const tables = tablesFor(language, table, pool);
  const inputFor = (text: string): Input =>
    Object.assign(
      scanner ? createTokenizer(scanner, text) : wordTokenizer(analysis.grammar, text),
      {
        sites: new Int32Array(64),
        depthLimit: 0,
      },
    );

  return {
    parse(text, options = {}) {
      const input = inputFor(text);
      const Recovery = kind === 'search' ? SearchRecovery : ClassicRecovery;
      const recovery = new Recovery(input, new Locator(text), tables, options);
      const tree = walk(startNamed(graph, options.start), {
        table,
        input,
        recovery,
        tables,
        trace: options.trace,
        setNumber: (set) => pool.numberOf(set),
        // The search knows exactly which tokens are sound, so it is always asked.
        isPlain: (step) => kind === 'classic' && hasToken(step.accepted, input.token),
      });
      return { tree, errors: recovery.finish() };
    },
    expected(text, options = {}) {
      const recovery = new SearchRecovery(inputFor(text), new Locator(text), tables, {});
      return recovery.expectedAtEnd(table.entryOf(startNamed(graph, options.start)));
    },
  };
}

function tablesFor(
  { analysis, scanner }: Language,
  table: Table,
  pool: SetPool,
): ClassicTables & SearchTables {
  const { terminals } = analysis.grammar;
  const restart = restartColumn(table, pool);
  const expected = expectedColumn(table, pool);
  const links = linkColumn(table, pool);
  for (const { step } of table.rows) {
    if (step && 'resume' in step) pool.numberOf(step.resume);
  }
  const words = wordCount(terminals.length);
  return {
    names: terminals.map(({ display }) => display),
    samples: scanner?.samples ?? wordSamples(analysis.grammar),
    sets: Int32Array.from(pool.sets.flatMap((set) => wordsOf(set, words))),
    words,
    restart,
    expected,
    links,
    fates: [],
  };
}

function startNamed({ starts }: SyntaxGraph, name: string | undefined): Routine {
  const start = name === undefined ? starts[0] : starts.find(({ rule }) => rule.name === name);
  if (!start) throw new RangeError(`${name} is not a start symbol`);
  return start;
}
