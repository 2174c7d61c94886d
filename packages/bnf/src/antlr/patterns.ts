import {
  complement,
  contains,
  EVERYTHING,
  isSubset,
  partsCalledBy,
  rangesOf,
  sizeOf,
  type CharSet,
  type Regular,
} from '@ellkit/scanner/internal';
import { suffixed, type Words } from '../extended/expressions.js';
import { joined, layOut } from '../extended/layout.js';
import type { AntlrNames } from './names.js';

/** A set with more ranges than this, such as `\p{L}`, is written once, as a fragment. */
const MOST_RANGES = 12;
const ESCAPES = new Map([...'\n\r\t\f\\'].map((character, at) => [character, `\\${'nrtf\\'[at]}`]));

/** What of a pattern no rule of ANTLR's lexer can say, if there is any such thing. */
export function unsupportedIn(pattern: Regular): string | undefined {
  const bodies = [pattern, ...partsCalledBy(pattern).map(({ body }) => body)];
  const has = (test: (part: Regular) => boolean): boolean =>
    bodies.some((body) => contains(body, test));
  if (has(({ kind }) => kind === 'reference')) return 'a back-reference';
  if (has(({ kind }) => kind === 'lineStart')) return '^';
  return has((part) => part.kind === 'ahead' && !isEndOfInput(part)) ? 'a lookahead' : undefined;
}

function isEndOfInput({ lookahead: { negated, phrase } }: Regular & { kind: 'ahead' }): boolean {
  return negated && phrase.length === 1 && isSubset(EVERYTHING, phrase[0]!);
}

export function antlrString(text: string): string {
  return `'${Array.from(text, (character) => escaped(character.codePointAt(0)!, /'/)).join('')}'`;
}

function escaped(code: number, special: RegExp): string {
  const character = String.fromCodePoint(code);
  if (special.test(character)) return `\\${character}`;
  if (ESCAPES.has(character) || /[ -~]/.test(character)) return ESCAPES.get(character) ?? character;
  const hex = code.toString(16).toUpperCase().padStart(4, '0');
  return code > 0xffff ? `\\u{${hex}}` : `\\u${hex}`;
}

function bracketed(set: CharSet): string {
  const member = (code: number): string => escaped(code, /[\]-]/);
  const ranges = rangesOf(set).map(([first, last]) =>
    first === last ? member(first) : member(first) + (last > first + 1 ? '-' : '') + member(last),
  );
  return `[${ranges.join('')}]`;
}

/** Writes patterns as the right-hand sides of lexer rules. */
export class PatternWriter {
  /** The rules for the parts that the patterns so far refer to. */
  readonly fragments: string[] = [];
  private readonly names: AntlrNames;
  private readonly fragmentNames = new Map<unknown, string>();

  constructor(names: AntlrNames) {
    this.names = names;
  }

  words(pattern: Regular): Words {
    switch (pattern.kind) {
      case 'set':
        return [this.set(pattern.set)];
      case 'sequence':
        return this.sequence(pattern.parts);
      case 'choice':
        return ['(', ...joined(pattern.parts.map((part) => this.words(part))), ')'];
      case 'repeat':
        return this.repeat(pattern);
      case 'call':
        return [this.fragment(pattern.part, 'PART', () => this.words(pattern.part.body))];
      case 'capture':
        return this.words(pattern.body);
      default:
        return ['EOF'];
    }
  }

  /** The name of a fragment, which is written when it is first asked for. */
  fragment(key: unknown, wish: string, body: (name: string) => Words): string {
    if (!this.fragmentNames.has(key)) {
      const name = this.names.lexical(wish);
      this.fragmentNames.set(key, name);
      const text = layOut(`fragment ${name} :`, [body(name)], ';');
      this.fragments.push(text);
    }
    return this.fragmentNames.get(key)!;
  }

  private sequence(parts: readonly Regular[]): Words {
    const pieces: (Words | string)[] = [];
    for (const part of parts) {
      const last = pieces.at(-1);
      if (part.kind !== 'set' || sizeOf(part.set) !== 1) pieces.push(this.words(part));
      else if (typeof last === 'string')
        pieces[pieces.length - 1] = last + String.fromCodePoint(part.set[0]!);
      else pieces.push(String.fromCodePoint(part.set[0]!));
    }
    return pieces.flatMap((piece) => (typeof piece === 'string' ? antlrString(piece) : piece));
  }

  /** ANTLR has no counts, so they are written out. */
  private repeat({ body, min, max, lazy }: Regular & { kind: 'repeat' }): Words {
    const once = this.words(body);
    const isUnit = body.kind === 'choice' || (once.length === 1 && !/[?*+]$/.test(once[0]!));
    const unit = isUnit ? once : ['(', ...once, ')'];
    const times = (count: number, words: Words): Words =>
      new Array<Words>(count).fill(words).flat();
    const marked = (operator: string): Words => suffixed(unit, lazy ? `${operator}?` : operator);
    if (max < Infinity) return [...times(min, once), ...times(max - min, marked('?'))];
    return min === 0 ? marked('*') : [...times(min - 1, once), ...marked('+')];
  }

  private set(set: CharSet): string {
    const others = complement(set);
    if (others.length === 0) return '.';
    if (sizeOf(set) === 1) return antlrString(String.fromCodePoint(set[0]!));
    const text = others.length < set.length ? `~${bracketed(others)}` : bracketed(set);
    return set.length > 2 * MOST_RANGES ? this.fragment(text, 'SET', () => [text]) : text;
  }
}
