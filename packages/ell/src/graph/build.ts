import {
  components,
  findLoopRules,
  leadingCalls,
  type Analysis,
  type Nonterminal,
} from '@ellkit/core/internal';
import type { AttributeUse } from './attribute-use.js';
import { expandLeftRecursion, newRoutine } from './left-recursion.js';
import { Precedence } from './precedence.js';
import { settleDecisions } from './settle.js';
import type { Routine, SyntaxGraph } from './steps.js';
import { Translator, WHOLE_RULE } from './translate.js';

/** The grammar must have passed all checks. */
export function buildGraph(analysis: Analysis, attributes: AttributeUse): SyntaxGraph {
  const { grammar } = analysis;
  const rules = grammar.nonterminals.filter((rule) => analysis.reachable.has(rule));
  const loops = findLoopRules(analysis);
  const entries = new Map(
    rules.map((rule) => [rule, newRoutine(loops.has(rule) ? 'climb' : 'rule', rule)]),
  );
  const entryOf = (rule: Nonterminal): Routine => entries.get(rule)!;
  const translator = new Translator(analysis, attributes, entryOf);
  const precedence = new Precedence(grammar);

  const routinesOf = new Map<Nonterminal, Routine[]>();
  for (const [rule, entry] of entries) {
    const loop = loops.get(rule);
    if (!loop) entry.steps = translator.node(rule.body, WHOLE_RULE);
    routinesOf.set(
      rule,
      loop ? expandLeftRecursion(entry, loop, analysis, precedence, translator) : [entry],
    );
  }

  const leadersFirst = components(rules, ({ body }) =>
    leadingCalls(analysis, body).map((call) => call.nonterminal),
  );
  settleDecisions(leadersFirst.flat().flatMap((rule) => routinesOf.get(rule)!));
  return { routines: [...routinesOf.values()].flat(), starts: grammar.starts.map(entryOf) };
}
