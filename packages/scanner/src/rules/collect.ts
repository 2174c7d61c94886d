import {
  error,
  hasFlag,
  quoteLiteral,
  type Declaration,
  type Diagnostic,
  type ModeCommand,
  type Pattern,
  type ResolvedGrammar,
  type Span,
  type Terminal,
  type TokenDeclaration,
} from '@ellkit/core/internal';
import { isRegular } from '../automaton/nfa.js';
import { SCANNER_LIMITS } from '../limits.js';
import { single } from '../patterns/char-set.js';
import { readParts, type NamedParts } from '../patterns/parts.js';
import { readPattern } from '../patterns/read-pattern.js';
import {
  fromPhrase,
  isOptional,
  measure,
  shortestPhrase,
  toPhrase,
  type Phrase,
} from '../patterns/regular.js';
import { anyCaseOf } from '../patterns/unicode.js';
import { checkDistinct, checkLiteralText, definitionsOf } from './checks.js';
import { commandsFor } from './modes.js';
import type { Action, Command, Meaning, Rule } from './rule.js';

/** A rule that has no rank yet. */
interface Draft extends Omit<Rule, 'rank' | 'action' | 'followsAntlr' | 'isOutsize'> {
  readonly meaning: Meaning;
}

/** The rules of a grammar's scanner, in order of priority. `outsize` has ranks. */
export function collectRules(
  grammar: ResolvedGrammar,
  diagnostics: Diagnostic[],
  outsize: readonly number[] = [],
): Rule[] {
  if (!checkLiteralText(grammar, diagnostics)) return [];
  const drafts = new RuleReader(grammar, diagnostics).read();
  const group = ({ meaning, literal }: Draft): number =>
    meaning.kind === 'comment' ? 0 : literal === undefined ? 2 : 1;
  const isOrdered = hasFlag(grammar.written, 'ordered');
  if (!isOrdered) drafts.sort((a, b) => group(a) - group(b));
  const marked = drafts.map((draft, rank) => ({
    ...draft,
    followsAntlr: isOrdered,
    isOutsize: outsize.includes(rank),
  }));
  const rules = ranked(marked, true);
  checkDistinct(rules, isOrdered, diagnostics);
  // A rule outside the automaton settles ties by the numbers of actions, so none may be shared.
  return rules.every(isRegular) ? rules : ranked(marked, false);
}

/** Rules that mean the same may share an action, which lets their states be merged. */
function ranked(
  drafts: readonly (Draft & Pick<Rule, 'followsAntlr' | 'isOutsize'>)[],
  share: boolean,
): Rule[] {
  const actions = new Map<string, Action>();
  return drafts.map(({ meaning, ...rest }, rank) => {
    const { kind, name, commands } = meaning;
    const token = kind === 'token' && [meaning.terminal.index, meaning.contextual];
    const key = JSON.stringify(share && kind !== 'comment' ? [kind, name, commands, token] : rank);
    if (!actions.has(key)) actions.set(key, { ...meaning, number: actions.size + 1 });
    return { ...rest, rank, action: actions.get(key)! };
  });
}

class RuleReader {
  private readonly grammar: ResolvedGrammar;
  private readonly diagnostics: Diagnostic[];
  private readonly parts: NamedParts;
  private readonly ignoreCase: boolean;
  private readonly isOrdered: boolean;
  private readonly modeNumbers: ReadonlyMap<string, number>;
  private readonly drafts: Draft[] = [];
  private room: number = SCANNER_LIMITS.size;

  constructor(grammar: ResolvedGrammar, diagnostics: Diagnostic[]) {
    this.grammar = grammar;
    this.diagnostics = diagnostics;
    this.parts = readParts(definitionsOf(grammar, diagnostics), diagnostics);
    this.ignoreCase = hasFlag(grammar.written, 'ignorecase');
    this.isOrdered = hasFlag(grammar.written, 'ordered');
    this.modeNumbers = new Map(grammar.modes.map((name, number) => [name, number]));
  }

  /** The literals that only rules have come first, then all else as it is declared. */
  read(): Draft[] {
    const { terminals, written } = this.grammar;
    const owners = new Map<Declaration, Terminal>(
      terminals.flatMap((terminal) =>
        terminal.declarations.map((each) => [each, terminal] as const),
      ),
    );
    const declared = new Set(written.declarations);
    const implied = [...owners.keys()].filter((each) => !declared.has(each));
    for (const declaration of [...implied, ...declared]) {
      const terminal = owners.get(declaration);
      if (declaration.kind !== 'token') this.readSkipped(declaration);
      else if (terminal && !terminal.layout && !terminal.never)
        this.readToken(declaration, terminal);
    }
    return this.drafts;
  }

  private readToken(declaration: TokenDeclaration, terminal: Terminal): void {
    const { symbol, contextual = false, span } = declaration;
    const commands = this.commands(declaration);
    const meaning: Meaning = {
      kind: 'token',
      terminal,
      contextual,
      commands,
      display: terminal.display,
    };
    // A name that is declared again, with no text of its own, keeps the text that it has.
    const own = symbol.kind === 'literal' ? symbol.text : declaration.spelling?.text;
    const spelling = own ?? (declaration.pattern ? undefined : terminal.spelling);
    const pattern = declaration.pattern ?? (own === undefined ? terminal.pattern : undefined);
    const place = terminal.declarations[0] === declaration ? terminal.span : span;
    if (spelling) this.addLiteral(spelling, place, meaning, declaration);
    else if (spelling === '') {
      const hint = 'leave it out; for a part that may be missing, write [ ] around it';
      this.refuse(place, 'an empty literal cannot be scanned', 'empty-literal', hint);
    } else if (!pattern && terminal.declarations[0] === declaration) {
      const { name } = terminal;
      const hint = `after TOKEN, write  ${name} /pattern/  or  ${name} = , 'spelling'`;
      this.refuse(place, `${name} has neither a pattern nor a spelling`, 'missing-pattern', hint);
    }
    if (pattern)
      this.addPattern(pattern, `the pattern of ${terminal.display}`, meaning, declaration);
  }

  private readSkipped(declaration: Declaration): void {
    const { kind } = declaration;
    if (kind === 'skip' || kind === 'more' || kind === 'join') {
      const name = kind === 'skip' ? declaration.name?.name : undefined;
      const commands = kind === 'join' ? [] : this.commands(declaration);
      const meaning = { kind, name, commands, display: name ?? `%${kind}` };
      this.addPattern(declaration.pattern, `the %${kind} pattern`, meaning, declaration);
    } else if (kind === 'comment' || kind === 'nested') {
      const { open, close, name } = declaration;
      for (const { span } of [open, close].filter(({ text }) => text === '')) {
        const hint = 'for a comment that ends with its line, write %skip /#.*/';
        this.refuse(span, 'a comment bracket cannot be empty', 'empty-comment-bracket', hint);
      }
      const meaning: Meaning = {
        kind: 'comment',
        name: name?.name,
        commands: [],
        display: `${open.text} ${close.text}`,
        close: this.phraseOf(close.text),
        open: kind === 'nested' ? this.phraseOf(open.text) : undefined,
      };
      if (open.text !== '') this.addLiteral(open.text, open.span, meaning, declaration);
    }
  }

  private addLiteral(
    literal: string,
    span: Span,
    meaning: Meaning,
    declaration: Declaration,
  ): void {
    const phrase = this.phraseOf(literal);
    const [display, modes] = [quoteLiteral(literal), this.modesOf(declaration)];
    this.drafts.push({ meaning, body: fromPhrase(phrase), phrase, literal, modes, span, display });
  }

  private addPattern(
    pattern: Pattern,
    display: string,
    meaning: Meaning,
    declaration: Declaration,
  ): void {
    const { span } = pattern;
    const body = readPattern(pattern, this.parts, this.diagnostics);
    if (!body) return;
    const refuse = (fault: string, hint: string): void =>
      this.refuse(span, `${display} ${fault}`, 'unusable-pattern', hint);
    if (measure(body).size > this.room) {
      return refuse(
        `is too large: written out, the patterns have more than ${SCANNER_LIMITS.size} parts`,
        'write + or * in place of large counts, and check the length in an action',
      );
    }
    this.room -= measure(body).size;
    const shortest = shortestPhrase(body);
    const mayBeEmpty = this.isOrdered || (meaning.commands.length > 0 && isOptional(body));
    if (!shortest) refuse('matches no text', 'the class [] is empty; for any character, write [^]');
    else if (shortest.length === 0 && !mayBeEmpty) {
      refuse(
        'matches the empty string',
        'make it take at least one character, as with + in place of *',
      );
    } else {
      const phrase = shortest.length > 0 ? toPhrase(body) : undefined;
      this.drafts.push({ meaning, body, phrase, modes: this.modesOf(declaration), span, display });
    }
  }

  private commands({ commands = [] }: { readonly commands?: readonly ModeCommand[] }): Command[] {
    return commandsFor(commands, this.modeNumbers, this.diagnostics);
  }

  private modesOf(declaration: Declaration): number[] {
    return this.grammar.modesOf(declaration).map((name) => this.modeNumbers.get(name)!);
  }

  private phraseOf(text: string): Phrase {
    const setOf = this.ignoreCase ? anyCaseOf : single;
    return Array.from(text, (character) => setOf(character.codePointAt(0)!));
  }

  private refuse(span: Span, message: string, code: string, hint: string): void {
    this.diagnostics.push(error(span, message, { code, hint }));
  }
}
