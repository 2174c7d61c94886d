import { LIMITS } from '../../limits.js';
import { DIALECTS, type CodeLanguage, type Dialect } from './dialects.js';

export interface CodeToken {
  /** `text` is a string, a regular expression, or the literal part of a template. */
  readonly kind: 'word' | 'mark' | 'text' | 'comment' | 'escape' | 'unclosed';
  readonly start: number;
  readonly end: number;
}

const WORD = /[\p{ID_Continue}$]+/uy;
const BLANKS = /\s*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const BEFORE_OPERAND =
  /^(?:return|typeof|case|in|of|new|delete|void|throw|else|do|yield|await|instanceof)$/;
const BEFORE_CONDITION = /^(?:if|while|for|with)$/;

/** Where a match of the sticky `pattern` at `start` ends; `start` if there is none. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

export function lineEnd(text: string, start: number): number {
  return matchEnd(REST_OF_LINE, text, start);
}

/** Splits target code from `start` on. A `mark` is one character. */
export function* codeTokens(text: string, start: number, dialect: Dialect): Generator<CodeToken> {
  const script = dialect.language === 'typescript' ? new ScriptContext(text) : undefined;
  for (let at = matchEnd(BLANKS, text, start); at < text.length;) {
    const token =
      commonToken(text, at, dialect) ?? script?.literalAt(at) ?? tokenOf('mark', at, at + 1);
    script?.pass(token);
    yield token;
    at = matchEnd(BLANKS, text, token.end);
  }
}

/** The tokens of a whole piece of code, without its comments. */
export function significantTokens(text: string, language: CodeLanguage): CodeToken[] {
  const tokens: CodeToken[] = [];
  let unclosed = 0;
  for (const token of codeTokens(text, 0, DIALECTS[language])) {
    // Each unclosed token has searched far ahead, and such code does not compile anyway.
    if (token.kind === 'unclosed' && ++unclosed > LIMITS.syntaxErrors) break;
    if (token.kind !== 'comment') tokens.push(token);
  }
  return tokens;
}

function tokenOf(kind: CodeToken['kind'], start: number, end: number | undefined): CodeToken {
  return end === undefined ? { kind: 'unclosed', start, end: start + 1 } : { kind, start, end };
}

function commonToken(text: string, at: number, dialect: Dialect): CodeToken | undefined {
  const { lineComment, blockComment } = dialect;
  const wordEnd = matchEnd(WORD, text, at);
  if (wordEnd > at) return tokenOf('word', at, wordEnd);
  if (text[at] === '\\') return tokenOf('escape', at, Math.min(at + 2, text.length));
  if (text[at] === '"' || text[at] === "'") {
    return tokenOf('text', at, stringEnd(text, at, dialect.stringEscape));
  }
  if (lineComment && text.startsWith(lineComment, at)) {
    return tokenOf('comment', at, lineEnd(text, at));
  }
  if (blockComment && text.startsWith(blockComment.open, at)) {
    return tokenOf('comment', at, commentEnd(text, at, blockComment));
  }
  return undefined;
}

export function stringEnd(text: string, start: number, escape?: string): number | undefined {
  for (let at = start + 1; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (text[at] === text[start]) return at + 1;
    if (text[at] === escape) at += text.startsWith('\r\n', at + 1) ? 2 : 1;
  }
  return undefined;
}

export function commentEnd(
  text: string,
  start: number,
  { open, close, nests }: NonNullable<Dialect['blockComment']>,
): number | undefined {
  let depth = 1;
  for (let at = start + open.length; at < text.length;) {
    if (text.startsWith(close, at)) {
      at += close.length;
      if (--depth === 0) return at;
    } else if (nests && text.startsWith(open, at)) {
      at += open.length;
      depth++;
    } else at++;
  }
  return undefined;
}

/** The offset after the closing slash of the regular expression at `start`. */
export function patternEnd(text: string, start: number): number | undefined {
  let inClass = false;
  for (let at = start + 1; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (text[at] === '\\' && text[at + 1] !== '\n' && text[at + 1] !== '\r') at++;
    else if (text[at] === '[') inClass = true;
    else if (text[at] === ']') inClass = false;
    else if (text[at] === '/' && !inClass) return at + 1;
  }
  return undefined;
}

/** In TypeScript, what a slash or a closing brace means depends on what came before. */
class ScriptContext {
  private readonly text: string;
  private readonly braces: ('block' | 'template')[] = [];
  /** For each open parenthesis, whether a statement follows its end. */
  private readonly conditions: boolean[] = [];
  private afterOperand = false;
  private previous = '';
  /** The end of a line on which a slash found no partner. Searching it again would be quadratic. */
  private searchedTo = 0;

  constructor(text: string) {
    this.text = text;
  }

  literalAt(at: number): CodeToken | undefined {
    const character = this.text[at];
    if (character === '`') return this.templatePart(at);
    if (character === '}' && this.braces.pop() === 'template') return this.templatePart(at);
    if (character === '{') this.braces.push('block');
    if (character !== '/' || this.afterOperand || at < this.searchedTo) return undefined;
    const end = patternEnd(this.text, at);
    if (end !== undefined) return tokenOf('text', at, end);
    this.searchedTo = lineEnd(this.text, at);
    return undefined;
  }

  pass({ kind, start, end }: CodeToken): void {
    if (kind === 'comment') return;
    const spelling = this.text.slice(start, end);
    const doubled = this.text[start - 1] === spelling || this.text[end] === spelling;
    if (spelling === '(') this.conditions.push(BEFORE_CONDITION.test(this.previous));
    if (kind === 'word') {
      this.afterOperand = this.previous === '.' || !BEFORE_OPERAND.test(spelling);
    } else if (kind === 'text') this.afterOperand = !spelling.endsWith('${');
    else if (spelling === ')') this.afterOperand = !this.conditions.pop();
    // After an operand `!`, `++` and `--` are postfix, and before one they are prefix.
    else if (spelling !== '!' && !(doubled && '+-'.includes(spelling))) {
      // Also `1./2`, and Modula-2's `p^ / 2`, which is read here if no language is given.
      this.afterOperand = ']^'.includes(spelling) || (spelling === '.' && !doubled);
    }
    this.previous = spelling;
  }

  private templatePart(start: number): CodeToken {
    for (let at = start + 1; at < this.text.length; at++) {
      if (this.text[at] === '\\') at++;
      else if (this.text[at] === '`') return tokenOf('text', start, at + 1);
      else if (this.text.startsWith('${', at)) {
        this.braces.push('template');
        return tokenOf('text', start, at + 2);
      }
    }
    return tokenOf('text', start, undefined);
  }
}
