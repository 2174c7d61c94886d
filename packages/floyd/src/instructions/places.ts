// What recovery is told of each place where an error can be found.
import { tokenSet, unionOf, type TokenSet } from '@ellkit/core/internal';
import type { Place } from '../runtime/tables.js';
import { descriptorsOf, type Group, type Rivals, type Statement } from '../statements/model.js';
import { leftSides, type TableMaker } from './tables.js';

/** Before the lookahead tests of `rivals`. */
export function lookaheadPlace(tables: TableMaker, group: Group, rivals: Rivals): Place {
  const prospect = tables.prospectOf(rivals);
  if (group.kind === 'Ne') return { ...prospect, atHead: true };
  // The nonterminal just found may yet be continued, once some tokens are skipped.
  const found = group.symbol && rivals === group.rivals[0] ? [group.symbol.index] : [];
  return { ...prospect, builds: [...new Set([...found, ...prospect.builds!])] };
}

/** After all stack tests of a group have failed. `guess` is the comparison to make succeed. */
export function stackPlace(
  tables: TableMaker,
  group: Group,
  guess?: Rivals,
  anyway = false,
): Place {
  const token = guess?.top!.index;
  return {
    takes: tables.row(unionOf(group.rivals.map(({ top }) => tokenSet(top!.index)))),
    builds: leftSides(group.rivals.flatMap(descriptorsOf)),
    ...(group.kind === 'Nh' && { atHead: true }),
    // The end marker, 0, is never made up.
    ...(token && {
      insert: { token, after: tables.prospectOf(guess!), ...(anyway && { anyway }) },
    }),
  };
}

/** After the last of `rivals` has failed. `tokens` are those on which a test was tried. */
export function failedTestPlace(
  tables: TableMaker,
  group: Group,
  rivals: Rivals,
  tested: readonly Statement[],
  tokens: TokenSet,
): Place {
  const productions = tested.map(({ descriptors }) => descriptors[0]!.production);
  const rule = [...new Set(productions.map(({ left }) => left.name))].join(' and of ');
  const { length } = productions[0]!.right;
  return {
    ...lookaheadPlace(tables, group, rivals),
    tested: { rule, length, row: tables.row(tokens) },
  };
}
