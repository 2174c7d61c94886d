import type { Diagnostic, Span } from '@ellkit/core/internal';
import { rangeOf } from '../characters/codes.js';
import { boundsOf } from '../terms/counts.js';
import { matchAt, TermReader, type Token } from '../terms/reader.js';
import { Refusal } from '../terms/refusal.js';
import type { Term } from '../terms/term.js';
import { classMembers } from './classes.js';
import { spaced } from './survey.js';

const ELLIPSES = ['…', '...', '..'];
const COUNT = /\{ *(\d+) *(?:, *(\d*) *)?\}/y;
const SUFFIXES = new Map([
  ['?', { min: 0, max: 1 }],
  ['*', { min: 0, max: Infinity }],
  ['+', { min: 1, max: Infinity }],
]);

export class EbnfReader extends TermReader {
  readonly warnings: Diagnostic[] = [];

  protected rightSide(): Term {
    this.take();
    const body = this.alternatives();
    this.accept('.', ';');
    return body;
  }

  protected hintFor({ kind, text }: Token): string {
    if (kind === 'unclosed') {
      return text === 'string'
        ? 'a string ends on its line, and has no escapes'
        : 'add its closing bracket';
    }
    if (kind === 'defines')
      return 'one name stands before this sign; as a terminal it needs quotes';
    if (kind !== 'mark') return 'a rule has the form  name = "a" other | { "b" } .';
    if (text === '/' || text === '%')
      return "alternatives are separated by '|'; for ABNF, use --from abnf";
    if (text === '#') return 'a comment starts with // or --, and a terminal needs quotes';
    return `if it is a terminal, write it in quotes`;
  }

  private alternatives(): Term {
    const { span } = this.peek();
    const parts = [this.sequence()];
    while (this.accept('|')) {
      const previous = this.commented(parts.pop()!);
      // "a" | … | "z"
      if (this.accept(...ELLIPSES)) {
        this.accept('|');
        parts.push(this.commented(this.range(previous)));
      } else parts.push(previous, this.sequence());
    }
    return this.joined('choice', parts, span);
  }

  private sequence(): Term {
    const { span } = this.peek();
    const parts: Term[] = [];
    while (!this.atSequenceEnd()) {
      const part = this.exception();
      this.accept(',');
      parts.push(this.commented(part));
    }
    return this.joined('sequence', parts, span);
  }

  private atSequenceEnd(): boolean {
    return this.atRuleEnd() || this.at('|', ')', ']', '}', '.', ';');
  }

  private exception(): Term {
    const { span } = this.peek();
    let body = this.factor();
    for (let depth = 1; this.accept('-', '–', '−'); depth++) {
      this.checkDepth(span, depth);
      // ISO 14977 excepts the empty text from a repetition to ask for at least one.
      if (
        body.kind === 'repeat' &&
        body.max === Infinity &&
        (this.atSequenceEnd() || this.at(','))
      ) {
        body = { ...body, min: 1 };
      } else body = { kind: 'except', body, excepted: this.factor(), span: this.spanFrom(span) };
    }
    return body;
  }

  private factor(): Term {
    const { kind, text, span } = this.peek();
    const isCounted =
      kind === 'number' && this.peek(1).kind === 'mark' && this.peek(1).text === '*';
    if (isCounted) {
      this.take();
      this.take();
      const count = Math.min(Number(text), Number.MAX_SAFE_INTEGER);
      return {
        kind: 'repeat',
        body: this.primary(),
        min: count,
        max: count,
        span: this.spanFrom(span),
      };
    }
    let body = this.primary();
    if (this.accept(...ELLIPSES)) body = this.range(body);
    body = this.counted(body);
    while (this.at(...SUFFIXES.keys())) {
      const operator = this.take();
      const { min, max } = SUFFIXES.get(operator.text)!;
      // `a+?` is `a*`. Merging the two keeps a run of operators from nesting without bound.
      body =
        body.kind === 'repeat' && body.min <= 1 && (body.max === 1 || body.max === Infinity)
          ? { ...body, min: min * body.min, max: max * body.max, span: this.spanFrom(span) }
          : { kind: 'repeat', body, min, max, span: this.spanFrom(span) };
    }
    return body;
  }

  /** Reads `{4}`, `{2,}` or `{2,4}` as a pattern means it, and not as a loop over digits. */
  private counted(body: Term): Term {
    if (!this.at('{') || this.peek(-1).kind === 'number') return body;
    const { span } = this.peek();
    const count = matchAt(COUNT, span.source.text, span.start);
    if (!count) return body;
    while (this.take().text !== '}');
    const [, least = '', most = least] = count;
    const bounds = boundsOf(least, most, this.spanFrom(span), `{${most},${least}}`);
    return { kind: 'repeat', body, ...bounds, span: this.spanFrom(body.span) };
  }

  private range(first: Term): Term {
    const last = this.primary();
    const span = this.spanFrom(first.span);
    const [from, to] = [first, last].map((end) => {
      if (end.kind === 'set' && end.set.length === 2) return end.set[0]!;
      if (end.kind === 'text' && [...end.text].length === 1) return end.text.codePointAt(0)!;
      throw new Refusal(end.span, 'each end of a range must be one character', 'write  "a" … "z"');
    });
    return { kind: 'set', set: rangeOf(from!, to!, span), span, comments: first.comments };
  }

  private primary(): Term {
    const token = this.peek();
    const { kind, text, span } = token;
    const inside = (closer: string): Term => this.bracketed(closer, () => this.alternatives());
    if (this.at('(')) return inside(')');
    if (this.at('[', '{')) {
      const [body, max] = text === '[' ? [inside(']'), 1] : [inside('}'), Infinity];
      return { kind: 'repeat', body, min: 0, max, span: this.spanFrom(span) };
    }
    if (this.at('?')) return this.special();
    if (this.atRuleEnd() || ['mark', 'defines', 'unclosed'].includes(kind)) {
      throw this.unexpected('a name, a string or a bracket');
    }
    this.take();
    if (kind === 'name') return { kind, name: text, span };
    if (kind === 'class') return { kind: 'set', set: classMembers(token, this.warnings), span };
    if (kind === 'code') return { kind: 'set', set: codeOf(text, span), span };
    return { kind: 'text', text: kind === 'nothing' ? '' : text, span };
  }

  /** `? any letter ?` of ISO 14977 says in words what a terminal is, so it is that one's name. */
  private special(): Term {
    const { span } = this.take();
    while (!this.at('?') && this.peek().kind !== 'end' && !this.at(';')) this.take();
    if (!this.accept('?')) {
      const hint = 'a ? follows what is optional, and  ? words ?  names a terminal';
      throw new Refusal(span, 'this ? is not closed', hint);
    }
    const whole = this.spanFrom(span);
    const name = spaced(span.source.text.slice(whole.start + 1, whole.end - 1));
    return { kind: 'name', name, span: whole };
  }
}

function codeOf(digits: string, span: Span): ReturnType<typeof rangeOf> {
  const code = parseInt(digits, 16);
  return rangeOf(code, code, span);
}
