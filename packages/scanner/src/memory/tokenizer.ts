import type { Scanner } from '../build.js';
import { BY_INDEX, entriesOf, isSilent, layoutPlanFor, planFor, watchesOf } from '../code/plan.js';
import { packTable } from '../code/table.js';
import { Driver } from '../runtime/driver.js';
import { Indentation } from '../runtime/indentation.js';
import { Keywords } from '../runtime/keywords.js';
import { Rivals } from '../runtime/rivals.js';
import type { ScannerPlan } from '../runtime/scanner-plan.js';
import { Table } from '../runtime/table.js';
import { Trivia, type TriviaLeaf } from '../runtime/trivia.js';

export interface CursorOptions {
  /** Whether skipped text that has a name is kept. */
  readonly trivia?: boolean;
}

interface Tables {
  readonly plan: ScannerPlan;
  /** By mode. */
  readonly tables: readonly Table[];
}

const tablesByScanner = new WeakMap<Scanner, Tables>();

/** Runs a scanner in memory. */
export function textCursor(
  scanner: Scanner,
  text: string,
  options: CursorOptions = {},
): TableDriver {
  if (!tablesByScanner.has(scanner)) tablesByScanner.set(scanner, tablesFor(scanner));
  const driver = new TableDriver(text, tablesByScanner.get(scanner)!, options);
  const programs = scanner.modes.map((mode) => mode.programs);
  if (programs.flat().length > 0) driver.rivals = new Rivals(driver, programs);
  if (scanner.layout)
    driver.layout = new Indentation(driver, layoutPlanFor(scanner.layout, BY_INDEX));
  return driver;
}

function tablesFor(scanner: Scanner): Tables {
  const watches = watchesOf(scanner);
  const tables = scanner.modes.map((mode, number) => {
    const keywords = mode.tables.map((table) => {
      const entries = entriesOf(table, (action) => action.number);
      return [table.host.number, new Keywords(table.host.number, entries)] as const;
    });
    const packed = packTable(mode, watches.byMode[number]!, (action) => isSilent(action, true));
    return new Table(packed, Object.fromEntries(keywords));
  });
  return { plan: planFor(scanner, watches, BY_INDEX), tables };
}

export class TableDriver extends Driver {
  /** What has been skipped under a name so far, if that was asked for. */
  readonly trivia: TriviaLeaf[];
  private readonly tables: readonly Table[];

  constructor(text: string, { plan, tables }: Tables, options: CursorOptions) {
    super(text, plan);
    this.tables = tables;
    const kept = (this.kept = options.trivia ? new Trivia(text) : undefined);
    this.trivia = kept?.leaves ?? [];
  }

  match(mode: number): number {
    return this.tables[mode]!.match(this);
  }
}
