// The control structure of a piece of code, as far as its tokens show it.
import type { CodeLanguage } from '../notation/code/dialects.js';
import { isMember, type Word } from './words.js';

/** A statement that runs its body on a condition. The numbers are indexes of words. */
export interface Region {
  readonly kind: 'loop' | 'switch' | 'branch';
  readonly start: number;
  /** The condition stands between `start` and `body`. */
  readonly body: number;
  readonly end: number;
}

export function regionsOf(words: readonly Word[], language: CodeLanguage): Region[] {
  return language === 'modula2' ? keywordRegions(words) : braceRegions(words);
}

export function regionsAround(regions: readonly Region[], index: number): Region[] {
  return regions.filter(({ start, end }) => start < index && index < end);
}

const BRACE_KINDS = new Map<string, Region['kind']>([
  ['for', 'loop'],
  ['while', 'loop'],
  ['do', 'loop'],
  ['switch', 'switch'],
  ['if', 'branch'],
  ['else', 'branch'],
  ['try', 'branch'],
]);

/** C and TypeScript. Going backwards, the end of each inner statement is known when it is needed. */
function braceRegions(words: readonly Word[]): Region[] {
  const regions: Region[] = [];
  const closers: number[] = [];
  const afterBracket = new Map<number, number>();
  const afterStatement = new Map<number, number>();
  const endOf = (index: number): number => afterStatement.get(index) ?? words.length;
  for (let start = words.length - 1; start >= 0; start--) {
    const { text } = words[start]!;
    const kind = isMember(words, start) ? undefined : BRACE_KINDS.get(text);
    let end: number;
    if (/^[)\]}]$/.test(text)) {
      closers.push(start);
      end = start;
    } else if (/^[([{]$/.test(text)) {
      const after = (closers.pop() ?? words.length) + 1;
      afterBracket.set(start, after);
      end = text === '{' ? after : endOf(after);
    } else if (kind) {
      const hasCondition = words[start + 1]?.text === '(' && text !== 'do' && text !== 'else';
      const body = hasCondition ? afterBracket.get(start + 1)! : start + 1;
      end = endOf(body);
      if (text === 'if' && words[end]?.text === 'else') end = endOf(end);
      regions.push({ kind, start, body, end });
    } else end = text === ';' ? start + 1 : endOf(start + 1);
    afterStatement.set(start, end);
  }
  return regions;
}

/** Modula-2. Only a LOOP counts as a loop, since EXIT leaves no other. */
function keywordRegions(words: readonly Word[]): Region[] {
  const regions: Region[] = [];
  const open: { keyword: string; start: number; body?: number }[] = [];
  const close = (end: number): void => {
    const { keyword, start, body = start + 1 } = open.pop()!;
    if (keyword !== 'WITH' && keyword !== 'RECORD') {
      regions.push({ kind: keyword === 'LOOP' ? 'loop' : 'branch', start, body, end });
    }
  };
  words.forEach(({ text }, index) => {
    const innermost = open.at(-1);
    if (/^(?:IF|CASE|WHILE|FOR|LOOP|REPEAT|WITH|RECORD)$/.test(text)) {
      open.push({ keyword: text, start: index });
    } else if (innermost && /^(?:THEN|OF|DO)$/.test(text)) innermost.body ??= index;
    else if (innermost && (text === 'END' || text === 'UNTIL')) close(index);
  });
  while (open.length > 0) close(words.length);
  return regions;
}
