import { Pool, setPool, tokensIn, unionOf, type TokenSet } from '@ellkit/core/internal';
import { obtain } from '../collections.js';
import type { Descriptor } from '../grammar/productions.js';
import type {
  BarEntry,
  Prospect,
  Place,
  Spellings,
  Subgroup,
  TableData,
} from '../runtime/tables.js';
import { popsBar, type Bar, type Fpl, type Group, type Rivals } from '../statements/model.js';

export const leftSides = (descriptors: readonly Descriptor[]): number[] => [
  ...new Set(descriptors.map(({ production }) => production.left.index)),
];

/** Collects the pattern array, and what the dynamic transfer and error recovery must know. */
export class TableMaker {
  private readonly rows = setPool();
  private readonly places = new Pool<Place>();

  row(tokens: TokenSet): number {
    return this.rows.numberOf(tokens);
  }

  place(place: Place): number {
    return this.places.numberOf(place);
  }

  /** `leaving` are descriptors that apply once the top bar is popped. */
  prospect(staying: readonly Descriptor[], leaving: readonly Descriptor[] = []): Prospect {
    return {
      takes: this.row(unionOf([...staying, ...leaving].map(({ first }) => first))),
      builds: leftSides(staying),
      completes: leftSides(staying.filter(({ nullable }) => nullable)),
      exits: leftSides(leaving.filter(({ nullable }) => nullable)),
    };
  }

  prospectOf({ statements }: Rivals): Prospect {
    const part = (leaving: boolean): Descriptor[] =>
      statements.flatMap((each) => (popsBar(each) === leaving ? each.descriptors : []));
    return this.prospect(part(false), part(true));
  }

  finish({ bnf, bars }: Fpl, spellings: Spellings): TableData<Group> {
    const served = new Map<Group, number[]>();
    for (const { index, transfers } of bars) {
      for (const group of transfers.values()) obtain(served, group, () => []).push(index);
    }
    const subgroups = [...served].map(([group, indexes]): Subgroup<Group> => {
      const prospect = this.prospectOf(group.rivals[0]!);
      return { group, symbol: group.symbol!.index, bars: indexes, ...prospect };
    });
    return {
      ...spellings,
      nonterminals: bnf.nonterminals.length,
      hasConditions: bnf.productions.some(
        ({ origin }) => origin && origin.tests.length + origin.checks.length > 0,
      ),
      bars: bars.map((bar) => this.barEntry(bar)),
      subgroups,
      places: this.places.items,
      rows: this.rows.items.map(tokensIn),
    };
  }

  private barEntry({ goals, entry }: Bar): BarEntry<Group> {
    const seeking = goals.flatMap(({ descriptors }) => descriptors);
    return {
      entry,
      first: this.row(unionOf(goals.map(({ symbol }) => symbol.first))),
      goals: goals.map(({ symbol }) => symbol.index),
      prefix: seeking[0]!.position - 1,
      builds: leftSides(seeking),
    };
  }
}
