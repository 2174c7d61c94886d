import { descriptorName } from '../grammar/productions.js';
import { isInLine, statementsOf, type Fpl, type Group } from '../statements/model.js';
import { orderedGroups } from '../statements/numbering.js';
import { productionText } from './notation.js';
import { alignColumns } from './table.js';

/** Labels with their descriptor sets, then the bar symbols and productions that they refer to. */
export function listGroups(fpl: Fpl): string[] {
  const groups = [...orderedGroups(fpl), ...fpl.groups.filter(isInLine)];
  const combined = fpl.bars.filter(({ goals }) => goals.length > 1);
  const special = new Set(
    fpl.bars.flatMap(({ goals }) => goals.filter((goal) => goal.descriptors.length > 1)),
  );
  const bars = [
    ...combined.map(({ name, goals }) => [name, `= ${goals.map((goal) => goal.name).join(' ')}`]),
    ...[...special].map(({ name, symbol, descriptors }) => [
      name,
      `= ${descriptors.map((each) => symbol.name + descriptorName(each)).join(' ')}`,
    ]),
  ];
  const rules = fpl.bnf.productions.map((each) => [`rule ${each.number}`, productionText(each)]);
  return [groups.map((group) => [`${group.label}:`, describe(group)]), bars, rules]
    .filter((rows) => rows.length > 0)
    .flatMap((rows, rank) => [...(rank > 0 ? [''] : []), ...alignColumns(rows)]);
}

function describe(group: Group): string {
  if (group.kind === 'exit') return 'exit';
  const statements = statementsOf(group);
  const descriptors = [...new Set(statements.flatMap((each) => each.descriptors))];
  // As in the paper, the recursive descriptors of a type b subgroup come first.
  descriptors.sort((a, b) => a.position - b.position || a.production.number - b.production.number);
  const set = descriptors.map(descriptorName).join(' ');
  const isSplit = group.kind === 'Nta' && group.label.includes('/');
  return isSplit
    ? `${set}  under ${[...statements[0]!.contexts].map(({ name }) => name).join(' ')}`
    : set;
}
