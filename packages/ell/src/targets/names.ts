import { setKey, tokensIn, type ResolvedGrammar, type TokenSet } from '@ellkit/core/internal';
import type { Program } from '../code/tree.js';
import { allSteps, type PlaceStep, type Routine, type Step } from '../graph/steps.js';
import type { Table } from '../graph/table.js';
import type { Mask } from '../plan/follow-mask.js';
import type { ParserTables } from '../plan/tables.js';
import { claim, describeSet, identifierFor } from './token-names.js';

/** A number that generated code writes by a name. */
export interface Constant {
  readonly name: string;
  readonly value: number;
  /** What it stands for, where its name does not tell. */
  readonly remark?: string;
}

/** A set of up to this many tokens is named after them. */
const MOST_SPELT = 3;

/**
 * The names of procedures, places and sets in generated code. None depends on the order in which it
 * is asked for. Those that have been asked for are the ones that a target must declare.
 */
export class Names {
  private readonly grammar: ResolvedGrammar;
  private readonly tables: ParserTables;
  private readonly routines = new Map<Routine, string>();
  private readonly placeNames = new Map<number, string>();
  private readonly setNames = new Map<number, string>();
  private readonly asked = {
    places: new Map<number, Constant>(),
    decisions: new Map<number, Constant>(),
    sets: new Map<number, Constant>(),
    masks: new Map<number, Constant>(),
  };

  /** Procedures get `prefix`, and give way to the names that are `taken`. */
  constructor(
    job: { grammar: ResolvedGrammar; program: Program; table: Table; tables: ParserTables },
    prefix: string,
    taken: Iterable<string> = [],
  ) {
    const { grammar, program, table, tables } = job;
    this.grammar = grammar;
    this.tables = tables;
    const { procedures } = program;
    const names = new Set([
      ...taken,
      ...procedures.flatMap(({ variables }) => variables.map(({ name }) => name)),
    ]);
    const routines = procedures.map(({ routine }) => ({ routine, suffix: this.suffixOf(routine) }));
    const places = new Set<string>();
    // The rules themselves choose first.
    for (const { routine, suffix } of routines.sort(
      (a, b) => Number(a.suffix !== '') - Number(b.suffix !== ''),
    )) {
      const name = numbered(names, `${prefix}${routine.rule.name}${suffix}`);
      this.routines.set(routine, name);
      for (const step of [routine, ...routine.stages].flatMap(({ steps }) => allSteps(steps))) {
        if (step.kind === 'action' || step.kind === 'test') continue;
        this.placeNames.set(
          table.placeOf(step),
          numbered(places, `${name.slice(prefix.length)}_${this.wordFor(step)}`),
        );
      }
    }
    const firsts = new Map(
      routines
        .toReversed()
        .map(({ routine }) => [
          setKey(routine.effect.takes),
          this.procedure(routine).slice(prefix.length),
        ]),
    );
    const sets = new Set<string>();
    tables.sets.items.forEach((tokens, number) => {
      const first = firsts.get(setKey(tokens));
      const name = this.spell(tokens) ?? (first ? `first_${first}` : `${number}`);
      this.setNames.set(number, claim(sets, `yyset_${name}`));
    });
  }

  procedure(routine: Routine): string {
    return this.routines.get(routine)!;
  }

  /** The end of a rule has no name of its own. */
  place(place: number): string {
    const name = `yyat_${this.placeNames.get(place) ?? (place === 0 ? 'end' : `place${place}`)}`;
    return remember(this.asked.places, place, { name, value: place });
  }

  decision({ decision, place }: { decision: number; place: number }): string {
    const name = `yyway_${this.placeNames.get(place)}`;
    return remember(this.asked.decisions, decision, { name, value: decision });
  }

  /** The constant's value is the set's number. */
  set(tokens: TokenSet): string {
    const value = this.tables.sets.numberOf(tokens);
    if (this.asked.sets.has(value)) return this.setNames.get(value)!;
    const remark = describeSet(this.grammar, this.tables.sets.finite(tokens));
    return remember(this.asked.sets, value, { name: this.setNames.get(value)!, value, remark });
  }

  /** The name of a set, with its tokens in a comment unless it names them or their rule. */
  describedSet(tokens: TokenSet, [open, close] = ['/*', '*/']): string {
    const name = this.set(tokens);
    const { remark } = this.asked.sets.get(this.tables.sets.numberOf(tokens))!;
    return /^yyset_\d+$/.test(name) ? `${name} ${open} ${remark} ${close}` : name;
  }

  mask({ bits, tokens }: Mask): string {
    const remark = describeSet(this.grammar, tokens);
    const spelt = this.spell(tokens);
    const isPlain = spelt && tokensIn(tokens).every((index) => this.isUnmistakable(index));
    const name = `yythen_${isPlain ? spelt : bits.toString(16)}`;
    remember(this.asked.masks, bits, { name, value: bits, remark });
    return isPlain ? name : `${name} /* ${remark} */`;
  }

  constants(kind: keyof Names['asked']): Constant[] {
    return [...this.asked[kind].values()].sort((a, b) => a.value - b.value);
  }

  private spell(tokens: TokenSet): string | undefined {
    if (tokens === 0n) return 'none';
    for (const [{ index }, withKeywords] of this.tables.softHosts)
      if (tokens === withKeywords) return `${this.tokenWord(index)}_or_soft_keyword`;
    const indexes = tokensIn(tokens);
    if (indexes.length > MOST_SPELT || indexes.at(-1)! >= this.grammar.terminals.length)
      return undefined;
    return indexes.map((index) => this.tokenWord(index)).join('_or_');
  }

  /** Whether no other token has its word, nor could that word be taken for a list or a number. */
  private isUnmistakable(index: number): boolean {
    const word = this.tokenWord(index);
    const isShared = this.grammar.terminals.some(
      (each) => each.index !== index && this.tokenWord(each.index) === word,
    );
    return !isShared && !/_or_|^none$|^[\da-f]+$/.test(word);
  }

  private readonly words: string[] = [];

  private tokenWord(index: number): string {
    return (this.words[index] ??=
      index === 0 ? 'EOF' : identifierFor(this.grammar.terminals[index]!).slice(0, 24));
  }

  private wordFor(step: PlaceStep): string {
    if (step.kind === 'token')
      return step.use.kind === 'any' ? 'any' : this.tokenWord(step.terminal.index);
    if (step.kind === 'call') return step.use ? step.routine.rule.name : step.routine.role;
    return step.kind === 'star' || step.kind === 'plus' ? 'loop' : step.kind;
  }

  private suffixOf({ role, level, alternatives, steps, left, rule }: Routine): string {
    if (role === 'rule' || role === 'climb') return level > 0 ? `_from${level}` : '';
    if (alternatives.length > 1 || (role === 'seed' && !alternatives[0]?.nodeName)) return '_seed';
    const first = allSteps(steps).find(
      (step: Step) => step.kind === 'token' || step.kind === 'call',
    );
    const word = alternatives[0]!.nodeName?.name ?? (first && this.wordFor(first as PlaceStep));
    return `_${word ?? `as_${(left?.nonterminal ?? rule).name}`}`;
  }
}

function remember(constants: Map<number, Constant>, key: number, constant: Constant): string {
  if (!constants.has(key)) constants.set(key, constant);
  return constant.name;
}

/** `wanted`, or that with the first number from 2 on that makes it new. */
function numbered(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`;
  taken.add(name);
  return name;
}
