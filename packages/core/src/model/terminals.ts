import { error, note, type Diagnostic } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../limits.js';
import type { Span } from '../text/source.js';
import type { Reference } from './expression.js';
import { describesScanner, type Grammar, type TokenDeclaration } from './grammar.js';
import { displayReference } from './quote.js';
import type { Terminal } from './resolved.js';

export interface TerminalTable {
  readonly terminals: readonly Terminal[];
  /** Keyed by `displayReference`. */
  readonly bySymbol: ReadonlyMap<string, Terminal>;
  /** The used symbols that no declaration covers. They are in the table too. */
  readonly undeclared: ReadonlySet<string>;
}

/** Numbers the declared terminals, then those of `used` that are not declared. */
export function tabulateTerminals(
  grammar: Grammar,
  used: readonly Reference[],
  diagnostics: Diagnostic[],
): TerminalTable {
  const owners = claimSymbols(grammar, diagnostics);
  const undeclared = new Set<string>();
  for (const symbol of used) {
    const key = displayReference(symbol);
    if (owners.has(key)) continue;
    owners.set(key, { kind: 'token', symbol, span: symbol.span });
    undeclared.add(key);
  }

  const codes = assignCodes([...new Set(owners.values())], diagnostics);
  const byDeclaration = new Map(
    [...codes]
      .sort(([, a], [, b]) => a - b)
      .map(([declaration, code], rank) => [declaration, terminalFor(declaration, rank + 1, code)]),
  );
  const { source } = grammar;
  const end: Span = { source, start: source.text.length, end: source.text.length };
  const terminals = [{ index: 0, code: 0, display: '<EOF>', span: end }, ...byDeclaration.values()];
  const excess = terminals[LIMITS.terminals + 1];
  if (excess) {
    diagnostics.push(
      error(excess.span, `more than ${LIMITS.terminals} terminals, the limit`, {
        code: 'too-many-terminals',
      }),
    );
  }
  const bySymbol = new Map([...owners].map(([key, owner]) => [key, byDeclaration.get(owner)!]));
  return { terminals, bySymbol, undeclared };
}

function claimSymbols(grammar: Grammar, diagnostics: Diagnostic[]): Map<string, TokenDeclaration> {
  const owners = new Map<string, TokenDeclaration>();
  const claim = (symbol: Reference, declaration: TokenDeclaration, exclusive: boolean): void => {
    const key = displayReference(symbol);
    const owner = owners.get(key);
    if (!owner) owners.set(key, declaration);
    else if (exclusive) {
      const notes = [note(owner.span, 'the other declaration')];
      diagnostics.push(
        error(symbol.span, `${key} is declared twice`, {
          code: 'duplicate-symbol',
          notes,
          hint: 'remove one of the two',
        }),
      );
    }
  };
  const tokens = grammar.declarations.filter((declaration) => declaration.kind === 'token');
  for (const token of tokens) claim(token.symbol, token, true);
  // With the user's scanner a spelling is only for messages, so two terminals may share one.
  const generated = describesScanner(grammar);
  for (const token of tokens) {
    if (token.spelling && token.symbol.kind === 'name') claim(token.spelling, token, generated);
  }
  return owners;
}

function assignCodes(
  declarations: readonly TokenDeclaration[],
  diagnostics: Diagnostic[],
): Map<TokenDeclaration, number> {
  const holders = new Map<number, TokenDeclaration>();
  const codes = new Map<TokenDeclaration, number>();
  for (const declaration of declarations) {
    if (!declaration.code) continue;
    const { value, span } = declaration.code;
    const holder = holders.get(value);
    const hint = 'choose another code, or leave it out to get the lowest free one';
    if (value === 0) {
      diagnostics.push(
        error(span, 'the code 0 is reserved for the end of input', {
          code: 'reserved-token-code',
          hint,
        }),
      );
    } else if (value > LIMITS.tokenCode) {
      diagnostics.push(
        error(span, `a token code is at most ${LIMITS.tokenCode}`, {
          code: 'token-code-too-large',
          hint,
        }),
      );
    } else if (holder) {
      const notes = [note(holder.span, `${displayReference(holder.symbol)} has it already`)];
      diagnostics.push(
        error(span, `the code ${value} is used twice`, {
          code: 'duplicate-token-code',
          notes,
          hint,
        }),
      );
    } else {
      holders.set(value, declaration);
      codes.set(declaration, value);
    }
  }
  let free = 1;
  for (const declaration of declarations) {
    if (codes.has(declaration)) continue;
    while (holders.has(free)) free++;
    codes.set(declaration, free++);
  }
  return codes;
}

function terminalFor(declaration: TokenDeclaration, index: number, code: number): Terminal {
  const { symbol, spelling, pattern } = declaration;
  return {
    index,
    code,
    display: displayReference(spelling ?? symbol),
    name: symbol.kind === 'name' ? symbol.name : undefined,
    spelling: symbol.kind === 'literal' ? symbol.text : spelling?.text,
    pattern,
    span: symbol.span,
  };
}
