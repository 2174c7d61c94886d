import type { Entry, Pace } from '../harness/race.js';
import type { Workspace } from '../harness/workspace.js';
import type { Inputs } from '../inputs/files.js';
import type { JavaScriptParsers } from '../parsers/javascript.js';
import type { Panel, Row } from '../report/rows.js';

/** What the groups of one run share. */
export interface Bench {
  readonly workspace: Workspace;
  readonly inputs: Inputs;
  readonly parsers: JavaScriptParsers;
  readonly pace: Pace;
  /** A clone of antlr/grammars-v4. */
  readonly grammars?: string;
}

export interface Findings {
  readonly rows: readonly Row[];
  readonly panels?: readonly Panel[];
}

/** One thing of Ellkit's that is timed, and its input. */
export interface Timing {
  readonly measure: string;
  readonly entry: Entry;
}

/** Measurements that are picked together on the command line, and fill one table. */
export interface Group {
  readonly name: string;
  readonly title: string;
  measure(bench: Bench): Promise<Findings>;
  /** What to time beside another checkout. It is asked for both, and must give the same inputs. */
  timings?(bench: Bench): Promise<Timing[]>;
}
