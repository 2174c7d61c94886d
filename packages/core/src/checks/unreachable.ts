import type { Analysis } from '../analysis/analyse.js';
import { warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Terminal } from '../model/resolved.js';

const START_HINT = 'START names start symbols only if every name after it has a rule';

export function checkUnreachable({ grammar, reachable, nodesOf }: Analysis): Diagnostic[] {
  const used = new Set<Terminal | undefined>();
  for (const node of [...reachable].flatMap(nodesOf)) {
    if (node.kind === 'terminal') used.add(node.terminal);
    if (node.kind === 'sequence' && node.precedence) used.add(grammar.terminalOf(node.precedence));
  }
  return [
    ...grammar.nonterminals
      .filter((rule) => !reachable.has(rule))
      .map(({ name, span }) =>
        warning(span, `${name} is unreachable from the start symbol`, {
          code: 'unreachable-rule',
          hint: 'use it in a rule, name it after START, or remove it',
        }),
      ),
    ...grammar.terminals
      .filter((terminal) => terminal.index > 0 && !used.has(terminal))
      .map(({ name, display, span }) =>
        warning(span, `the terminal ${name ?? display} is unreachable: no rule in use has it`, {
          code: 'unreachable-terminal',
          hint:
            name === 'START'
              ? START_HINT
              : 'use it in a rule, or remove it; as it is, it is always a syntax error',
        }),
      ),
  ];
}
