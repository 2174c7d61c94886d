import type { Generated, ResolvedGrammar } from '@ellkit/core/internal';
import type { Scanner } from '@ellkit/scanner';
import type { Program } from '../code/tree.js';
import type { Table } from '../graph/table.js';
import type { GenerateOptions, Part, RecoveryKind } from '../options.js';

/** All that a target gets. It adds syntax and decides nothing about parsing. */
export interface Job {
  readonly grammar: ResolvedGrammar;
  readonly scanner?: Scanner;
  readonly program: Program;
  readonly table: Table;
  readonly recovery: RecoveryKind;
  readonly parserName: string;
  readonly scannerName: string;
  /** For the comment that opens each generated file. */
  readonly notice: string;
  readonly parts: ReadonlySet<Part>;
  readonly options: GenerateOptions;
}

export interface TargetLanguage {
  /** Names that a generated module cannot have. */
  readonly reservedWords: ReadonlySet<string>;
  write(job: Job): Generated;
}
