// Turns the lexer rules into declarations.
import {
  DEFAULT_MODE,
  error,
  nearestName,
  type Declaration,
  type Diagnostic,
  type ModeCommand,
  type Name,
  type Pattern,
  type Span,
} from '@ellkit/core/internal';
import type { Assembly } from './assemble.js';
import { fitsLiteral } from './characters.js';
import { commandReader, type Outcome } from './commands.js';
import { ellComment } from '../comments.js';
import { findEndless } from './endless.js';
import { nameAt, type Names } from './names.js';
import { patternOf, type PatternContext } from './patterns.js';
import { elementsIn, type Literal, type Reference, type Rule } from './syntax.js';

/** Each search for a similar name reads all names, so only the first few faults get one. */
export const MOST_SUGGESTIONS = 50;

/** The literal that is all of a rule. */
function soleLiteral({ alternatives: [first, second] }: Rule): Literal | undefined {
  const [only, more] = first!.elements;
  return !second && !more && only?.kind === 'literal' ? only : undefined;
}

/** ANTLR only sees that a rule is its literal if no more follows than two commands or some code. */
function canBeAlias({ alternatives, ignoresCase }: Rule): boolean {
  const { commands, codePlaces } = alternatives[0]!;
  const calls = commands.filter(({ argument }) => argument);
  if (ignoresCase !== undefined) return false;
  if (codePlaces.length > 0) return codePlaces.join() === '1' && commands.length === 0;
  return commands.length <= 2 && calls.length <= 1;
}

export class Lexer {
  readonly ignoresCase: boolean;
  readonly rules: ReadonlyMap<string, Rule>;
  /** The tokens that some rule hands to the parser. */
  readonly produced = new Set<string>();
  /** For each literal, the rules that are nothing else. A parser rule may name those by it. */
  readonly aliases = new Map<string, Rule[]>();
  private readonly endless: ReadonlySet<Rule>;
  private readonly outcomes: ReadonlyMap<Rule, Outcome>;
  private readonly modeNames = new Map<string | undefined, string>([[undefined, DEFAULT_MODE]]);
  private readonly assembly: Assembly;
  private readonly names: Names;
  private readonly diagnostics: Diagnostic[];

  constructor(assembly: Assembly, names: Names, diagnostics: Diagnostic[]) {
    const { lexer, lexerRules, files } = assembly;
    this.assembly = assembly;
    this.names = names;
    this.diagnostics = diagnostics;
    this.ignoresCase = lexer?.ignoresCase === true;
    this.rules = new Map(lexerRules.map((rule) => [rule.name.text, rule]));
    this.endless = findEndless(lexerRules, diagnostics).all;
    const outcomeOf = commandReader(assembly, diagnostics);
    this.outcomes = new Map(lexerRules.map((rule) => [rule, outcomeOf(rule)]));
    for (const [rule, { kind, type }] of this.outcomes) {
      if (rule.isFragment || this.endless.has(rule)) continue;
      if (kind === 'token') this.produced.add(type.text);
      const text = soleLiteral(rule)?.text;
      if (text && canBeAlias(rule))
        this.aliases.set(text, [...(this.aliases.get(text) ?? []), rule]);
    }
    for (const mode of files.flatMap((file) => file.modes)) {
      if (this.modeNames.has(mode.text) || mode.text === 'DEFAULT_MODE') continue;
      this.modeNames.set(
        mode.text,
        mode.text === DEFAULT_MODE ? names.fresh(mode.text) : names.of(mode).name,
      );
    }
  }

  /** The literal by which a rule's token is declared, if it needs no pattern. */
  spellingOf(rule: Rule): Literal | undefined {
    const literal = soleLiteral(rule);
    const { kind, type } = this.outcomes.get(rule)!;
    const isOwnToken = !rule.isFragment && kind === 'token' && type.text === rule.name.text;
    const fits =
      literal && fitsLiteral(literal.text) && this.ignoresCaseIn(rule) === this.ignoresCase;
    return isOwnToken && fits && this.aliases.get(literal.text)?.includes(rule)
      ? literal
      : undefined;
  }

  /** Mode by mode, each in the order of priority. */
  declarations(): Declaration[] {
    const { lexerRules, files } = this.assembly;
    const parts = new Set(
      lexerRules
        .flatMap(({ alternatives }) => elementsIn(alternatives))
        .flatMap((element) => (element.kind === 'reference' && this.rules.get(element.text)) || [])
        .filter((rule) => !this.isWrittenInPlace(rule)),
    );
    const modes = files.flatMap((file) => file.modes);
    return [...this.modeNames].flatMap(([mode, name]): Declaration[] => {
      const own = lexerRules
        .filter((rule) => rule.mode === mode && !this.endless.has(rule))
        .flatMap((rule) => this.declare(rule, parts.has(rule)));
      const openings = modes.filter(({ text }) => text === mode);
      if (!openings[0]) return own;
      const { span } = openings[0];
      const heading = openings.flatMap((each) => each.heading);
      return [{ kind: 'mode', names: [nameAt(name, span)], span, heading }, ...own];
    });
  }

  private patternFor(rule: Rule): Pattern {
    return patternOf(rule, {
      diagnostics: this.diagnostics,
      ignoresCase: this.ignoresCaseIn(rule),
      expand: (reference) => this.expand(reference),
    });
  }

  private declare(rule: Rule, isPart: boolean): Declaration[] {
    const { span, heading, alternatives } = rule;
    const name = this.names.of(rule.name);
    const comments = [
      ...alternatives.flatMap((each) => each.comments),
      ...elementsIn(alternatives).flatMap((each) => [
        ...(each.kind === 'block' ? each.alternatives.flatMap((inner) => inner.comments) : []),
        ...each.comments,
      ]),
      ...rule.comments,
    ];
    const pattern = this.patternFor(rule);
    const part: Declaration = { kind: 'define', name, pattern, span, heading, comments };
    if (rule.isFragment) return [part];
    if (!isPart) return [this.matcher(rule, name, pattern, heading, comments)];
    return [part, this.matcher(rule, name, { body: `(?&${name.name})`, flags: '', span }, [], [])];
  }

  private matcher(
    rule: Rule,
    own: Name,
    pattern: Pattern,
    heading: readonly string[],
    written: readonly string[],
  ): Declaration {
    const { kind, type, changes } = this.outcomes.get(rule)!;
    const commands = changes.map(({ kind, mode, span }): ModeCommand =>
      kind === 'pop' ? { kind, span } : { kind, mode: this.modeAt(mode, span), span },
    );
    const symbol = this.names.of(type);
    const keepsName = (kind === 'token' || kind === 'hidden') && symbol.name === own.name;
    const common = {
      span: rule.span,
      heading,
      comments: keepsName ? written : [ellComment(rule.name.text), ...written],
      commands: commands.length > 0 ? commands : undefined,
    };
    if (kind === 'hidden') return { kind: 'skip', name: symbol, pattern, ...common };
    if (kind !== 'token') return { kind, pattern, ...common };
    const literal = this.spellingOf(rule);
    if (!literal) return { kind, symbol, pattern, ...common };
    return {
      kind,
      symbol,
      spelling: { kind: 'literal', text: literal.text, span: literal.span },
      ...common,
    };
  }

  private modeAt(mode: string | undefined, span: Span): Name {
    return nameAt(this.modeNames.get(mode) ?? DEFAULT_MODE, span);
  }

  private ignoresCaseIn(rule: Rule): boolean {
    return rule.ignoresCase ?? this.ignoresCase;
  }

  /** A token that is a literal needs no `%define`. */
  private isWrittenInPlace(rule: Rule): boolean {
    return !rule.isFragment && soleLiteral(rule) !== undefined;
  }

  private expand(reference: Reference): ReturnType<PatternContext['expand']> {
    const { text, span } = reference;
    const rule = this.rules.get(text);
    if (rule && this.endless.has(rule)) return undefined;
    if (rule && this.isWrittenInPlace(rule))
      return { literal: soleLiteral(rule)!, ignoresCase: this.ignoresCaseIn(rule) };
    if (!rule) {
      const meant =
        this.diagnostics.length < MOST_SUGGESTIONS && nearestName(text, [...this.rules.keys()]);
      const hint = meant ? `did you mean ${meant}?` : 'a lexer rule can use only lexer rules';
      this.diagnostics.push(
        error(span, `there is no lexer rule ${text}`, { code: 'undeclared-symbol', hint }),
      );
    }
    return this.names.of(reference).name;
  }
}
