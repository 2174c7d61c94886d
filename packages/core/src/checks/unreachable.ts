import type { Analysis } from '../analysis/analyse.js';
import { warning, type Diagnostic } from '../diagnostics/diagnostic.js';

export function checkUnreachable({ grammar, reachable, nodesOf }: Analysis): Diagnostic[] {
  const used = new Set(
    [...reachable]
      .flatMap(nodesOf)
      .map((node) => (node.kind === 'terminal' ? node.terminal : undefined)),
  );
  return [
    ...grammar.nonterminals
      .filter((rule) => !reachable.has(rule))
      .map(({ name, span }) =>
        warning(span, `${name} is unreachable from the start symbol`, {
          hint: 'use it in a rule, name it after START, or remove it',
        }),
      ),
    ...grammar.terminals
      .filter((terminal) => terminal.index > 0 && !used.has(terminal))
      .map(({ name, display, span }) =>
        warning(span, `the terminal ${name ?? display} is unreachable: no rule in use has it`, {
          hint: 'wherever it stands in the input, it is a syntax error',
        }),
      ),
  ];
}
