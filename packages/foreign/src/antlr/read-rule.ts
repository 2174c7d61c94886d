import { LIMITS, warning, type Diagnostic, type Span } from '@ellkit/core/internal';
import { ellComment } from '../comments.js';
import { literalText } from './escapes.js';
import {
  isTokenName,
  type Alternative,
  type Atom,
  type Command,
  type Element,
  type Literal,
  type Rule,
  type TargetCode,
  type Word,
} from './syntax.js';
import { SyntaxFault, type Tokens } from './tokens.js';

export interface Setting {
  readonly name: Word;
  readonly value: Word;
}

const ELEMENT_STARTS = ['name', 'literal', '(', '~', '.', '[', '{'];
const MODIFIERS = ['fragment', 'public', 'private', 'protected'];

/** Reads rules, and the parts that a rule has in common with a file's head. */
export class RuleReader {
  readonly code: TargetCode[] = [];
  private readonly tokens: Tokens;
  private readonly diagnostics: Diagnostic[];
  private inLexer = false;
  private depth = 0;

  constructor(tokens: Tokens, diagnostics: Diagnostic[]) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  rule(mode: string | undefined): Rule {
    const { tokens } = this;
    const heading = tokens.comments();
    const first = tokens.next.span;
    let isFragment = false;
    while (MODIFIERS.some((word) => tokens.atWord(word)) && !tokens.nameIsBefore(':'))
      isFragment = tokens.take().text === 'fragment' || isFragment;
    const name = tokens.expect('name', 'a rule');
    this.inLexer = isTokenName(name.text);
    if (isFragment && !this.inLexer)
      throw new SyntaxFault(name.span, "a fragment's name starts with a capital letter");
    const ignoresCase = this.ruleHead();
    const beforeColon = tokens.comments();
    tokens.expect(':', `':' after ${name.text}`);
    const alternatives = this.alternatives();
    tokens.expect(';', `';' at the end of ${name.text}`);
    const span = tokens.spanFrom(first);
    while (!this.inLexer && (this.atClause('catch', '[') || this.atClause('finally', '{'))) {
      const start = tokens.take().span;
      if (tokens.at('[')) tokens.takeCode();
      this.action(start);
    }
    const comments = tokens.commentsBeside();
    const above = [...heading, ...beforeColon];
    return { name, span, isFragment, ignoresCase, mode, alternatives, heading: above, comments };
  }

  atClause(word: string, bracket: string): boolean {
    return this.tokens.atWord(word) && this.tokens.nameIsBefore(bracket);
  }

  /** `options { name = value; … }`. */
  options(): Setting[] {
    const { tokens } = this;
    tokens.take();
    tokens.take();
    const settings: Setting[] = [];
    while (!tokens.accept('}')) {
      const name = tokens.expect('name', "an option or '}'");
      tokens.expect('=');
      settings.push({ name, value: this.value() });
      tokens.expect(';');
    }
    return settings;
  }

  /** The value of `caseInsensitive`. */
  truthOf({ text, span }: Word): boolean {
    if (text === 'true' || text === 'false') return text === 'true';
    throw new SyntaxFault(span, 'caseInsensitive is true or false');
  }

  ignore({ name, value }: Setting): void {
    const details = { code: 'ignored-option', hint: 'remove it' };
    this.diagnostics.push(
      warning(name.span, `the option ${name.text} has no effect here`, details),
    );
    this.tokens.keep(ellComment(`${name.text} = ${value.text}`));
  }

  /** `@header { … }` or `@lexer::members { … }`. */
  namedAction(): void {
    const { tokens } = this;
    const start = tokens.take().span;
    do tokens.expect('name', "the action's name");
    while (tokens.accept('::'));
    this.action(start);
  }

  /** Notes target code, and keeps it as a comment. */
  keepCode(kind: TargetCode['kind'], span: Span): void {
    this.code.push({ kind, span });
    this.tokens.keep(ellComment(span.source.text.slice(span.start, span.end)));
  }

  private action(start: Span): void {
    if (!this.tokens.at('{')) this.tokens.fail("'{'");
    this.tokens.takeCode();
    this.keepCode('action', this.tokens.spanFrom(start));
  }

  private value(): Word {
    const { tokens } = this;
    const { span, kind } = tokens.next;
    if (kind === 'literal')
      return { span, text: literalText(tokens.take().span, this.diagnostics) };
    if (kind === '{') tokens.takeCode();
    else if (!tokens.accept('number')) {
      do tokens.expect('name', 'a value');
      while (tokens.accept('.'));
    }
    const whole = tokens.spanFrom(span);
    return { span: whole, text: span.source.text.slice(whole.start, whole.end) };
  }

  /** What stands between a rule's name and its colon. Returns its `caseInsensitive`. */
  private ruleHead(): boolean | undefined {
    const { tokens } = this;
    let ignoresCase: boolean | undefined;
    for (;;) {
      const { span } = tokens.next;
      if (this.atClause('options', '{')) {
        for (const setting of this.options()) {
          const isCase = this.inLexer && setting.name.text === 'caseInsensitive';
          if (isCase) ignoresCase = this.truthOf(setting.value);
          else this.ignore(setting);
        }
      } else if (this.inLexer) return ignoresCase;
      else if (tokens.at('@')) this.namedAction();
      else if (tokens.at('[') || this.atClause('returns', '[') || this.atClause('locals', '[')) {
        tokens.accept('name');
        tokens.takeCode();
        this.keepCode('argument', tokens.spanFrom(span));
      } else if (tokens.atWord('throws')) {
        tokens.take();
        do this.value();
        while (tokens.accept(','));
        this.keepCode('argument', tokens.spanFrom(span));
      } else return undefined;
    }
  }

  private alternatives(): Alternative[] {
    const alternatives = [this.alternative()];
    while (this.tokens.accept('|')) alternatives.push(this.alternative());
    return alternatives;
  }

  private alternative(): Alternative {
    const { tokens } = this;
    const first = tokens.next.span;
    const associatesRight = this.elementOptions(true);
    const comments = tokens.comments();
    const elements: Element[] = [];
    const codePlaces: number[] = [];
    const gatherComments = (): void => {
      for (const text of tokens.comments()) (elements.at(-1)?.comments ?? comments).push(text);
    };
    // A name before a colon starts the next rule, so a missing semicolon is reported there.
    while (ELEMENT_STARTS.includes(tokens.next.kind) && !tokens.nameIsBefore(':')) {
      if (tokens.at('{')) {
        codePlaces.push(elements.length);
        this.actionOrPredicate();
      } else elements.push(this.element());
      gatherComments();
    }
    const span = tokens.spanFrom(first);
    const isOutermost = this.depth === 0;
    const hasName = !this.inLexer && isOutermost && tokens.accept('#');
    const name = hasName ? tokens.expect('name', "the alternative's name") : undefined;
    const commands = this.inLexer && isOutermost && tokens.accept('->') ? this.commands() : [];
    gatherComments();
    return { span, comments, elements, codePlaces, associatesRight, name, commands };
  }

  private actionOrPredicate(): void {
    const { tokens } = this;
    const start = tokens.takeCode();
    const isPredicate = tokens.accept('?') !== undefined;
    if (isPredicate) this.elementOptions();
    const isBlank = !isPredicate && !start.source.text.slice(start.start + 1, start.end - 1).trim();
    if (!isBlank) this.keepCode(isPredicate ? 'predicate' : 'action', tokens.spanFrom(start));
  }

  private commands(): Command[] {
    const { tokens } = this;
    const commands: Command[] = [];
    do {
      const name = tokens.expect('name', 'a command such as skip');
      const argument =
        tokens.accept('(') && (tokens.accept('number') ?? tokens.expect('name', 'a name'));
      if (argument) tokens.expect(')');
      commands.push({ name, argument });
    } while (tokens.accept(','));
    return commands;
  }

  /** `<name = value, …>`. Returns whether it has `assoc=right`. */
  private elementOptions(opensAlternative = false): boolean {
    const { tokens } = this;
    if (!tokens.accept('<')) return false;
    let isRight = false;
    do {
      const name = this.value();
      const value = tokens.accept('=') ? this.value() : { ...name, text: 'true' };
      if (name.text === 'assoc' && opensAlternative) {
        if (value.text !== 'left' && value.text !== 'right')
          throw new SyntaxFault(value.span, 'assoc is left or right');
        isRight = value.text === 'right';
      } else if (name.text === 'assoc') {
        const details = { code: 'ignored-option', hint: 'move it to the start of the alternative' };
        this.diagnostics.push(warning(name.span, 'assoc has no effect here, as in ANTLR', details));
        // The message of a predicate is part of that predicate's comment.
      } else if (name.text !== 'fail') this.ignore({ name, value });
    } while (tokens.accept(','));
    tokens.expect('>');
    return isRight;
  }

  private element(): Element {
    const { tokens } = this;
    const label = tokens.nameIsBefore('=') || tokens.nameIsBefore('+=') ? tokens.take() : undefined;
    if (label) tokens.take();
    const body = this.unit();
    body.label = label;
    const operator = (['?', '*', '+'] as const).find((sign) => tokens.at(sign));
    if (!operator) return body;
    tokens.take();
    const lazy = tokens.accept('?') !== undefined;
    return { kind: 'loop', body, operator, lazy, span: tokens.spanFrom(body.span), comments: [] };
  }

  private unit(): Element {
    const { tokens } = this;
    const { span, kind } = tokens.next;
    if (kind === '(') return this.block();
    if (kind !== '.' && kind !== '~') return this.atom();
    tokens.take();
    const except: Atom[] = [];
    if (kind === '.') this.elementOptions();
    else if (tokens.accept('(')) {
      do except.push(this.atom());
      while (tokens.accept('|'));
      tokens.expect(')', "'|' or ')'", 'after ~, each alternative is a single symbol');
    } else except.push(this.atom());
    return { kind: 'complement', except, span: tokens.spanFrom(span), comments: [] };
  }

  private block(): Element {
    const { tokens } = this;
    const { span } = tokens.take();
    if (++this.depth > LIMITS.nesting)
      throw new SyntaxFault(
        span,
        `brackets are nested more than ${LIMITS.nesting} deep, the limit`,
      );
    const hasOptions = this.atClause('options', '{');
    if (hasOptions) for (const setting of this.options()) this.ignore(setting);
    const hasHead = hasOptions || tokens.at('@');
    while (tokens.at('@')) this.namedAction();
    if (hasHead) tokens.expect(':');
    else tokens.accept(':');
    const alternatives = this.alternatives();
    const isMisplaced = tokens.at('#') || tokens.at('->');
    tokens.expect(')', "')'", isMisplaced ? 'it can only end an outermost alternative' : undefined);
    this.depth--;
    return { kind: 'block', alternatives, span: tokens.spanFrom(span), comments: [] };
  }

  private atom(): Atom {
    const { tokens } = this;
    if (this.inLexer && tokens.at('['))
      return { kind: 'set', span: tokens.takeSet(), comments: [] };
    if (tokens.at('literal')) {
      const first = this.literal();
      if (!tokens.accept('..')) return first;
      const last = this.literal();
      return { kind: 'range', first, last, span: tokens.spanFrom(first.span), comments: [] };
    }
    const hint = tokens.at('[') ? 'a set of characters can only stand in a lexer rule' : undefined;
    const { text, span } = tokens.expect('name', 'a name or a literal', hint);
    if (!this.inLexer && !isTokenName(text) && tokens.at('['))
      this.keepCode('argument', tokens.takeCode());
    this.elementOptions();
    return { kind: 'reference', text, span, comments: [] };
  }

  private literal(): Literal {
    const { span } = this.tokens.expect('literal', 'a literal');
    const text = literalText(span, this.diagnostics);
    if (text === '')
      throw new SyntaxFault(span, 'a literal cannot be empty', 'write an empty alternative, or ?');
    this.elementOptions();
    return { kind: 'literal', text, span, comments: [] };
  }
}
