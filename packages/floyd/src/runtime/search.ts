import {
  BASE_WORK,
  Repairer,
  Reporter,
  Trail,
  type Cursor,
  type ParseError,
  type RepairTables,
} from '@ellkit/runtime';
import { GroupRecogniser, type Groups } from './recogniser.js';

export interface GroupSearch<Group> extends Groups<Group>, RepairTables {}

/** Finds all errors of an input that has not been read yet. It then holds the repaired tokens. */
export function mendInput<Group>(
  search: GroupSearch<Group>,
  entry: Group,
  input: Cursor,
  maxErrors: number | undefined,
): ParseError[] {
  const recogniser = new GroupRecogniser(search);
  recogniser.budget = BASE_WORK;
  const reporter = new Reporter(input, search, { maxErrors });
  const trail = new Trail(input.text, search.roles, recogniser);
  new Repairer(reporter, search, trail, recogniser.stateAt(entry)).mendAll();
  return reporter.log.finish();
}
