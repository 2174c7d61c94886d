// The forms of EBNF give some characters different meanings. A first look at the whole file decides.

export const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*(?:-[\p{L}\p{M}\p{N}_]+)*/u.source;
export const DEFINES = /::=|:=|->|[:=→⟶⩴]/u.source;
export const ANGLED = /[<⟨]([^<>⟨⟩\r\n"|=]{1,200})[>⟩]/u.source;

const BRACKETS = /\[([^[\]\r\n]+)\]/u.source;
const STRING = /"[^"\r\n]*"|'[^'\r\n]*'|“[^“”\r\n]*”|‘[^‘’\r\n]*’|`[^`\r\n]*`/u.source;
const COMMENT = /\(\*[^]*?(?:\*\)|$)|\/\*[^]*?(?:\*\/|$)|(?:\/\/|--)[^\r\n]*/u.source;
const PIECES = new RegExp(
  `${COMMENT}|${STRING}|(?:(${WORD}['′]{0,3})|${ANGLED})(?=\\s{0,200}(?:${DEFINES}))|${WORD}|(#x[\\da-fA-F]|\\[\\^)|(?=${BRACKETS})\\[`,
  'gu',
);
const RANGE = /[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[^\s\w]-[^\s\w]/g;

export interface Survey {
  /** The names that stand before a sign that defines. */
  readonly heads: ReadonlySet<string>;
  /** Square brackets are classes of characters, and not options. */
  readonly hasClasses: boolean;
}

export function survey(text: string): Survey {
  const heads = new Set<string>();
  const brackets: string[] = [];
  let hasClasses = false;
  for (const [, word, angled, sign, inside] of text.matchAll(PIECES)) {
    if (word ?? angled) heads.add(word ?? spaced(angled!));
    if (sign) hasClasses = true;
    if (inside) brackets.push(inside);
  }
  return { heads, hasClasses: hasClasses || brackets.some((inside) => hasRange(inside, heads)) };
}

/** A name from between angle brackets, with single blanks. */
export function spaced(name: string): string {
  return name.trim().replace(/\s+/g, ' ');
}

/** `[a-z_]` has a range. `[else-part]` has a name, and `[ "a-z" ]` a string. */
function hasRange(inside: string, heads: ReadonlySet<string>): boolean {
  const bare = inside.replace(new RegExp(`${STRING}|${ANGLED}|${COMMENT}`, 'gu'), ' ');
  return bare.split(/[\s,|]+/).some((word) => {
    const ranges = word.match(RANGE) ?? [];
    const isRange = (range: string): boolean =>
      range[0]! < range[2]! && !heads.has(range[0]!) && !heads.has(range[2]!);
    if (ranges.length === 0 || !ranges.every(isRange) || heads.has(word)) return false;
    // Letters that go on from the ends of a range are part of a name.
    const rest = word.replace(/[a-z]-[a-z]/g, '↓').replace(/[A-Z]-[A-Z]/g, '↑');
    return /[01]-[79]/.test(word) || !/[a-z]↓|↓[a-z]|[A-Z]↑|↑[A-Z]/.test(rest);
  });
}
