import { commentEnd, type Source } from '@ellkit/core/internal';
import { matchAt, type Token } from '../terms/reader.js';
import { ANGLED, DEFINES, spaced, WORD, type Survey } from './survey.js';

const sticky = (pattern: string): RegExp => new RegExp(pattern, 'uy');

/** The first that matches counts. Its first group that has matched, if any, is the token's text. */
const KINDS: readonly (readonly [kind: string, pattern: RegExp])[] = [
  ['blank', /[\s\u0085\u200b\u2060]+/y],
  // The W3C numbers its rules, and follows some with the name of a constraint.
  ['blank', sticky(`(?<=^|[\\r\\n][ \\t]{0,40})\\[\\d+[a-z]?\\](?=\\s+${WORD}\\s*::=)`)],
  ['comment', /\[\s*((?:wfc|vc|nsc):[^\]]{0,200})\]/iy],
  ['comment', /\/\*([^]*?)\*\/|(?:\/\/|--)([^\r\n]*)/y],
  // A quote between its like, as manuals write it.
  ['string', /"(")""(?!")|'(')''(?!')|"\\?(")"(?=[\s|,.;)\]}]|$)|'\\?(')'(?=[\s|,.;)\]}]|$)/y],
  ['string', /"([^"\r\n]*)"|'([^'\r\n]*)'|`([^`\r\n]*)`|«([^»\r\n]*)»/y],
  ['string', /[“”„]([^“”\r\n]*)[“”]|[‘’‚]([^‘’\r\n]*)[‘’]/y],
  ['unclosed', /\/\*[^]*|["'`«“”„‘’‚][^\r\n]*/y],
  ['nothing', /[εϵ](?![\p{L}\p{N}_])/uy],
  ['name', sticky(WORD)],
  ['angled', sticky(ANGLED)],
  ['defines', sticky(DEFINES)],
  ['code', /#x([\da-fA-F]+)/y],
  ['number', /\d+/y],
  ['mark', /\.\.\.?|[^]/uy],
];

const CLASS = /\[([^\]\r\n]{1,2000})\]/y;
const PRIMES = /['′]{1,3}/y;
/** Comments nest, as in ISO 14977. */
const COMMENT = { open: '(*', close: '*)', nests: true };

export function tokenize(source: Source, { heads, hasClasses }: Survey): Token[] {
  const { text } = source;
  const token = (kind: string, value: string, start: number, end: number): Token => ({
    kind,
    text: value,
    span: { source, start, end },
  });
  const next = (start: number): Token => {
    if (text.startsWith('(*', start)) {
      const end = commentEnd(text, start, COMMENT);
      return end === undefined
        ? token('unclosed', 'comment', start, text.length)
        : token('comment', text.slice(start + 2, end - 2), start, end);
    }
    const [kind, pattern] = KINDS.find(([, each]) => matchAt(each, text, start))!;
    const [whole, ...groups] = matchAt(pattern, text, start)!;
    const value = groups.find((group) => group !== undefined) ?? whole;
    const end = start + whole.length;
    if (kind === 'angled') return token('name', spaced(value), start, end);
    if (kind === 'unclosed')
      return token(kind, whole[0] === '/' ? 'comment' : 'string', start, end);
    const primes = kind === 'name' ? (matchAt(PRIMES, text, end)?.[0] ?? '') : '';
    if (heads.has(value + primes) && primes)
      return token(kind, value + primes, start, end + primes.length);
    const members = hasClasses && kind === 'mark' && matchAt(CLASS, text, start);
    if (members) return token('class', members[1]!, start, start + members[0].length);
    return token(kind, value, start, end);
  };

  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const found = next(at);
    if (found.kind !== 'blank') tokens.push(found);
    at = found.span.end;
  }
  return withLongNames(tokens);
}

/**
 * ISO 14977 lets a name have blanks, and parts items by commas. Words are joined only in a file
 * that has commas, and where a rule that follows a full stop or semicolon starts with several.
 */
function withLongNames(tokens: Token[]): Token[] {
  const joined: Token[] = [];
  let last: Token | undefined;
  let beforeName: Token | undefined;
  let isLong = false;
  let hasLongHead = false;
  for (const token of tokens) {
    const previous = joined.at(-1);
    if (previous && areNeighbouringWords(previous, token)) {
      const span = { ...previous.span, end: token.span.end };
      joined[joined.length - 1] = { kind: 'name', text: `${previous.text} ${token.text}`, span };
      isLong = true;
      continue;
    }
    joined.push(token);
    if (token.kind === 'comment') continue;
    const opensRule = !beforeName || isMark(beforeName, ';', '.');
    hasLongHead ||= token.kind === 'defines' && isLong && opensRule;
    [beforeName, last, isLong] = [last, token, false];
  }
  return hasLongHead && tokens.some((token) => isMark(token, ',')) ? joined : tokens;
}

export function isMark(token: Token | undefined, ...marks: string[]): boolean {
  return token?.kind === 'mark' && marks.includes(token.text);
}

function areNeighbouringWords(first: Token, second: Token): boolean {
  const { source, end } = first.span;
  if (first.kind !== 'name' || second.kind !== 'name') return false;
  return /^[^>⟩][ \t]+[^<⟨]$/.test(source.text.slice(end - 1, second.span.start + 1));
}
