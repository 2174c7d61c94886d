import {
  components,
  findRecursiveGroups,
  leadingCalls,
  type Nonterminal,
} from '@ellkit/core/internal';
import type { Language } from '../language.js';
import type { AttributeUse } from './attribute-use.js';
import { deriveEffects, deriveFollow } from './effects.js';
import { LeftRecursion } from './left-recursion.js';
import { Precedence } from './precedence.js';
import type { SoftKeywords } from './soft-keywords.js';
import { newRoutine, type Routine, type Step, type SyntaxGraph } from './steps.js';
import { Translator, WHOLE_RULE } from './translate.js';

const ROLES: readonly Routine['role'][] = ['rule', 'climb', 'stage', 'seed', 'growth'];

/** The grammar must have passed all checks. The decisions of the graph are not settled yet. */
export function buildGraph(
  { analysis }: Language,
  attributes: AttributeUse,
  soft: SoftKeywords,
): SyntaxGraph {
  const { grammar } = analysis;
  // A routine's steps are made later, because they can call the routine itself.
  const pending = new Map<Routine, () => readonly Step[]>();
  const schedule = (routine: Routine, steps: () => readonly Step[]): Routine => {
    pending.set(routine, steps);
    return routine;
  };
  const entries = new Map<Nonterminal, Routine>();
  const entryOf = (rule: Nonterminal): Routine => {
    if (!entries.has(rule)) entries.set(rule, recursions.get(rule)?.entryOf(rule) ?? plain(rule));
    return entries.get(rule)!;
  };
  const plain = (rule: Nonterminal): Routine =>
    schedule(newRoutine('rule', rule, { alternatives: rule.body.alternatives }), () =>
      translator.node(rule.body, WHOLE_RULE),
    );
  const translator = new Translator(analysis, attributes, soft, entryOf);
  const precedence = new Precedence(grammar);
  const recursions = new Map<Nonterminal, LeftRecursion>();
  for (const group of findRecursiveGroups(analysis)) {
    const recursion = new LeftRecursion(group, translator, precedence, schedule);
    for (const member of group.members) recursions.set(member, recursion);
  }

  const starts = grammar.starts.map(entryOf);
  for (const [routine, steps] of pending) routine.steps = steps();

  const orderOf = ({ rule, alternatives: [first] }: Routine): number =>
    first ? rule.body.alternatives.indexOf(first) : 0;
  const routines = [...pending.keys()].sort(
    (a, b) =>
      a.rule.index - b.rule.index ||
      ROLES.indexOf(a.role) - ROLES.indexOf(b.role) ||
      a.level - b.level ||
      orderOf(a) - orderOf(b),
  );
  const leadersFirst = components(grammar.nonterminals, ({ body }) =>
    leadingCalls(analysis, body).map((call) => call.nonterminal),
  );
  const ranks = new Map(leadersFirst.flat().map((rule, rank) => [rule, rank]));
  deriveEffects(routines.toSorted((a, b) => ranks.get(a.rule)! - ranks.get(b.rule)!));
  if (translator.looksAhead) deriveFollow(routines, starts);
  else for (const each of routines) each.follow = soft.widen(analysis.facts(each.rule.body).follow);
  return { routines, starts, looksAhead: translator.looksAhead };
}
