import { tokenSet, unionOf, type TokenSet } from '@ellkit/core/internal';
import { groupBy } from '../collections.js';
import { codeOf, isTested, type Production } from '../grammar/productions.js';
import type { Spellings } from '../runtime/tables.js';
import { isTestedStatement } from '../statements/groups.js';
import {
  descriptorsOf,
  isInLine,
  popsBar,
  type Fpl,
  type Group,
  type Lookahead,
  type Rivals,
  type Statement,
} from '../statements/model.js';
import { orderedGroups } from '../statements/numbering.js';
import { Emitter, newLabel } from './emitter.js';
import type { Label, Program } from './model.js';
import { failedTestPlace, lookaheadPlace, stackPlace } from './places.js';

/** Turns statements into instructions, with the optimisations of section 4. */
export function assemble(fpl: Fpl, spellings: Spellings): Program {
  const assembler = new Assembler(fpl);
  for (const group of orderedGroups(fpl)) assembler.group(group);
  const { instructions, labels, tables } = assembler;
  return { instructions, labels, tables: tables.finish(fpl, spellings) };
}

class Assembler extends Emitter {
  group(group: Group): void {
    this.define(this.labelOf(group));
    const first = group.rivals[0]!;
    if (!first.top) this.rivals(group, first);
    else if (group.rivals.length > 1) this.branchingTests(group);
    else {
      this.insertingTest(group);
      this.rivals(group, first);
    }
  }

  /** Where one terminal is all that a group can take, its test inserts it. */
  private insertingTest(group: Group): void {
    const rivals = group.rivals[0]!;
    const token = rivals.top!.index;
    const place = this.tables.place(stackPlace(this.tables, group, rivals));
    this.emit({ op: `XSI${this.kindOf(token)}`, token, place, accepts: descriptorsOf(rivals) });
  }

  /** One test for each terminal, or one bit pattern for terminals that are treated alike. */
  private branchingTests(group: Group): void {
    const starts = new Map<Rivals, Label>();
    let next = this.labelOf(group);
    const alike = groupBy(group.rivals, (rivals) => plainReduction(rivals)?.left ?? rivals);
    for (const members of alike.values()) {
      for (const rivals of members) starts.set(rivals, next);
      const accepts = members.flatMap(descriptorsOf);
      const tokens = members.map(({ top }) => top!.index);
      const to = (next = newLabel());
      if (members.length === 1) {
        this.emit({ op: `XSB${this.kindOf(tokens[0]!)}`, token: tokens[0]!, to, accepts });
        this.rivals(group, members[0]!);
      } else {
        this.emit({ op: 'XSBB', row: this.tables.row(unionOf(tokens.map(tokenSet))), to, accepts });
        this.effect(
          group,
          members.flatMap(({ statements }) => statements),
        );
      }
      this.define(to);
    }
    this.errorStatement(group, starts);
  }

  /** The last two special cases of section 5, or else general recovery. */
  private errorStatement(group: Group, starts: ReadonlyMap<Rivals, Label>): void {
    const { tables } = this;
    const specific = group.rivals.filter(({ top }) => !top!.isClass);
    const reduced = new Set(group.rivals.map((rivals) => onlyReduction(rivals)?.left));
    const [left] = reduced;
    if (specific.length === 1) {
      const guess = specific[0]!;
      const place = tables.place(stackPlace(tables, group, guess));
      this.emit({ op: 'ERRI', symbol: guess.top!.name, place, to: starts.get(guess)! });
    } else if (reduced.size === 1 && left) {
      const guess = group.rivals[0]!;
      const place = tables.place(stackPlace(tables, group, guess, true));
      this.emit({ op: 'ERRN', symbol: left.name, place, to: starts.get(guess)! });
    } else this.emit({ op: 'ERRR', place: tables.place(stackPlace(tables, group)) });
  }

  private rivals(group: Group, rivals: Rivals): void {
    const { tables } = this;
    const { statements, allowed } = rivals;
    if (allowed !== undefined) {
      const place = tables.place(lookaheadPlace(tables, group, rivals));
      this.emit({ op: 'XSLR', row: tables.row(allowed), place });
    }
    const tokensOf = (some: readonly Statement[]): TokenSet =>
      unionOf(
        some.map(({ lookahead }) => (lookahead ? firstTokens(lookahead) : this.allOf(allowed))),
      );
    statements.forEach((statement, rank) => {
      const { effect, lookahead } = statement;
      if (!canFail(statement)) return this.effect(group, [statement]);
      const next = newLabel();
      this.emit({ op: 'SETS', to: next });
      if (lookahead) this.lookahead(lookahead);
      if (effect.kind === 'reduce' && isTested(effect.production)) {
        const row = tables.row(tokensOf(statements.slice(rank + 1)));
        this.emit({ op: 'XTSM', production: effect.production, row });
      }
      this.effect(group, [statement]);
      this.define(next);
    });
    if (!canFail(statements.at(-1)!)) return;
    const tested = statements.filter(isTestedStatement);
    const place = failedTestPlace(tables, group, rivals, tested, tokensOf(tested));
    this.emit({ op: 'ERRR', place: tables.place(place) });
  }

  /** What follows the tests of a statement, or of those that share a bit pattern. */
  private effect(group: Group, first: readonly Statement[]): void {
    let alreadySeen = shortestString(first[0]!.lookahead);
    for (let statements = first; ;) {
      const { effect } = statements[0]!;
      this.begin(statements);
      if (effect.kind === 'exit') return this.emit({ op: 'EXIT' });
      if (popsBar(statements[0]!)) this.emit({ op: 'BPOP' });
      if (effect.kind === 'pop') return this.rivals(group, group.rivals[1]!);
      if (effect.kind === 'reduce') return this.reduction(effect.production, statements);
      if (effect.kind === 'seek') this.emit({ op: 'BPSH', bar: effect.bar });
      const target = effect.kind === 'seek' ? effect.bar.entry : effect.target;
      if (target.kind !== 'Ne') this.emit({ op: 'TPSH' });
      if (!isInLine(target)) return this.emit({ op: 'GOTO', to: this.labelOf(target) });

      const rivals = target.rivals[0]!;
      if (alreadySeen-- > 0) this.emit({ op: 'ILVL', accepts: descriptorsOf(rivals) });
      else this.insertingTest(target);
      statements = rivals.statements;
      if (canFail(statements[0]!)) return this.rivals(target, rivals);
    }
  }

  private reduction(production: Production, statements: readonly Statement[]): void {
    const { left, right, origin } = production;
    if (origin?.checks.length) this.emit({ op: 'XRSM', production });
    if (origin?.actions.length) this.emit({ op: 'EXEC', production });
    if (right.length === 0) this.emit({ op: 'ILVL', accepts: [] });
    this.emit({ op: right.length < 2 ? 'RED1' : right[0] === left ? 'NPOP' : 'REDN', production });
    const { roots } = this.fpl;
    const subgroups = statements.flatMap(({ contexts }) =>
      [...contexts].map(
        ({ transfers }) =>
          transfers.get(left) ?? roots.find(({ exit }) => exit.symbol === left)!.exit,
      ),
    );
    this.emit({ op: 'XBGO', symbol: left, subgroups: [...new Set(subgroups)] });
  }

  /** Where there is no early check, any token may be next. */
  private allOf(allowed: TokenSet | undefined): TokenSet {
    return allowed ?? tokenSet(this.fpl.bnf.terminals.length + 1) - 1n;
  }
}

function canFail(statement: Statement): boolean {
  return statement.lookahead !== undefined || isTestedStatement(statement);
}

function onlyReduction({ statements }: Rivals): Production | undefined {
  const { effect } = statements[0]!;
  return statements.length === 1 && effect.kind === 'reduce' ? effect.production : undefined;
}

/** A reduction that calls no semantic routine. */
function plainReduction(rivals: Rivals): Production | undefined {
  const production = onlyReduction(rivals);
  return production && codeOf(production).length === 0 ? production : undefined;
}

function firstTokens({ ends, branches }: Lookahead): TokenSet {
  return ends | unionOf(branches.map(([token]) => tokenSet(token)));
}

/** How many tokens a lookahead test is sure to have seen. They need no second test. */
function shortestString(lookahead: Lookahead | undefined): number {
  if (!lookahead) return 0;
  if (lookahead.ends !== 0n) return 1;
  return 1 + Math.min(...lookahead.branches.map(([, rest]) => shortestString(rest)));
}
