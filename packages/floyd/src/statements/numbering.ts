import {
  isInLine,
  statementsOf,
  type Fpl,
  type Group,
  type GroupKind,
  type Statement,
} from './model.js';

/** A statement in its place in the listing. The first of a group carries the label. */
export interface Line {
  readonly number: number;
  readonly statement: Statement;
  readonly label?: string;
}

const RANKS: Record<GroupKind, number> = { start: 0, Ne: 1, Nh: 1, exit: 2, Nta: 3, Ntb: 4, t: 5 };

/** The groups that stand on their own, in the order of the paper's appendix. */
export function orderedGroups({ groups }: Fpl): Group[] {
  return groups.filter((group) => !isInLine(group)).sort((a, b) => RANKS[a.kind] - RANKS[b.kind]);
}

/** Numbers the statements. A t(π,n) group follows the first statement that transfers to it. */
export function numberStatements(fpl: Fpl): Map<Statement, Line> {
  const lines = new Map<Statement, Line>();
  for (const group of orderedGroups(fpl)) {
    statementsOf(group).forEach((first, rank) => {
      let label = rank === 0 ? group.label : undefined;
      for (let statement = first; !lines.has(statement);) {
        lines.set(statement, { number: lines.size + 1, statement, label });
        const { effect } = statement;
        if (effect.kind !== 'scan' || !isInLine(effect.target)) break;
        label = effect.target.label;
        statement = statementsOf(effect.target)[0]!;
      }
    });
  }
  return lines;
}
