// Text from a grammar must stay text wherever it lands in generated code.

function hex(character: string, digits: number): string {
  return character.codePointAt(0)!.toString(16).toUpperCase().padStart(digits, '0');
}

/** A TypeScript or JavaScript string literal. */
export function scriptString(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = text
    .replace(/[\\'"]/g, (mark) => (mark === '\\' || mark === quote ? `\\${mark}` : mark))
    .replace(/[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu, (mark) =>
      mark === '\n' ? '\\n' : `\\u{${hex(mark, 1)}}`,
    )
    .replace(/<(?=\/script|!--)/gi, '\\x3C');
  return quote + body + quote;
}

/** A C string literal in UTF-8, with no trigraph. */
export function cString(text: string): string {
  const body = Array.from(new TextEncoder().encode(text), (byte, index) => {
    const character = String.fromCharCode(byte);
    if (byte < 0x20 || byte > 0x7e) return `\\${byte.toString(8).padStart(3, '0')}`;
    const escaped =
      character === '"' ||
      character === '\\' ||
      (character === '?' && index > 0 && text.includes('??'));
    return escaped ? `\\${character}` : character;
  });
  return `"${body.join('')}"`;
}

/** One line that is safe inside any comment of TypeScript, C or Modula-2. */
export function commentText(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu, (mark) => `<U+${hex(mark, 4)}>`)
    .replace(/[/(<](?=\*)|\*(?=[/)>])|\?(?=\?)|@(?=ts-|__)|<(?=\/script|!--)/gi, '$&\\')
    .replace(/\\\s*$/, '\\.');
}
