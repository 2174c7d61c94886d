import type { Analysis } from '../analysis/facts.js';
import { hasToken } from '../analysis/token-set.js';
import { warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import { hasFlag } from '../model/grammar.js';
import type { Terminal } from '../model/resolved.js';
import type { Span } from '../text/source.js';

const START_HINT = 'START names start symbols only if every name after it has a rule';

/** Rules and terminals that no sentence has. An imported file may well offer more than is used. */
export function checkUnreachable({ grammar, reachable, nodesOf, facts }: Analysis): Diagnostic[] {
  if (hasFlag(grammar.written, 'unused')) return [];
  const used = new Set<Terminal | undefined>();
  let matchedByAny = 0n;
  for (const node of [...reachable].flatMap(nodesOf)) {
    if (node.kind === 'terminal') used.add(node.terminal);
    if (node.kind === 'any') {
      matchedByAny |= facts(node).first;
      for (const use of node.except) if (use.kind === 'terminal') used.add(use.terminal);
    }
    if (node.kind === 'sequence' && node.precedence) used.add(grammar.terminalOf(node.precedence));
  }
  for (const terminal of grammar.terminals) {
    if (hasToken(matchedByAny, terminal.index)) used.add(terminal);
  }
  for (const terminal of used) {
    if (typeof terminal?.soft === 'object') for (const keyword of terminal.soft) used.add(keyword);
  }
  const { imported = [] } = grammar.written;
  const isOwn = ({ span }: { span: Span }): boolean => !imported.includes(span.source);
  return [
    ...grammar.nonterminals
      .filter((rule) => !reachable.has(rule) && isOwn(rule))
      .map(({ name, span }) =>
        warning(span, `${name} is unreachable from the start symbol`, {
          code: 'unreachable-rule',
          hint: 'use it in a rule, name it after START, or remove it',
        }),
      ),
    // A grammar of characters has a terminal for those that no rule takes.
    ...(hasFlag(grammar.written, 'characters') ? [] : grammar.terminals)
      .filter((terminal) => terminal.index > 0 && !used.has(terminal) && isOwn(terminal))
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
