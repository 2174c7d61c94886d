import {
  error,
  hasToken,
  inSourceOrder,
  LIMITS,
  listOf,
  note,
  type Diagnostic,
} from '@ellkit/core/internal';
import type { Bnf, Descriptor } from '../grammar/productions.js';
import { productionText, statementText } from '../listings/notation.js';
import { LONGEST_LOOKAHEAD } from './continuations.js';
import type { Preclusion } from './lookahead.js';
import type { Statement } from './model.js';

const MOST_RULES = 3;

/** One error for each pair of places in the grammar, however many groups they meet in. */
export function describePreclusions(
  bnf: Bnf,
  preclusions: readonly Preclusion[],
  isCutShort: boolean,
): Diagnostic[] {
  const described = new Set<string>();
  const distinct = preclusions.filter((preclusion) => {
    const key = [preclusion.first, preclusion.second]
      .map(({ descriptors }) => descriptors[0]!.production.number)
      .join();
    return described.size < described.add(key).size;
  });
  const diagnostics = inSourceOrder(
    distinct.slice(0, LIMITS.conflicts).map((each) => describe(bnf, each)),
  );
  if (!isCutShort && distinct.length === diagnostics.length) return diagnostics;
  const last = diagnostics.pop()!;
  return [
    ...diagnostics,
    { ...last, hint: `${last.hint}. Further preclusions may show once these are cured` },
  ];
}

function describe(bnf: Bnf, { group, first, second, shared }: Preclusion): Diagnostic {
  const strings = shared.map((string) =>
    string.map((token) => (token === 0 ? '<EOF>' : bnf.terminals[token]!.name)).join(' '),
  );
  // A bare pop tells the reader nothing, so the statement that it leads to is shown with it.
  const textOf = (statement: Statement, descriptor: Descriptor): string => {
    if (statement.effect.kind !== 'pop') return statementText(statement);
    const behind = group.rivals[1]!.statements.find((each) =>
      each.descriptors.includes(descriptor),
    );
    return `pop bar stack; ${statementText(behind!)}`;
  };
  const notesOn = (statement: Statement): Diagnostic['notes'] =>
    relevantTo(statement, shared[0]![0]!).map((descriptor) => {
      const { production } = descriptor;
      const rule = `rule ${production.number}, ${productionText(production)}`;
      return note(production.span, `${textOf(statement, descriptor)}   comes from ${rule}`);
    });
  const places = [second, first].map((each) => relevantTo(each, shared[0]![0]!)[0]!.production);
  return error(
    (places.find(({ origin }) => origin) ?? places[0]!).span,
    `two statements of ${group.label} preclude each other: both apply before ${listOf(strings, 'or')}`,
    {
      code: 'preclusion',
      notes: [...notesOn(first), ...notesOn(second)],
      hint: `the grammar is ambiguous here, or needs more than ${LONGEST_LOOKAHEAD} tokens of lookahead; rewrite the rules, or let a %test decide`,
    },
  );
}

/** Of a combined statement's descriptors, the first few that can go on with `token`. */
function relevantTo({ descriptors }: Statement, token: number): Statement['descriptors'] {
  return descriptors
    .filter(({ first, nullable }) => nullable || hasToken(first, token))
    .slice(0, MOST_RULES);
}
