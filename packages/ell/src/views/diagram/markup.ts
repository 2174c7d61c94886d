const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Spells out the characters that cannot be seen, or that XML forbids. */
export function visible(text: string): string {
  return text.replace(
    /(?!\n)[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\uFFFE\uFFFF]/gu,
    (mark) => `U+${mark.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`,
  );
}

/** Text that stays text in HTML and XML, between tags or in a double-quoted attribute. */
export function escapeMarkup(text: string): string {
  return visible(text).replace(/[&<>"]/g, (mark) => ENTITIES[mark]!);
}

export function link(href: string, content: string): string {
  return `<a href="${escapeMarkup(href)}">${content}</a>`;
}

const DOUBLE_WIDTH =
  /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}\u3000-\u30FF\uFF01-\uFF60]/u;
/** Of the 13px monospaced type that diagrams are set in. No browser is at hand to measure it. */
export const COLUMN_WIDTH = 7.85;

export function textWidth(text: string): number {
  let columns = 0;
  for (const character of visible(text).replace(/\p{Mn}/gu, '')) {
    columns += DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return Math.ceil(columns * COLUMN_WIDTH);
}
