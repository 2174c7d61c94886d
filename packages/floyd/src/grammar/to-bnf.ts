import {
  tokenSet,
  type Action,
  type Analysis,
  type Nonterminal,
  type Rule,
  type Sequence,
  type SymbolUse,
  type Terminal,
} from '@ellkit/core/internal';
import type {
  Bnf,
  Descriptor,
  Draft,
  GrammarSymbol,
  NonterminalSymbol,
  Origin,
  Production,
  TerminalSymbol,
} from './productions.js';
import { revise } from './revise.js';

/** Numbers the productions of a flattened grammar in the order of its text. */
export function toBnf(analysis: Analysis): Bnf {
  const { grammar } = analysis;
  const terminals = terminalSymbols(grammar.terminals);
  const nonterminals = grammar.nonterminals.map((declared): NonterminalSymbol => {
    const { first, nullable } = analysis.facts(declared.body);
    const { index, name } = declared;
    return { kind: 'nonterminal', index, name, first, nullable, declared, productions: [] };
  });
  const define = (name: string, { first, nullable }: GrammarSymbol): NonterminalSymbol => {
    const index = nonterminals.length;
    nonterminals.push({ kind: 'nonterminal', index, name, first, nullable, productions: [] });
    return nonterminals[index]!;
  };

  const written = origins(analysis).map(([declared, origin]) => ({
    left: nonterminals[declared.index]!,
    right: origin.alternative.items.flatMap((item): GrammarSymbol[] => {
      if (item.kind === 'terminal') return [terminals[item.terminal.index]!];
      return item.kind === 'call' ? [nonterminals[item.nonterminal.index]!] : [];
    }),
    span: origin.alternative.span,
    origin,
  }));
  const marker = terminals[0]!;
  const rootRules = grammar.starts.map(({ index, span }, rank) => ({
    left: define(rank === 0 ? 'Σ' : `Σ${rank + 1}`, marker),
    right: [marker, nonterminals[index]!, marker],
    span,
  }));
  const numbered = [rootRules[0]!, ...written, ...rootRules.slice(1)].map((draft, at): Draft => ({
    ...draft,
    number: at + 1,
  }));

  const taken = new Set([...grammar.terminals, ...nonterminals].map(({ name }) => name));
  let dummies = 0;
  const productions = revise(
    numbered.filter(({ left }) => !left.declared || analysis.reachable.has(left.declared)),
    (symbol, span) => {
      let name = 'Z';
      for (let suffix = dummies + 1; taken.has(name); suffix++) name = `Z${suffix}`;
      taken.add(name);
      const number = numbered.length + ++dummies;
      return { number, left: define(name, symbol), right: [symbol], span };
    },
  ).map(withDescriptors);
  for (const production of productions) production.left.productions.push(production);
  return { terminals, nonterminals, productions, roots: rootRules.map(({ left }) => left) };
}

function terminalSymbols(terminals: readonly Terminal[]): TerminalSymbol[] {
  // Where a user's scanner has only names, nothing tells a class from a word.
  const someAreSpelt = terminals.some(({ spelling }) => spelling !== undefined);
  return terminals.map(({ index, display, spelling, pattern }) => ({
    kind: 'terminal',
    index,
    name: index === 0 ? '⊥' : display,
    first: tokenSet(index),
    nullable: false,
    isClass: index > 0 && spelling === undefined && (pattern !== undefined || someAreSpelt),
  }));
}

function origins({ grammar }: Analysis): [Nonterminal, Origin][] {
  const byRule = new Map<Rule, [Nonterminal, Origin][]>();
  for (const declared of grammar.nonterminals) {
    let taken = 0;
    for (const rule of declared.rules) {
      const own = declared.body.alternatives.slice(taken, taken + rule.body.alternatives.length);
      taken += own.length;
      byRule.set(
        rule,
        own.map((alternative) => [declared, originOf(rule, alternative)]),
      );
    }
  }
  return grammar.written.rules.flatMap((rule) => byRule.get(rule)!);
}

function originOf(rule: Rule, alternative: Sequence<SymbolUse>): Origin {
  const code = (role: Action['role']): Action[] =>
    alternative.items.filter((item) => item.kind === 'action').filter((item) => item.role === role);
  return {
    rule,
    alternative,
    tests: code('test'),
    checks: code('check'),
    actions: code(undefined),
  };
}

function withDescriptors(draft: Draft): Production {
  const descriptors: Descriptor[] = [];
  const production = { ...draft, descriptors };
  let first = 0n;
  let nullable = true;
  for (let position = draft.right.length; position >= 0; position--) {
    const next = draft.right[position];
    if (next) first = next.nullable ? first | next.first : next.first;
    nullable &&= next?.nullable ?? true;
    descriptors.push({ production, position, next, first, nullable });
  }
  descriptors.reverse();
  return production;
}
