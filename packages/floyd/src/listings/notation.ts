// The paper's way of writing productions and statements.
import { tokensIn } from '@ellkit/core/internal';
import type { Bnf, GrammarSymbol, Production } from '../grammar/productions.js';
import type { Lookahead, Statement } from '../statements/model.js';

/** Of a longer stack string only the top is shown. */
const LONGEST_STACK = 12;

const names = (symbols: readonly GrammarSymbol[]): string[] => symbols.map(({ name }) => name);

export function productionText({ left, right }: Production): string {
  return [left.name, '::=', ...(right.length > 0 ? names(right) : ['ε'])].join(' ');
}

/** The columns of a statement. The pop and the exit have words of their own, and no columns. */
export interface Columns {
  readonly stack: string;
  readonly lookahead: string;
  readonly operation: string;
  readonly transfer: string;
}

export function columnsOf(statement: Statement, bnf?: Bnf): Columns | string {
  const { descriptors, effect, lookahead } = statement;
  const strings = lookahead && bnf ? lookaheadStrings(lookahead, bnf).join(',') : '';
  if (effect.kind === 'exit') return 'success exit';
  if (effect.kind === 'pop') return `pop bar stack${strings && ` before ${strings}`}`;
  const { production, position } = descriptors[0]!;
  const from = Math.max(0, position - LONGEST_STACK);
  const stack = (from > 0 ? '… ' : '') + names(production.right.slice(from, position)).join(' ');
  const columns = (operation: string, transfer: string): Columns => ({
    stack,
    lookahead: strings,
    operation,
    transfer,
  });
  if (effect.kind === 'scan') return columns('', `* ${effect.target.label}`);
  if (effect.kind === 'seek') {
    const { name, entry } = effect.bar;
    return columns(`←${name}`, entry.kind === 'Ne' ? entry.label : `* ${entry.label}`);
  }
  const { left, origin } = production;
  const steps = [
    ...(origin?.tests.length ? ['%test'] : []),
    ...(origin?.checks.length ? ['%check'] : []),
    ...(effect.pops ? ['pop'] : []),
  ];
  return columns([...steps, `→${left.name}`].join(' '), `DNt-${left.name}`);
}

/** A statement on one line. Without `bnf` its lookahead is left out. */
export function statementText(statement: Statement, bnf?: Bnf): string {
  const columns = columnsOf(statement, bnf);
  if (typeof columns === 'string') return columns;
  const { stack, lookahead, operation, transfer } = columns;
  return [stack, '|', lookahead, operation, transfer].filter(Boolean).join(' ');
}

function lookaheadStrings({ ends, branches }: Lookahead, bnf: Bnf): string[] {
  const name = (token: number): string => bnf.terminals[token]!.name;
  return [
    ...tokensIn(ends).map(name),
    ...branches.flatMap(([token, rest]) =>
      lookaheadStrings(rest, bnf).map((string) => `${name(token)} ${string}`),
    ),
  ];
}
