import type { Analysis, CodeLanguage, Generated, ResolvedGrammar } from '@ellkit/core/internal';
import type { Scanner } from '@ellkit/scanner';
import type { AstShapes } from '../ast/shapes.js';
import type { Program } from '../code/tree.js';
import type { Facility } from '../graph/attribute-use.js';
import type { Table } from '../graph/table.js';
import type { GenerateOptions, Part } from '../options.js';
import type { Strategy } from '../plan/strategy.js';
import type { ParserTables } from '../plan/tables.js';

/** All that a target gets. It adds syntax and decides nothing about parsing. */
export interface Job {
  readonly grammar: ResolvedGrammar;
  readonly scanner?: Scanner;
  readonly analysis: Analysis;
  /** Only if the grammar has `%ast`, and the target builds it. */
  readonly ast?: AstShapes;
  readonly program: Program;
  readonly table: Table;
  readonly tables: ParserTables;
  readonly strategy: Strategy;
  readonly parserName: string;
  readonly scannerName: string;
  /** For the comment that opens each generated file. */
  readonly notice: string;
  readonly parts: ReadonlySet<Part>;
  readonly options: GenerateOptions;
}

/** What not every target can do. The grammar or the options ask for each. */
export type Capability =
  | 'scanner'
  | 'search'
  | 'tree'
  | 'reentrant'
  | 'ast'
  | 'unions'
  | 'lookahead'
  | 'test'
  | Facility
  | 'soft'
  | 'contextual';

export interface TargetLanguage {
  /** How messages call it. */
  readonly name: string;
  /** The language of a grammar's actions. */
  readonly actions: CodeLanguage;
  /** Names that a generated module cannot have. */
  readonly reservedWords: ReadonlySet<string>;
  /** The words that no variable can have. */
  readonly keywords: ReadonlySet<string>;
  can(capability: Capability, options: GenerateOptions): boolean;
  /** Whether the search is the default, where it works. */
  prefersSearch(options: GenerateOptions): boolean;
  write(job: Job): Generated;
}
