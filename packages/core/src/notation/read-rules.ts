import { note } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../limits.js';
import type { Choice, Item, Reference, Sequence } from '../model/expression.js';
import type { Rule } from '../model/grammar.js';
import type { Cursor } from './cursor.js';
import { hintInRule, ORDER_HINT, RULE_HINT } from './hints.js';

const PART_KEYWORDS = /^(?:SCANNER|PARSER|EXPORT|GLOBAL|LOCAL|BEGIN|CLOSE|TOKEN|OPER|START|RULE)$/;

/** Reads to the end of the file. After a fault it goes on, so later faults are found too. */
export function readRules(cursor: Cursor): Rule[] {
  const rules: Rule[] = [];
  do {
    if (cursor.at('name')) rules.push(readRule(cursor));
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

function readRule(cursor: Cursor): Rule {
  const name = cursor.takeName();
  const type = cursor.accept('type')?.code;
  const hasColon = cursor.accept(':') !== undefined;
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
  return { name, type, local, body, span: cursor.spanFrom(name.span), ...cursor.comments() };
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
  while (!atSequenceEnd(cursor, open)) {
    if (open.length === 0 && atPrecedence(cursor)) {
      cursor.take();
      precedence = { ...cursor.takeReference(), ...cursor.comments() };
    } else if (atUnit(cursor)) items.push(readItem(cursor, open));
    else {
      const closer = open.at(-1) ?? '.';
      cursor.expected(`a symbol, an action, '|' or '${closer}'`, { hint: hintInRule(cursor) });
      cursor.skip();
    }
  }
  // An empty alternative is shown at the bar before it, which may be lines above the next token.
  const span = items.length > 0 || precedence ? cursor.spanFrom(first) : cursor.spanAfterLast();
  return { kind: 'sequence', items, precedence, span, ...leading };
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
  return cursor.at('|', ahead) || cursor.at('.', ahead);
}

function atUnit(cursor: Cursor): boolean {
  const { kind, value } = cursor.peek();
  if (kind === 'directive') {
    return (value === '%test' || value === '%check') && cursor.at('action', 1);
  }
  return cursor.atSymbol() || kind === 'action' || kind === '(' || kind === '[';
}

function readItem(cursor: Cursor, open: readonly Closer[]): Item {
  const body = readUnit(cursor, open);
  const repeat = cursor.accept('*') ?? cursor.accept('+');
  if (repeat) {
    const minimum = repeat.kind === '+' ? 1 : 0;
    const span = cursor.spanFrom(body.span);
    return { kind: 'repetition', body, minimum, span, ...cursor.comments() };
  }
  if (!cursor.accept('||')) return body;
  if (!atUnit(cursor) || cursor.atRuleHead()) {
    cursor.expected("a separator after '||'");
    return body;
  }
  const separator = readUnit(cursor, open);
  return { kind: 'list', body, separator, span: cursor.spanFrom(body.span) };
}

function readUnit(cursor: Cursor, open: readonly Closer[]): Item {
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
