import {
  LIMITS,
  type Choice,
  type Code,
  type Item,
  type Name,
  type Reference,
  type Sequence,
  type Span,
} from '@ellkit/core/internal';
import type { Cursor } from './cursor.js';
import type { Token } from './tokens.js';

interface RuleContext {
  readonly lexicals: ReadonlySet<string>;
  readonly tags: Map<Reference, Name>;
  /** Called for each use of a label. */
  codeOf(label: Token): Code | undefined;
}

const PRIMARY_STARTS = new Set<Token['kind']>([
  'keyword',
  'string',
  'name',
  'ident',
  '(',
  '[',
  '{',
]);

export function nameOf({ value, span }: Token): Name {
  return { kind: 'name', name: value, span };
}

function group(items: readonly Item[], span: Span): Choice {
  return { kind: 'choice', alternatives: [{ kind: 'sequence', items, span }], span };
}

function unit(items: readonly Item[], span: Span): Item {
  return items.length === 1 ? items[0]! : group(items, span);
}

/** Reads the right-hand side of one rule. */
export class BodyReader {
  private readonly cursor: Cursor;
  private readonly context: RuleContext;
  private depth = 0;

  constructor(cursor: Cursor, context: RuleContext) {
    this.cursor = cursor;
    this.context = context;
  }

  body(): Choice {
    const { cursor } = this;
    const first = cursor.peek().span;
    if (!this.atPrimary() && !cursor.at('label') && !cursor.at('|')) {
      return group([], { ...first, end: first.start });
    }
    const alternatives = [this.alternative()];
    while (cursor.accept('|')) alternatives.push(this.alternative());
    return { kind: 'choice', alternatives, span: cursor.spanFrom(first) };
  }

  private atPrimary(): boolean {
    return PRIMARY_STARTS.has(this.cursor.peek().kind) && !this.cursor.atBoundary();
  }

  private alternative(): Sequence {
    const first = this.cursor.peek().span;
    const items = this.label();
    do items.push(...this.primary());
    while (this.atPrimary());
    return { kind: 'sequence', items, span: this.cursor.spanFrom(first) };
  }

  /** The action of the label that stands here, if there is one and it has a definition. */
  private label(): Item[] {
    const { cursor, context } = this;
    const label = cursor.accept('label');
    if (!label) return [];
    for (let extra; (extra = cursor.accept('label')); context.codeOf(extra)) {
      const hint = 'join their code under one label';
      cursor.report(extra.span, `two labels in a row: /${label.value}/ and /${extra.value}/`, hint);
    }
    const code = context.codeOf(label);
    return code ? [{ kind: 'action', code, span: label.span }] : [];
  }

  /** A primary and its label. */
  private primary(): Item[] {
    const { cursor } = this;
    if (!this.atPrimary()) {
      const hint = 'an alternative cannot be empty or a label alone; write [ ] around the others';
      cursor.expected('a terminal, a <name> or a bracket', hint);
    }
    if (++this.depth > LIMITS.nesting) {
      cursor.fail(`brackets are nested more than ${LIMITS.nesting} deep, the limit`);
    }
    const items = cursor.at('[') ? this.option() : cursor.at('{') ? this.list() : this.repeatable();
    this.depth--;
    return items;
  }

  private option(): Item[] {
    const { cursor } = this;
    const open = cursor.take().span;
    const body = this.body();
    cursor.expect(']');
    if (cursor.at('*') || cursor.at('+')) {
      cursor.fail('an option cannot be repeated', 'write ( part )* for [ part ]*');
    }
    return [{ kind: 'option', body, span: cursor.spanFrom(open) }, ...this.label()];
  }

  private list(): Item[] {
    const { cursor } = this;
    const open = cursor.take().span;
    const first = cursor.peek().span;
    const body = unit([...this.label(), ...this.primary()], cursor.spanFrom(first));
    const hint =
      "braces make a list, { element ',' }+, with a terminal or a lexical name to separate; a repetition is ( part )*";
    const isTagged = cursor.at('ident') && cursor.at(':', 1);
    if (!this.atTerminal(isTagged ? 2 : 0)) cursor.expected('a separator', hint);
    const terminal = isTagged ? this.tagged() : this.symbol();
    const separator = unit([terminal, ...this.label()], terminal.span);
    cursor.expect('}', "'}'", hint);
    const { kind } = cursor.accept('*') ?? cursor.expect('+', "'+' or '*' after a list", hint);
    const span = cursor.spanFrom(open);
    const list: Item = { kind: 'list', body, separator, span };
    return [
      kind === '+' ? list : { kind: 'option', body: group([list], span), span },
      ...this.label(),
    ];
  }

  private repeatable(): Item[] {
    const { cursor } = this;
    const first = cursor.peek().span;
    const isTerminal = this.atTerminal();
    const body = cursor.at('(')
      ? this.compound()
      : cursor.at('ident')
        ? this.tagged()
        : this.symbol();
    const indicator = cursor.accept('*') ?? cursor.accept('+');
    const span = cursor.spanFrom(first);
    const label = this.label();
    if (!indicator) return [body, ...label];
    const minimum = indicator.kind === '+' ? 1 : 0;
    // The label of a terminal runs each time that it is found, so it moves into the repetition.
    return isTerminal
      ? [{ kind: 'repetition', body: unit([body, ...label], body.span), minimum, span }]
      : [{ kind: 'repetition', body, minimum, span }, ...label];
  }

  private compound(): Choice {
    const open = this.cursor.take().span;
    const body = this.body();
    this.cursor.expect(')');
    return { ...body, span: this.cursor.spanFrom(open) };
  }

  private tagged(): Reference {
    const { cursor } = this;
    const { value } = cursor.peek();
    if (!cursor.at(':', 1)) {
      const hint = `write <${value}> for a rule or a lexical name, or capitals for a keyword`;
      cursor.fail(`the name ${value} cannot stand alone`, hint);
    }
    const tag = nameOf(cursor.take());
    cursor.take();
    const isTerminal = this.atTerminal();
    if (!isTerminal && !cursor.at('name')) cursor.expected('a <name> after the tag');
    const symbol = this.symbol();
    if (!isTerminal) this.context.tags.set(symbol, tag);
    else {
      cursor.report(
        cursor.spanFrom(tag.span),
        `the tag ${value} stands on a lexical name or other terminal, which returns no value`,
        'put a label after it, and read sy there',
      );
    }
    return symbol;
  }

  private atTerminal(ahead = 0): boolean {
    const { kind, value } = this.cursor.peek(ahead);
    return kind === 'name'
      ? this.context.lexicals.has(value)
      : kind === 'keyword' || kind === 'string';
  }

  private symbol(): Reference {
    const token = this.cursor.take();
    const { kind, value, span } = token;
    return kind === 'string' ? { kind: 'literal', text: value, span } : nameOf(token);
  }
}
