import { note } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../limits.js';
import type {
  AnyToken,
  Choice,
  Item,
  Literal,
  Name,
  Option,
  Reference,
  Sequence,
} from '../../model/expression.js';
import type { Rule } from '../../model/grammar.js';
import { referencesIn } from '../../model/walk.js';
import { lineAt, type Span } from '../../text/source.js';
import type { Cursor } from './cursor.js';
import { hintInRule, INHERITED_HINT, NODE_NAME_HINT, ORDER_HINT, RULE_HINT } from './hints.js';

const PART_KEYWORDS = /^(?:SCANNER|PARSER|EXPORT|GLOBAL|LOCAL|BEGIN|CLOSE|TOKEN|OPER|START|RULE)$/;

/** Reads to the end of the file. After a fault it goes on, so later faults are found too. */
export function readRules(cursor: Cursor): Rule[] {
  const rules: Rule[] = [];
  do {
    if (cursor.at('name')) rules.push(...readRule(cursor));
    else {
      cursor.expected('a rule', {
        hint: cursor.at('directive') || cursor.at('type') ? hintInRule(cursor) : RULE_HINT,
      });
      do cursor.skip();
      while (!cursor.at('end') && !cursor.atRuleHead());
    }
  } while (!cursor.at('end'));
  return rules;
}

/** There is none for the remains of a rule that a stray dot has cut short. */
function readRule(cursor: Cursor): Rule[] {
  const name = cursor.takeName();
  let alias = readAlias(cursor);
  const type = cursor.accept('type')?.code;
  alias ??= readAlias(cursor);
  const hasColon = readColon(cursor);
  if (!hasColon) {
    const hint = PART_KEYWORDS.test(name.name) ? ORDER_HINT : RULE_HINT;
    cursor.expected(`':' after ${name.name}`, { hint });
  }
  const hasLocal = cursor.atKeyword('LOCAL') && cursor.at('action', 1);
  if (hasLocal) cursor.take();
  const local = hasLocal ? cursor.take().code : undefined;
  const body = readChoice(cursor, []);
  if (!cursor.accept('.') && hasColon) {
    cursor.report(cursor.spanAfterLast(), `missing '.' at the end of the rule for ${name.name}`);
  }
  const span = cursor.spanFrom(name.span);
  if (hasColon || startsLine(span))
    return [{ name, type, alias, local, body, span, ...cursor.comments() }];
  for (const symbol of [name, ...referencesIn(body)])
    if (symbol.kind === 'name') cursor.strayNames.push(symbol);
  return [];
}

/** Takes the colon, or reports and takes what other notations have in its place. */
function readColon(cursor: Cursor): boolean {
  const sign = ['::=', ':=', '=', '->'].find((text) => cursor.atText(text));
  if (!sign) return cursor.accept(':') !== undefined;
  cursor.refuse(sign, `a rule's name is followed by ':', not by '${sign}'`, {
    code: 'foreign-notation',
    hint: RULE_HINT,
  });
  return true;
}

function readAlias(cursor: Cursor): Literal | undefined {
  if (!cursor.atDirective('%as')) return undefined;
  cursor.take();
  return cursor.expectLiteral('the words for messages, in quotes,');
}

type Closer = ')' | ']';

/** `open` holds the closing brackets that are awaited, the innermost last. */
function readChoice(cursor: Cursor, open: readonly Closer[]): Choice {
  const alternatives = [readSequence(cursor, open)];
  while (cursor.accept('|')) alternatives.push(readSequence(cursor, open));
  return { kind: 'choice', alternatives, span: cursor.spanFrom(alternatives[0]!.span) };
}

function readSequence(cursor: Cursor, open: readonly Closer[]): Sequence {
  const first = cursor.peek().span;
  const leading = cursor.comments();
  const items: Item[] = [];
  let precedence: Reference | undefined;
  let nodeName: Name | undefined;
  if (open.length === 0 && cursor.atDirective('%inherited')) {
    cursor.take();
    if (atSequenceEnd(cursor, open)) {
      return { kind: 'sequence', items, inherited: true, span: first, ...leading };
    }
    cursor.expected("'|' or '.'", { hint: INHERITED_HINT });
  }
  while (!atSequenceEnd(cursor, open)) {
    if (open.length === 0 && atPrecedence(cursor)) {
      cursor.take();
      precedence = { ...cursor.takeReference(), ...cursor.comments() };
    } else if (open.length === 0 && !nodeName && cursor.at('->')) nodeName = readNodeName(cursor);
    else if (atUnit(cursor)) items.push(readItem(cursor, open));
    else if (cursor.at('pattern')) {
      cursor.refuse(cursor.peek().value, 'a pattern cannot stand in a rule', {
        code: 'pattern-in-rule',
        hint: hintInRule(cursor),
      });
    } else {
      const closer = open.at(-1) ?? '.';
      cursor.expected(`a symbol, an action, '|' or '${closer}'`, { hint: hintInRule(cursor) });
      cursor.skip();
    }
  }
  // An empty alternative is shown at the bar before it, which may be lines above the next token.
  const isEmpty = items.length === 0 && !precedence && !nodeName;
  const span = isEmpty ? cursor.spanAfterLast() : cursor.spanFrom(first);
  return { kind: 'sequence', items, precedence, nodeName, span, ...leading };
}

function readNodeName(cursor: Cursor): Name | undefined {
  cursor.take();
  if (!cursor.at('name') || cursor.atRuleHead()) {
    cursor.expected("the name of a node after '->'");
    return undefined;
  }
  const name = { ...cursor.takeName(), ...cursor.comments() };
  const isLast = cursor.at('action') || atPrecedence(cursor) || cursor.atRuleHead();
  if (atUnit(cursor) && !isLast) cursor.expected("'|' or '.'", { hint: NODE_NAME_HINT });
  return name;
}

function atSequenceEnd(cursor: Cursor, open: readonly Closer[]): boolean {
  const { kind } = cursor.peek();
  if (kind === ')' || kind === ']') return open.includes(kind);
  return kind === '|' || kind === '.' || kind === 'end' || cursor.atRuleHead();
}

/** `PREC` is the keyword only where its operand is the last symbol of the alternative. */
function atPrecedence(cursor: Cursor): boolean {
  if (!cursor.atKeyword('PREC') || !cursor.atSymbol(1)) return false;
  let ahead = 2;
  while (cursor.at('action', ahead) || cursor.at('directive', ahead)) ahead++;
  return cursor.at('|', ahead) || cursor.at('.', ahead) || cursor.at('->', ahead);
}

function atUnit(cursor: Cursor): boolean {
  const { kind, value } = cursor.peek();
  if (kind === 'directive') {
    return (
      value === '%eof' || ((value === '%test' || value === '%check') && cursor.at('action', 1))
    );
  }
  return cursor.atSymbol() || kind === 'action' || kind === '(' || kind === '[' || kind === '~';
}

function readItem(cursor: Cursor, open: readonly Closer[]): Item {
  const first = cursor.peek().span;
  const body = readUnit(cursor, open);
  const repeat = cursor.accept('*') ?? cursor.accept('+');
  if (repeat) {
    const minimum = repeat.kind === '+' ? 1 : 0;
    const lazy = cursor.accept('?') && true;
    const span = cursor.spanFrom(first);
    return { kind: 'repetition', body, minimum, lazy, span, ...cursor.comments() };
  }
  if (cursor.accept('?')) {
    const lazy = cursor.accept('?') && true;
    const span = cursor.spanFrom(first);
    return {
      kind: 'option',
      body: asChoice(body),
      postfix: true,
      lazy,
      span,
      ...cursor.comments(),
    };
  }
  if (!cursor.accept('||')) return body;
  if (!atUnit(cursor) || cursor.atRuleHead()) {
    cursor.expected("a separator after '||'");
    return body;
  }
  const separator = readUnit(cursor, open);
  return { kind: 'list', body, separator, span: cursor.spanFrom(first) };
}

function asChoice(unit: Item): Choice {
  if (unit.kind === 'choice') return unit;
  const { span } = unit;
  return { kind: 'choice', alternatives: [{ kind: 'sequence', items: [unit], span }], span };
}

function readUnit(cursor: Cursor, open: readonly Closer[]): Item {
  if (!cursor.at('name') || !cursor.at('=', 1)) return readBareUnit(cursor, open);
  const label = cursor.takeName();
  cursor.take();
  if (!atUnit(cursor) || cursor.atRuleHead()) {
    cursor.expected(`a symbol after the label ${label.name}`);
    return label;
  }
  const unit = readBareUnit(cursor, open);
  if (isSingleSymbol(unit) || isBracketOfSymbols(unit)) return { ...unit, label };
  if (unit.kind === 'option' && isBracketOfSymbols(unit.body)) {
    return { ...unit, body: { ...unit.body, label } } satisfies Option;
  }
  cursor.report(label.span, `the label ${label.name} must stand on a single symbol`, {
    code: 'misplaced-label',
    hint: "a bracket can have a label if each alternative is one symbol, as in  op=( '+' | '-' ); else label the symbols in it",
  });
  return unit;
}

function isSingleSymbol(item: Item): item is Reference | AnyToken {
  return (item.kind === 'name' || item.kind === 'literal' || item.kind === 'any') && !item.label;
}

function isBracketOfSymbols(item: Item): item is Choice {
  return (
    item.kind === 'choice' &&
    item.alternatives.every(({ items }) => items.length === 1 && isSingleSymbol(items[0]!))
  );
}

function readAnyToken(cursor: Cursor): AnyToken {
  const first = cursor.take().span;
  const except: Reference[] = [];
  const hint = "write  ~ a,  ~ ( a | 'b' )  or, for any terminal,  ~ ( )";
  const readSymbol = (): void => {
    if (cursor.atSymbol() && !cursor.atRuleHead()) except.push(cursor.takeReference());
    else cursor.expected("a terminal after '~'", { hint });
  };
  if (!cursor.accept('(')) readSymbol();
  else if (!cursor.accept(')')) {
    do readSymbol();
    while (cursor.accept('|'));
    if (!cursor.at(')')) cursor.expected("'|' or ')'", { hint });
    while (!atSequenceEnd(cursor, [')']) || cursor.at('|')) cursor.skip();
    cursor.accept(')');
  }
  return { kind: 'any', except, span: cursor.spanFrom(first), ...cursor.comments() };
}

function readBareUnit(cursor: Cursor, open: readonly Closer[]): Item {
  if (cursor.at('~')) return readAnyToken(cursor);
  if (cursor.atDirective('%eof'))
    return { kind: 'end', span: cursor.take().span, ...cursor.comments() };
  if (cursor.atSymbol()) return { ...cursor.takeReference(), ...cursor.comments() };
  if (cursor.at('(') || cursor.at('[')) return readBracket(cursor, open);
  const first = cursor.peek().span;
  const role = cursor.accept('directive')?.value.slice(1) as 'test' | 'check' | undefined;
  const code = cursor.take().code!;
  return { kind: 'action', code, role, span: cursor.spanFrom(first), ...cursor.comments() };
}

function readBracket(cursor: Cursor, open: readonly Closer[]): Item {
  const opener = cursor.take();
  if (open.length >= LIMITS.nesting) {
    cursor.report(opener.span, `brackets are nested more than ${LIMITS.nesting} deep, the limit`, {
      hint: 'move the inner part to a rule of its own',
    });
    while (!cursor.at('.') && !cursor.at('end')) cursor.skip();
    return { kind: 'choice', alternatives: [], span: opener.span };
  }
  const closer = opener.kind === '(' ? ')' : ']';
  const body = readChoice(cursor, [...open, closer]);
  if (!cursor.accept(closer)) {
    cursor.expected(`'${closer}'`, { notes: [note(opener.span, 'to close this bracket')] });
  }
  const whole = { span: cursor.spanFrom(opener.span), ...cursor.comments() };
  return closer === ')' ? { ...body, ...whole } : { kind: 'option', body, ...whole };
}

function startsLine({ source, start }: Span): boolean {
  return source.text.slice(lineAt(source, start).start, start).trim() === '';
}
