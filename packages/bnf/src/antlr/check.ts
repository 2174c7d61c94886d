import {
  analyse,
  components,
  error,
  hasToken,
  leadingCalls,
  selfCallAt,
  type Call,
  type Diagnostic,
  type Nonterminal,
  type ResolvedGrammar,
} from '@ellkit/core/internal';

/** The rules that ANTLR's tool would refuse. */
export function checkRules(grammar: ResolvedGrammar): Diagnostic[] {
  const analysis = analyse(grammar);
  const { facts } = analysis;
  const refuse = (part: Pick<Call, 'span'>, message: string, hint: string): Diagnostic =>
    error(part.span, message, { code: 'not-carried-over', hint });

  const loops = grammar.nonterminals.flatMap(analysis.nodesOf).flatMap((node) => {
    if (node.kind !== 'repetition' && node.kind !== 'list') return [];
    const round = node.kind === 'list' ? [node.separator, node.body] : [node.body];
    const solid = round.findIndex((part) => !facts(part).nullable);
    const meetsEnd = round.slice(0, solid + 1).some((part) => hasToken(facts(part).first, 0));
    if (solid >= 0 && !meetsEnd) return [];
    const message = `ANTLR refuses a loop whose round can ${meetsEnd ? 'start with %eof' : 'be empty'}`;
    return refuse(node, message, 'let each round start with a token');
  });

  const idle: Call[] = [];
  /** The calls that a rule can start with, but for those that ANTLR turns into a loop. */
  const hardCalls = (rule: Nonterminal): Call[] =>
    rule.body.alternatives.flatMap((alternative) => {
      const own = selfCallAt('left', alternative, rule);
      if (!own) return leadingCalls(analysis, alternative);
      if (alternative.items.every((item) => item === own || facts(item).nullable)) idle.push(own);
      return leadingCalls(analysis, alternative).filter((call) => call !== own);
    });
  const calls = new Map(grammar.nonterminals.map((rule) => [rule, hardCalls(rule)]));
  const callees = (rule: Nonterminal): Nonterminal[] =>
    calls.get(rule)!.map((call) => call.nonterminal);
  const cycles = components(grammar.nonterminals, callees).flatMap((members) => {
    const cycle = new Set(members);
    return calls.get(members[0]!)!.find(({ nonterminal }) => cycle.has(nonterminal)) ?? [];
  });
  return [
    ...loops,
    ...[...cycles, ...idle].map((call) =>
      refuse(
        call,
        `ANTLR cannot take this left-recursive call of ${call.nonterminal.name}`,
        'it takes a rule that calls itself first in an outermost alternative, before a token: write the other rules of the cycle into that one',
      ),
    ),
  ];
}
