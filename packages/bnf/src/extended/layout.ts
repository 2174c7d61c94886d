import { Lines, placeComments, type Grammar, type Rule } from '@ellkit/core/internal';

// ANTLR's notation and the W3C's keep the forms of EBNF, and write them nearly alike.

/** A comment of ell's notation, or a plain remark, as both of them write one. */
export function blockComment(comment: string): string {
  const text = comment.replace(/^\(\*([^]*)\*\)$/, '$1').trim();
  return `/* ${text.replaceAll('*/', '*\\/')} */`;
}

/** The rules of one nonterminal as one, with the comments around them. */
export interface Production {
  readonly name: string;
  readonly rules: readonly Rule[];
  readonly above: string[];
  readonly beside: string[];
}

/** The start symbol comes first, because that is how both notations tell it. */
export function productionsOf(grammar: Grammar): { productions: Production[]; below: string[] } {
  const { parts, below } = placeComments(grammar.rules, grammar.comments.RULE);
  const byName = new Map<string, Production & { rules: Rule[] }>();
  for (const { name } of [
    ...grammar.start.slice(0, 1),
    ...grammar.rules.map((rule) => rule.name),
  ]) {
    if (!byName.has(name)) byName.set(name, { name, rules: [], above: [], beside: [] });
  }
  for (const { part, above, beside } of parts) {
    const production = byName.get(part.name.name)!;
    production.rules.push(part);
    for (const comment of above) production.above.push(blockComment(comment));
    for (const comment of beside) production.beside.push(blockComment(comment));
  }
  const closing = [...below, ...(grammar.comments.end ?? [])];
  return { productions: [...byName.values()], below: closing.map(blockComment) };
}

/** The comments at the top of a grammar and among its declarations, whose order is not kept. */
export function openingComments({ comments, parser, declarations, precedence }: Grammar): string[] {
  const parts = [...(parser ? [parser] : []), ...declarations, ...precedence];
  const inParts = parts.flatMap((part) => [...(part.heading ?? []), ...(part.comments ?? [])]);
  return [comments.top, comments.TOKEN, comments.OPER, inParts].flatMap((list) =>
    (list ?? []).map(blockComment),
  );
}

/** On one line if it fits, or else with a line for each alternative and the bars under the sign. */
export function layOut(
  head: string,
  alternatives: readonly (readonly string[])[],
  ending = '',
): string {
  const oneLine = [...joined(alternatives), ending].filter(Boolean).join(' ');
  if (new Lines(head).fits(oneLine) && !oneLine.includes('\n')) return `${head} ${oneLine}`;
  const lines = new Lines(head);
  const margin = Math.min(head.length, 28);
  alternatives.forEach((words, index) => {
    if (index > 0) {
      lines.newLine(margin - 2);
      lines.add('|');
    }
    for (const word of words) lines.fill(word, margin);
  });
  lines.add(ending);
  return String(lines);
}

export function joined(alternatives: readonly (readonly string[])[]): string[] {
  return alternatives.flatMap((words, index) => (index > 0 ? ['|', ...words] : words));
}

export function paragraphs(texts: readonly (string | readonly string[])[]): string {
  const blocks = texts.map((text) => (typeof text === 'string' ? text : text.join('\n')));
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
