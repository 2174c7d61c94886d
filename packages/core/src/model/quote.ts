import type { Reference } from './expression.js';

/** A literal as the notation writes it. */
export function quoteLiteral(text: string): string {
  return text.includes("'") && !text.includes('"')
    ? `"${text}"`
    : `'${text.replaceAll("'", "''")}'`;
}

/** Names a symbol in messages. Different symbols get different texts. */
export function displayReference(reference: Reference): string {
  return reference.kind === 'name' ? reference.name : quoteLiteral(reference.text);
}
