import { error, note, type Diagnostic } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../limits.js';
import type { Span } from '../text/source.js';
import type { Reference } from './expression.js';
import { describesScanner, hasFlag, type Grammar } from './grammar.js';
import type { Modes } from './modes.js';
import { displayReference } from './quote.js';
import type { Terminal } from './resolved.js';
import { claimSymbols, impliedClaim, type Claim } from './terminal-claims.js';

export interface TerminalTable {
  readonly terminals: readonly Terminal[];
  /** Keyed by `displayReference`. */
  readonly bySymbol: ReadonlyMap<string, Terminal>;
  /** The used symbols that no declaration covers. They are in the table too. */
  readonly undeclared: ReadonlySet<string>;
}

type Draft = { -readonly [Key in keyof Terminal]: Terminal[Key] };

const LAYOUT_WORDS = { newline: 'end of line', indent: 'indented block', dedent: 'end of block' };

/** Numbers the declared terminals, then those of `used` that are not declared. */
export function tabulateTerminals(
  grammar: Grammar,
  modes: Modes,
  used: readonly Reference[],
  diagnostics: Diagnostic[],
): TerminalTable {
  const claims = claimSymbols(grammar, modes, diagnostics);
  const undeclared = new Set<string>();
  for (const symbol of used) {
    const key = displayReference(symbol);
    if (claims.has(key)) continue;
    claims.set(key, impliedClaim(symbol));
    undeclared.add(key);
  }

  const codes = assignCodes([...new Set(claims.values())], diagnostics);
  const byClaim = new Map(
    [...codes]
      .sort(([, a], [, b]) => a - b)
      .map(([claim, code], rank) => [claim, terminalFor(claim, rank + 1, code)]),
  );
  const bySymbol = new Map([...claims].map(([key, claim]) => [key, byClaim.get(claim)!]));
  const generated = describesScanner(grammar);
  const isOfCharacters = hasFlag(grammar, 'characters');
  for (const terminal of byClaim.values()) {
    terminal.soft = softKeywords(terminal, bySymbol);
    // Two modes may give one spelling to two terminals, and trees must tell them apart.
    if (generated && bySymbol.get(terminal.display) !== terminal) {
      terminal.display = displayReference(terminal.declarations[0]!.symbol);
    }
    // The name of a class of characters says less than its pattern.
    if (isOfCharacters && !terminal.spelling)
      terminal.display = terminal.pattern?.body ?? terminal.display;
  }

  const { source } = grammar;
  const span: Span = { source, start: source.text.length, end: source.text.length };
  const end: Terminal = { index: 0, code: 0, display: '<EOF>', declarations: [], span };
  const terminals = [end, ...byClaim.values()];
  const excess = terminals[LIMITS.terminals + 1];
  if (excess) {
    const message = `more than ${LIMITS.terminals} terminals, the limit`;
    diagnostics.push(error(excess.span, message, { code: 'too-many-terminals' }));
  }
  return { terminals, bySymbol, undeclared };
}

function assignCodes(claims: readonly Claim[], diagnostics: Diagnostic[]): Map<Claim, number> {
  const holders = new Map<number, Claim>();
  const codes = new Map<Claim, number>();
  const hint = 'choose another code, or leave it out to get the lowest free one';
  for (const claim of claims) {
    for (const { value, span } of claim.declarations.flatMap(({ code }) => code ?? [])) {
      const holder = holders.get(value);
      if (holder === claim) continue;
      if (codes.has(claim)) {
        const message = `this terminal has the code ${codes.get(claim)} already`;
        diagnostics.push(
          error(span, message, { code: 'conflicting-token-codes', hint: 'give it once' }),
        );
      } else if (value === 0) {
        const message = 'the code 0 is reserved for the end of input';
        diagnostics.push(error(span, message, { code: 'reserved-token-code', hint }));
      } else if (value > LIMITS.tokenCode) {
        const message = `a token code is at most ${LIMITS.tokenCode}`;
        diagnostics.push(error(span, message, { code: 'token-code-too-large', hint }));
      } else if (holder) {
        const other = holder.declarations[0]!;
        const notes = [note(other.span, `${displayReference(other.symbol)} has it already`)];
        const message = `the code ${value} is used twice`;
        diagnostics.push(error(span, message, { code: 'duplicate-token-code', notes, hint }));
      } else {
        holders.set(value, claim);
        codes.set(claim, value);
      }
    }
  }
  let free = 1;
  for (const claim of claims) {
    if (codes.has(claim)) continue;
    while (holders.has(free)) free++;
    codes.set(claim, free++);
  }
  return codes;
}

function terminalFor({ declarations, layout }: Claim, index: number, code: number): Draft {
  const { symbol } = declarations[0]!;
  const spelling = declarations.find((each) => each.spelling)?.spelling;
  return {
    index,
    code,
    display: displayReference(spelling ?? symbol),
    name: symbol.kind === 'name' ? symbol.name : undefined,
    spelling: symbol.kind === 'literal' ? symbol.text : spelling?.text,
    pattern: declarations.find((each) => each.pattern)?.pattern,
    declarations,
    alias: declarations.find((each) => each.alias)?.alias?.text ?? (layout && LAYOUT_WORDS[layout]),
    contextual: declarations.some((each) => each.contextual) || undefined,
    never: declarations.some((each) => each.never) || undefined,
    layout,
    span: symbol.span,
  };
}

function softKeywords(owner: Terminal, bySymbol: ReadonlyMap<string, Terminal>): Terminal['soft'] {
  const clauses = owner.declarations.flatMap(({ soft }) => soft ?? []);
  if (clauses.length === 0) return undefined;
  if (clauses.some(({ keywords }) => !keywords)) return 'all';
  const keywords = clauses
    .flatMap((clause) => clause.keywords!)
    .flatMap((keyword) => bySymbol.get(displayReference(keyword)) ?? []);
  return [...new Set(keywords)].filter((keyword) => keyword !== owner);
}
