import type { Span } from '@ellkit/core/internal';
import { rangeOf } from '../characters/codes.js';
import { boundsOf } from '../terms/counts.js';
import { TermReader, type Token } from '../terms/reader.js';
import { Refusal } from '../terms/refusal.js';
import type { Term } from '../terms/term.js';

const BASES = [
  { radix: 2, form: /^%b[01]+(?:-[01]+|(?:\.[01]+)*)$/i },
  { radix: 10, form: /^%d\d+(?:-\d+|(?:\.\d+)*)$/i },
  { radix: 16, form: /^%x[\da-f]+(?:-[\da-f]+|(?:\.[\da-f]+)*)$/i },
];

const HINTS: Readonly<Record<string, string>> = {
  '|': "ABNF separates alternatives by '/'; for EBNF, use --from ebnf",
  "'": 'a string stands in double quotes, and %x22 is that quote itself',
  '#': 'write the list  1#item  as  item *( OWS "," OWS item )',
  '{': 'write  *( a )  for any number of a; for EBNF, use --from ebnf',
  '+': 'write  1*a  for at least one a',
  '?': 'write  [ a ]  for a or nothing',
  ':': "a rule has the form  name = elements; for '::=', use --from ebnf",
};

export class AbnfReader extends TermReader {
  /** The right-hand sides that stand after `=/`. */
  readonly additions = new Set<Term>();

  protected rightSide(): Term {
    const isAddition = this.take().text === '=/';
    const body = this.alternation();
    if (isAddition) this.additions.add(body);
    return body;
  }

  protected hintFor({ kind, text }: Token): string {
    if (kind === 'unclosed') return `end it with ${text === 'prose' ? '>' : '" on the same line'}`;
    if (kind === 'end') return 'write "" for nothing; a count stands before what it repeats';
    if (kind === 'name' && this.peek(1).text === ':') return HINTS[':']!;
    return (kind === 'mark' && HINTS[text]) || 'a rule has the form  name = "a" other / 1*DIGIT';
  }

  private alternation(): Term {
    const { span } = this.peek();
    const parts = [this.concatenation()];
    while (this.accept('/')) {
      // A comment after the slash is about the alternative before it.
      parts.push(this.commented(parts.pop()!), this.concatenation());
    }
    return this.joined('choice', parts, span);
  }

  private concatenation(): Term {
    const { span } = this.peek();
    const parts: Term[] = [];
    do parts.push(this.commented(this.repetition()));
    while (!this.atRuleEnd() && !this.at('/', ')', ']'));
    return this.joined('sequence', parts, span);
  }

  private repetition(): Term {
    if (this.peek().kind !== 'count') return this.element();
    const { text, span } = this.take();
    const [least = '', most = least] = text.split('*');
    const { min, max } = boundsOf(least, most, span, `${most}*${least}`);
    return { kind: 'repeat', body: this.element(), min, max, span: this.spanFrom(span) };
  }

  private element(): Term {
    const { kind, text, span } = this.peek();
    if (this.at('(')) return this.bracketed(')', () => this.alternation());
    if (this.at('[')) {
      const body = this.bracketed(']', () => this.alternation());
      return { kind: 'repeat', body, min: 0, max: 1, span: this.spanFrom(span) };
    }
    if (this.atRuleEnd() || !['name', 'string', 'value', 'prose'].includes(kind)) {
      throw this.unexpected('a name, a string, a %x value or a bracket');
    }
    this.take();
    if (kind === 'name') return { kind, name: text, span };
    if (kind === 'prose') return { kind, text, span };
    if (kind === 'value') return value(text, span);
    const inside = text.slice(text.indexOf('"') + 1, -1);
    return { kind: 'text', text: inside, anyCase: !/^%s/i.test(text), span };
  }
}

function value(text: string, span: Span): Term {
  const base = BASES.find(({ form }) => form.test(text));
  if (!base) {
    const hint = 'write %x41 for one character, %x41-5A for a range, or %x0D.0A for a chain';
    throw new Refusal(span, `${text.slice(0, 40)} is not a value`, hint);
  }
  const codes = text
    .slice(2)
    .split(/[.-]/)
    .map((digits) => parseInt(digits, base.radix));
  const set = (first: number, last = first): Term => ({
    kind: 'set',
    set: rangeOf(first, last, span),
    span,
  });
  if (!text.includes('.')) return set(codes[0]!, codes[1]);
  return { kind: 'sequence', parts: codes.map((code) => set(code)), span };
}
