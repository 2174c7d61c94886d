import type { ResolvedGrammar, Terminal } from '@ellkit/core/internal';
import { nameForSpelling } from '../names.js';

const RESERVED =
  `catch channels finally fragment grammar import lexer locals mode options parser private
  protected public returns throws tokens rule parserRule EOF SKIP MORE HIDDEN DEFAULT_MODE
  DEFAULT_TOKEN_CHANNEL MAX_CHAR_VALUE MIN_CHAR_VALUE`.split(/\s+/);

/** ANTLR tells rules from tokens by their first letter, which is small for a rule. */
export class AntlrNames {
  private readonly taken = new Set(RESERVED);
  private readonly lastNumbers = new Map<string, number>();
  private readonly rules = new Map<string, string>();
  private readonly tokens = new Map<Terminal, string>();

  constructor({ nonterminals, terminals }: ResolvedGrammar) {
    // Names that are right as they stand choose first, and so stay.
    const firstFitting =
      (fit: RegExp) =>
      (a: { name?: string }, b: { name?: string }): number =>
        Number(fit.test(b.name ?? '')) - Number(fit.test(a.name ?? ''));
    for (const { name } of nonterminals.toSorted(firstFitting(/^[a-z]/))) {
      const small = name.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase());
      this.rules.set(name, this.claim(small.replace(/^(?![a-z])/, 'r')));
    }
    for (const terminal of terminals.slice(1).sort(firstFitting(/^[A-Z]/))) {
      this.tokens.set(terminal, this.lexical(terminal.name ?? nameForSpelling(terminal.spelling!)));
    }
  }

  rule(name: string): string {
    return this.rules.get(name)!;
  }

  token(terminal: Terminal): string {
    return this.tokens.get(terminal)!;
  }

  /** A new name for a rule of the lexer, or for a mode. */
  lexical(wish: string): string {
    return this.claim(/^[A-Z]/.test(wish) ? wish : wish.toUpperCase().replace(/^(?![A-Z])/, 'T'));
  }

  private claim(wish: string): string {
    let name = wish;
    let number = this.lastNumbers.get(wish) ?? 0;
    while (this.taken.has(name)) name = `${wish}_${++number}`;
    this.lastNumbers.set(wish, number);
    this.taken.add(name);
    return name;
  }
}
