import type { Reference } from './expression.js';

/** A literal as the notation writes it. */
export function quoteLiteral(text: string): string {
  return text.includes("'") && !text.includes('"')
    ? `"${text}"`
    : `'${text.replaceAll("'", "''")}'`;
}

/** Names a symbol in messages. Different symbols get different texts. */
export function displayReference(reference: Reference): string {
  if (reference.kind === 'name') return reference.name;
  const usual = quoteLiteral(reference.text);
  if (!reference.isTwin) return usual;
  const other = usual.startsWith("'") ? '"' : "'";
  return other + reference.text.replaceAll(other, other + other) + other;
}
