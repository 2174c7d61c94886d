import {
  cString,
  type Grammar,
  type Reference,
  type ResolvedGrammar,
  type Terminal,
} from '@ellkit/core/internal';
import { nameForSpelling, NameSupply } from '../names.js';

const BISON_WORDS = /^(?:error|YY(?:EOF|UNDEF|EMPTY|ACCEPT|error))$/;
/** A token becomes a constant of C, which must not clash with C, Bison's parser or flex's scanner. */
const C_WORDS = new RegExp(
  `^(?:yy.*|YY.*|_[A-Z_].*|${`auto bool break case char const continue default do double else enum extern
  false float for goto if inline int long register restrict return short signed sizeof static struct
  switch true typedef union unsigned void volatile while asm typeof alignas alignof constexpr nullptr
  static_assert thread_local main malloc free size_t EOF NULL FILE BEGIN ECHO INITIAL REJECT input unput`
    .split(/\s+/)
    .join('|')})$`,
);

export interface BisonToken {
  /** An identifier, or a character in quotes. */
  readonly name: string;
  /** Only a code that the grammar states. Bison chooses the others. */
  readonly code?: number;
  readonly alias?: string;
}

/** How Bison is to call the symbols of a grammar. */
export class BisonSymbols {
  private readonly grammar: ResolvedGrammar;
  private readonly supply: NameSupply;
  private readonly ruleNames: ReadonlySet<string>;
  private readonly renamed = new Map<string, string>();
  private readonly tokens = new Map<Terminal, BisonToken>();

  constructor(original: ResolvedGrammar, flat: Grammar) {
    this.grammar = original;
    this.supply = new NameSupply(flat);
    this.ruleNames = new Set(flat.rules.map(({ name }) => name.name));
    const stated = new Set(
      flat.declarations.flatMap((token) => (token.kind === 'token' && token.code?.value) || []),
    );
    for (const terminal of original.terminals.slice(1)) {
      this.tokens.set(terminal, this.describe(terminal, stated));
    }
  }

  token(terminal: Terminal): BisonToken {
    return this.tokens.get(terminal)!;
  }

  /** A symbol as it is written in a rule or after `%left`. */
  reference(symbol: Reference): string {
    if (symbol.kind === 'name') return this.identifier(symbol.name);
    const terminal = this.grammar.terminalOf(symbol);
    const token = terminal && this.token(terminal);
    return token ? (token.alias ?? token.name) : cString(symbol.text.replaceAll('\0', '\\0'));
  }

  private describe(terminal: Terminal, statedCodes: ReadonlySet<number>): BisonToken {
    const { name, spelling = '', span } = terminal;
    const code = statedCodes.has(terminal.code) ? terminal.code : undefined;
    const ownsSpelling =
      this.grammar.terminalOf({ kind: 'literal', text: spelling, span }) === terminal;
    // A character's code is the character, so that must be free and no other may be asked for.
    const isCharacter =
      name === undefined &&
      ownsSpelling &&
      /^[ -~]$/.test(spelling) &&
      (code === undefined
        ? !statedCodes.has(spelling.charCodeAt(0))
        : code === spelling.charCodeAt(0));
    if (isCharacter) return { name: `'${spelling.replace(/['\\]/, '\\$&')}'` };
    return {
      name:
        name === undefined ? this.supply.like(nameForSpelling(spelling)) : this.identifier(name),
      code,
      alias: ownsSpelling && !spelling.includes('\0') ? cString(spelling) : undefined,
    };
  }

  private identifier(name: string): string {
    const isRule = this.ruleNames.has(name);
    const startsBadly = /^\d/.test(name);
    if (!startsBadly && !BISON_WORDS.test(name) && (isRule || !C_WORDS.test(name))) return name;
    if (!this.renamed.has(name)) {
      const other = startsBadly ? this.supply.like(`_${name}`) : this.supply.numbered(name);
      this.renamed.set(name, other);
    }
    return this.renamed.get(name)!;
  }
}
