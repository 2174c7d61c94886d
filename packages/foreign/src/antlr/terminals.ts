import {
  displayReference,
  error,
  nearestName,
  note,
  referencesIn,
  warning,
  type Diagnostic,
  type Reference,
  type Rule,
  type TokenDeclaration,
} from '@ellkit/core/internal';
import type { Assembly } from './assemble.js';
import { fitsLiteral, member, printClass, withBothCases } from './characters.js';
import { MOST_SUGGESTIONS, type Lexer } from './lexer.js';
import { nameAt, type Names } from './names.js';
import type { Word } from './syntax.js';

const CHARACTER_NAMES: Readonly<Record<string, string>> = {
  '\n': 'LF',
  '\r': 'CR',
  '\t': 'TAB',
  ' ': 'SPACE',
  '\\': 'BACKSLASH',
  '"': 'QUOTE',
  "'": 'APOSTROPHE',
};

/** Finds the terminals that parser rules mean, and declares those that no lexer rule makes. */
export class Terminals {
  /** By text. They beat all lexer rules. */
  private readonly literals = new Map<string, TokenDeclaration>();
  /** By name. */
  private readonly unmade = new Map<string, TokenDeclaration>();
  private readonly declared: ReadonlySet<string>;
  private readonly assembly: Assembly;
  private readonly lexer: Lexer;
  private readonly names: Names;
  private readonly diagnostics: Diagnostic[];

  constructor(assembly: Assembly, lexer: Lexer, names: Names, diagnostics: Diagnostic[]) {
    this.assembly = assembly;
    this.lexer = lexer;
    this.names = names;
    this.diagnostics = diagnostics;
    this.declared = new Set(assembly.files.flatMap(({ tokens }) => tokens.map(({ text }) => text)));
  }

  named(word: Word): Reference {
    const symbol = this.names.of(word);
    const { text, span } = word;
    if (this.lexer.produced.has(text) || this.unmade.has(text)) return symbol;
    // Without a lexer grammar the scanner is the user's.
    const never = this.assembly.lexer ? true : undefined;
    this.unmade.set(text, { kind: 'token', symbol, never, span });
    const rule = this.lexer.rules.get(text);
    if (!never || this.declared.has(text) || rule?.isFragment === false) return symbol;
    const meant =
      this.diagnostics.length < MOST_SUGGESTIONS && nearestName(text, [...this.lexer.produced]);
    const hint = rule
      ? 'a fragment is only a part of other lexer rules'
      : meant
        ? `did you mean ${meant}?`
        : 'give it a lexer rule, or list it in  tokens { }';
    const message = `no lexer rule makes ${text}, so it never matches`;
    this.diagnostics.push(warning(span, message, { code: 'implicit-token', hint }));
    return symbol;
  }

  literal({ text, span }: Word): Reference {
    const written: Reference = { kind: 'literal', text, span };
    const [rule, ...others] = this.lexer.aliases.get(text) ?? [];
    const rival = others.find(({ mode }) => mode !== rule!.mode);
    if (rival) {
      const notes = [rule!, rival].map(({ name }) => note(name.span, `it can be ${name.text}`));
      const details = { code: 'ambiguous-literal', notes, hint: "write the token's name" };
      this.diagnostics.push(error(span, 'two lexer rules are this literal', details));
    }
    if (rule) return this.lexer.spellingOf(rule) ? written : this.named({ ...rule.name, span });
    const { lexer, main } = this.assembly;
    if (lexer && lexer !== main) {
      const hint = 'add a lexer rule that is just this literal';
      this.diagnostics.push(
        error(span, 'the lexer has no such token', { code: 'undeclared-symbol', hint }),
      );
      return written;
    }
    if (!this.literals.has(text)) this.literals.set(text, this.declareLiteral(written));
    return { ...this.literals.get(text)!.symbol, span };
  }

  /** The declarations that go before the lexer's. A generated scanner finds the literals in `rules`. */
  leading(rules: readonly Rule[]): TokenDeclaration[] {
    const used = new Set(rules.flatMap(({ body }) => referencesIn(body)).map(displayReference));
    const isImplied = ({ symbol }: TokenDeclaration): boolean =>
      this.assembly.lexer !== undefined &&
      symbol.kind === 'literal' &&
      used.has(displayReference(symbol));
    return [...this.literals.values(), ...this.unmade.values()].filter((each) => !isImplied(each));
  }

  /** What fits no literal, as a line end does not, gets a name and a pattern. */
  private declareLiteral(symbol: Reference & { kind: 'literal' }): TokenDeclaration {
    const { text, span } = symbol;
    if (fitsLiteral(text)) return { kind: 'token', symbol, span };
    const words = text
      .match(/[a-z]+|[^]/giu)!
      .map((part) =>
        /^[a-z]/i.test(part)
          ? part
          : (CHARACTER_NAMES[part] ?? `U${part.codePointAt(0)!.toString(16)}`),
      );
    const name = nameAt(this.names.fresh(words.join('_').toUpperCase()), span);
    const body = [...text]
      .map((character) => [member(character.codePointAt(0)!)])
      .map((members) => printClass(this.lexer.ignoresCase ? withBothCases(members) : members))
      .join('');
    return {
      kind: 'token',
      symbol: name,
      pattern: this.assembly.lexer && { body, flags: '', span },
      span,
    };
  }
}
