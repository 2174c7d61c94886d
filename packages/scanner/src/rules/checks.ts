import { error, note, type Diagnostic, type ResolvedGrammar } from '@ellkit/core/internal';
import { SCANNER_LIMITS } from '../limits.js';
import type { Definition } from '../patterns/parts.js';
import { isContextual, type Rule } from './rule.js';

export function checkLiteralText(
  { terminals, written }: ResolvedGrammar,
  diagnostics: Diagnostic[],
): boolean {
  const literals = [
    ...terminals.map(({ spelling = '', span }) => ({ text: spelling, span })),
    ...written.declarations.flatMap((each) =>
      each.kind === 'comment' || each.kind === 'nested' ? [each.open, each.close] : [],
    ),
  ];
  let total = 0;
  const excess = literals.find(({ text }) => (total += text.length) > SCANNER_LIMITS.literalText);
  if (!excess) return true;
  const limit = `more than ${SCANNER_LIMITS.literalText} characters, the limit`;
  const message = `with this one, the literals have ${limit}`;
  diagnostics.push(error(excess.span, message, { code: 'literals-too-long' }));
  return false;
}

/** The first `%define` of each name. */
export function definitionsOf(
  { written }: ResolvedGrammar,
  diagnostics: Diagnostic[],
): Definition[] {
  const definitions = new Map<string, Definition>();
  for (const declaration of written.declarations) {
    if (declaration.kind !== 'define') continue;
    const { name, span } = declaration.name;
    const first = definitions.get(name);
    if (!first) definitions.set(name, { name, span, pattern: declaration.pattern });
    else {
      const notes = [note(first.span, 'the other')];
      const details = { code: 'duplicate-part', notes, hint: 'remove or rename one of the two' };
      diagnostics.push(error(span, `the part ${name} is defined twice`, details));
    }
  }
  return [...definitions.values()];
}

/** Refuses two literals, or two comments, that are the same text in one mode. */
export function checkDistinct(
  rules: readonly Rule[],
  isOrdered: boolean,
  diagnostics: Diagnostic[],
): void {
  const seen = new Map<string, Rule>();
  for (const rule of rules) {
    const { action, literal, phrase, modes, span, display } = rule;
    const isComment = action.kind === 'comment';
    // Order, or the parser, may be meant to choose between them.
    if (literal === undefined || (!isComment && isOrdered) || isContextual(action)) continue;
    const keys = modes.map((mode) => `${mode} ${action.kind} ${phrase!.join(' ')}`);
    const first = keys.map((key) => seen.get(key)).find((other) => other !== undefined);
    for (const key of keys) if (!seen.has(key)) seen.set(key, rule);
    if (!first || first.action === action) continue;
    const [message, hint] = isComment
      ? [`${display} opens two kinds of comment`, 'remove one of the two']
      : first.literal === literal
        ? [`${display} is declared twice in one mode`, 'remove one of the two']
        : [
            `${display} and ${first.display} are the same under %ignorecase`,
            'spell it one way throughout',
          ];
    const notes = [note(first.span, 'the other')];
    diagnostics.push(error(span, message, { code: 'duplicate-spelling', notes, hint }));
  }
}
