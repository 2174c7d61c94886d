import { nearestName, warning, type Code, type Diagnostic } from '@ellkit/core/internal';
import { SyntaxFault, type Cursor } from './cursor.js';
import type { Token } from './tokens.js';

const SWALLOWED_SECTION = /[\r\n;][ \t]*(?=(INIT|EXIT)[ \t]*:)/;
/** Each search for a similar name reads all names, so a rule with very many gets none. */
const MOST_CANDIDATES = 100;

const isLabel = ({ value }: Token): boolean => value !== 'INIT' && value !== 'EXIT';

/** The code that follows one rule. It is gathered first, so that the body can be read in one go. */
export class Definitions {
  private readonly byName = new Map<string, Token>();
  private readonly uses = new Map<string, Token>();

  constructor(cursor: Cursor) {
    for (let ahead = 0; !cursor.atBoundary(ahead); ahead++) {
      const token = cursor.peek(ahead);
      if (token.kind === 'definition') this.byName.set(token.value, token);
    }
  }

  section(name: 'INIT' | 'EXIT'): Code | undefined {
    return this.byName.get(name)?.code;
  }

  use(label: Token): Code | undefined {
    if (!this.uses.has(label.value)) this.uses.set(label.value, label);
    return this.byName.get(label.value)?.code;
  }

  /** Moves the cursor past the definitions, and checks their order. */
  pass(cursor: Cursor): void {
    let previous: Token | undefined;
    for (let token; (token = cursor.accept('definition')); previous = token) {
      const hint = 'the order is INIT, the labels, EXIT';
      if (previous?.value === 'EXIT') cursor.report(token.span, 'EXIT must be the last part', hint);
      else if (previous && token.value === 'INIT') {
        cursor.report(token.span, 'INIT must come directly after the rule', hint);
      }
    }
    if (!previous || cursor.atBoundary()) return;
    cursor.report(
      cursor.peek().span,
      'expected a definition or a rule',
      "a line that starts with '# ' ends the code; within code, start a comment with //",
    );
    throw new SyntaxFault();
  }

  warnings(rule: string): Diagnostic[] {
    const definitions = [...this.byName.values()];
    const unused = definitions.filter((token) => isLabel(token) && !this.uses.has(token.value));
    const candidates = unused.length > MOST_CANDIDATES ? [] : unused.map(({ value }) => value);
    const missing = [...this.uses.values()].filter(({ value }) => !this.byName.has(value));
    return [
      ...missing.map(({ value, span }) => {
        const nearest = nearestName(value, candidates);
        return warning(span, `the label /${value}/ has no definition, so it does nothing`, {
          code: 'undefined-label',
          hint: nearest ? `did you mean /${nearest}/?` : `after the rule, write  /${value}/: code`,
        });
      }),
      ...unused.map(({ value, span }) =>
        warning(span, `the label /${value}/ is defined but never used in <${rule}>`, {
          code: 'unused-label',
          hint: 'a definition holds only for the rule that it follows',
        }),
      ),
      ...definitions.flatMap(({ code }) => swallowedSection(code!)),
    ];
  }
}

/** Code does not end at `INIT:`, or at `EXIT:` within a line. TypeScript takes those for labels. */
function swallowedSection({ span }: Code): Diagnostic[] {
  const found = SWALLOWED_SECTION.exec(span.source.text.slice(span.start, span.end));
  if (!found) return [];
  const word = found[1]!;
  const start = span.start + found.index + found[0].length;
  return [
    warning(
      { ...span, start, end: start + word.length },
      `this ${word} is part of the code before it`,
      {
        code: 'keyword-in-code',
        hint: word === 'INIT' ? 'INIT must come directly after the rule' : 'EXIT must start a line',
      },
    ),
  ];
}
