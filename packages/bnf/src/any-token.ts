import {
  descendants,
  describesScanner,
  error,
  resolve,
  type AnyToken,
  type Declaration,
  type Diagnostic,
  type Grammar,
  type Reference,
  type ResolvedGrammar,
} from '@ellkit/core/internal';

/** Lists the terminals that a `~` matches, as symbols at its place. */
export function anyTokenLister(written: Grammar): (item: AnyToken) => Reference[] {
  let grammar: ResolvedGrammar | undefined;
  return ({ except, label, span }) => {
    const { terminals, terminalOf } = (grammar ??= resolve(written).grammar);
    const excepted = new Set(except.map(terminalOf));
    return terminals
      .filter((terminal) => terminal.index > 0 && !terminal.never && !excepted.has(terminal))
      .map(({ declarations }) => ({ ...declarations[0]!.symbol, label, span }));
  };
}

/** A `~` that excepts every terminal would become a nonterminal without a rule. */
export function checkAnyTokens(written: Grammar): Diagnostic[] {
  const terminalsOf = anyTokenLister(written);
  return anyTokensIn(written)
    .filter((item) => terminalsOf(item).length === 0)
    .map(({ span }) =>
      error(span, 'no terminal is left for this ~ to match', { code: 'empty-any' }),
    );
}

/** A literal that stands only after `~` leaves the rules, and must not leave the scanner too. */
export function withExceptedLiterals(written: Grammar): Grammar {
  const excepted = anyTokensIn(written).flatMap(({ except }) => except);
  if (excepted.length === 0 || !describesScanner(written)) return written;
  const { terminalOf } = resolve(written).grammar;
  const own = new Set<Declaration>(written.declarations);
  const implied = excepted
    .flatMap((symbol) => (symbol.kind === 'literal' ? terminalOf(symbol)!.declarations : []))
    .filter((declaration) => !own.has(declaration));
  // In front they are in the default mode, and have the priority of an undeclared literal.
  return { ...written, declarations: [...new Set(implied), ...written.declarations] };
}

function anyTokensIn({ rules }: Grammar): AnyToken[] {
  return rules
    .flatMap(({ body }) => descendants<Reference>(body))
    .filter((part) => part.kind === 'any');
}
