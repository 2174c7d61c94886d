import { groupBy, obtain } from '../collections.js';
import {
  advanced,
  descriptorName,
  isTested,
  type Descriptor,
  type NonterminalSymbol,
  type Production,
  type TerminalSymbol,
} from '../grammar/productions.js';
import type { Bar, Effect, Goal, Group, GroupKind, Rivals, Statement } from './model.js';

const keyOf = (descriptors: readonly Descriptor[]): string =>
  descriptors.map(descriptorName).join('');
const at = (position: number) => (production: Production) => production.descriptors[position]!;

function statement(descriptors: readonly Descriptor[], effect: Effect): Statement {
  return { descriptors, effect, contexts: new Set() };
}

function reduction(descriptor: Descriptor, pops = false): Statement {
  return statement([descriptor], { kind: 'reduce', production: descriptor.production, pops });
}

export function isTestedStatement({ effect }: Statement): boolean {
  return effect.kind === 'reduce' && isTested(effect.production);
}

/** Tested statements go first; otherwise the order is that of the productions. */
function ordered(statements: readonly Statement[]): Statement[] {
  const rank = (each: Statement): number => each.descriptors[0]!.production.number;
  return statements.toSorted(
    (a, b) => Number(isTestedStatement(b)) - Number(isTestedStatement(a)) || rank(a) - rank(b),
  );
}

/** The productions of the goals and of all their head symbols. */
function leadingTo(goals: readonly NonterminalSymbol[]): Production[] {
  const heads = new Set(goals);
  const found: Production[] = [];
  for (const { productions } of heads) {
    for (const production of productions) {
      const head = production.right[0];
      if (head?.kind === 'nonterminal') heads.add(head);
      found.push(production);
    }
  }
  return found.sort((a, b) => a.number - b.number);
}

/**
 * Makes the groups and bar symbols of sections 2 and 3, each once and only when a statement
 * refers to it. A group is named at once, and gets its statements when it is first opened.
 */
export class GroupMaker {
  readonly groups: Group[] = [];
  readonly bars: Bar[] = [];
  private readonly groupsByKey = new Map<string, Group>();
  private readonly barsByKey = new Map<string, Bar>();
  private readonly goalsByKey = new Map<string, Goal>();
  private readonly unopened = new Map<Group, () => Rivals[]>();
  /** The paper's p, which numbers all that is combined. */
  private combinations = 0;

  open(group: Group): readonly Rivals[] {
    const makeRivals = this.unopened.get(group);
    this.unopened.delete(group);
    for (const rivals of makeRivals?.() ?? []) group.rivals.push(rivals);
    return group.rivals;
  }

  /** Nh-Σ and Nta-Σ. */
  root(symbol: NonterminalSymbol): { entry: Group; exit: Group } {
    const entry = this.group('start', `Nh-${symbol.name}`, () => [
      this.combine(symbol.productions.map(at(1))),
    ]);
    const success = (): Rivals[] => [{ statements: [statement([], { kind: 'exit' })] }];
    const exit = this.group('exit', `Nta-${symbol.name}`, success, symbol);
    this.open(exit);
    return { entry, exit };
  }

  private group(
    kind: GroupKind,
    label: string,
    makeRivals: () => Rivals[],
    symbol?: NonterminalSymbol,
  ): Group {
    const group = { kind, label, symbol, rivals: [] };
    this.groups.push(group);
    this.unopened.set(group, makeRivals);
    return group;
  }

  /** The mapping rules of section 2 and the combining of section 3, for one stack comparison. */
  private combine(descriptors: readonly Descriptor[]): Rivals {
    const byNext = groupBy(descriptors, ({ next }) => next?.kind);
    const statements = [...byNext].flatMap(([kind, own]) => {
      if (!kind) return own.map((descriptor) => reduction(descriptor));
      const after = own.map(advanced);
      return kind === 'terminal'
        ? statement(own, { kind: 'scan', target: this.terminalGroup(after) })
        : statement(own, { kind: 'seek', bar: this.bar(after) });
    });
    return { statements: ordered(statements) };
  }

  /** The statements of a group that tests the terminal just scanned. */
  private byTerminal(descriptors: readonly Descriptor[]): Rivals[] {
    return [...groupBy(descriptors, lastSymbol)].map(([top, own]) => ({
      ...this.combine(own),
      top: top as TerminalSymbol,
    }));
  }

  private terminalGroup(descriptors: readonly Descriptor[]): Group {
    const key = `t${keyOf(descriptors)}`;
    return obtain(this.groupsByKey, key, () => {
      const label = descriptors.length === 1 ? key : `ct(${++this.combinations})`;
      return this.group('t', label, () => this.byTerminal(descriptors));
    });
  }

  private bar(descriptors: readonly Descriptor[]): Bar {
    return obtain(this.barsByKey, keyOf(descriptors), () => {
      const sought = groupBy(descriptors, (each) => lastSymbol(each) as NonterminalSymbol);
      const list = sought.size > 1 ? `(${++this.combinations})` : undefined;
      const productions = leadingTo([...sought.keys()]);
      const heads = groupBy(
        productions.filter(({ right }) => right[0]?.kind === 'nonterminal'),
        ({ right }) => right[0] as NonterminalSymbol,
      );
      // The revisions leave no goal a head of another, so these productions lead back to it.
      const goals = [...sought].map(([symbol, own]) =>
        this.goal(symbol, own, heads.get(symbol) ?? []),
      );
      const transfers = new Map(goals.map(({ symbol, group }) => [symbol, group]));
      for (const [symbol, own] of heads) {
        if (!sought.has(symbol)) transfers.set(symbol, this.typeA(symbol, own));
      }
      const entry = this.headGroup(productions, (letter) =>
        list ? `c${letter}${list}` : `N${letter}-${goals[0]!.symbol.name}`,
      );
      const name = list ?? goals[0]!.name;
      const index = this.bars.length;
      this.bars.push({ index, name, goals, entry, heads, transfers, beneath: new Set() });
      return this.bars[index]!;
    });
  }

  private headGroup(productions: Production[], label: (letter: 'e' | 'h') => string): Group {
    const scanning = productions.filter(({ right }) => right[0]?.kind === 'terminal');
    const empty = productions.filter(({ right }) => right.length === 0);
    const terminalHeads = (): Group =>
      obtain(this.groupsByKey, label('h'), () =>
        this.group('Nh', label('h'), () => this.byTerminal(scanning.map(at(1)))),
      );
    if (empty.length === 0) return terminalHeads();
    return obtain(this.groupsByKey, label('e'), () =>
      this.group('Ne', label('e'), () => {
        const reductions = ordered(empty.map(at(0)).map((descriptor) => reduction(descriptor)));
        if (scanning.length === 0) return [{ statements: reductions }];
        const scan = statement(scanning.map(at(0)), { kind: 'scan', target: terminalHeads() });
        const tested = reductions.filter(isTestedStatement);
        return [{ statements: [...tested, scan, ...reductions.slice(tested.length)] }];
      }),
    );
  }

  /** Nta-N with only the productions that serve one bar. Bars with the same ones share it. */
  private typeA(symbol: NonterminalSymbol, productions: readonly Production[]): Group {
    const descriptors = productions.map(at(1));
    return obtain(this.groupsByKey, `a${keyOf(descriptors)}`, () =>
      this.group('Nta', `Nta-${symbol.name}`, () => [this.combine(descriptors)], symbol),
    );
  }

  private goal(
    symbol: NonterminalSymbol,
    descriptors: readonly Descriptor[],
    recursive: readonly Production[],
  ): Goal {
    const key = keyOf(descriptors);
    return obtain(this.goalsByKey, key, () => {
      const list = descriptors.length > 1 && `(${++this.combinations})`;
      const makeRivals = (): Rivals[] => this.typeB(recursive.map(at(1)), descriptors);
      const group = this.group('Ntb', list ? `cNtb${list}` : `Ntb${key}`, makeRivals, symbol);
      return { name: symbol.name + (list ? `*${list}` : key), symbol, descriptors, group };
    });
  }

  /** The recursive statements and the pop, then the statements that sought the goal. */
  private typeB(recursive: readonly Descriptor[], seeking: readonly Descriptor[]): Rivals[] {
    // Behind the pop, a test that failed could not give way to a recursive statement.
    const goesFirst = ({ next, production }: Descriptor): boolean =>
      recursive.length > 0 && !next && isTested(production);
    const early = seeking.filter(goesFirst).map((descriptor) => reduction(descriptor, true));
    const statements = ordered([...early, ...this.combine(recursive).statements]);
    const rest = seeking.filter((descriptor) => !goesFirst(descriptor));
    if (rest.length === 0) return [{ statements }];
    return [{ statements: [...statements, statement(rest, { kind: 'pop' })] }, this.combine(rest)];
  }
}

function lastSymbol({ production, position }: Descriptor): Production['right'][number] {
  return production.right[position - 1]!;
}
