// One character of a lexer rule: what it can be, and how a pattern says so.
import { error, looksEscaped, type Diagnostic, type Span } from '@ellkit/core/internal';
import { complement, fromRanges, isSubset, rangesOf, type Range } from '@ellkit/scanner/internal';
import { readCharacter } from './escapes.js';
import { findProperty } from './properties.js';
import type { Atom, Literal } from './syntax.js';

/** A range, or a property as a pattern writes it. Case is ignored only in `written` ranges. */
export type Member = { readonly range: Range; readonly written: boolean } | string;

const PROPERTY = /\\([pP])\{([^}\]]*)\}/y;
const ESCAPES = new Map([
  [9, '\\t'],
  [10, '\\n'],
  [12, '\\f'],
  [13, '\\r'],
]);

export function member(first: number, last = first): Member {
  return { range: [first, last], written: true };
}

/** The characters of an atom that must be a single one: a set, a range, or what follows `~`. */
export function membersOf(atom: Atom, diagnostics: Diagnostic[]): Member[] {
  const refuse = (span: Span, message: string, hint?: string): [] => {
    diagnostics.push(error(span, message, { code: 'invalid-set', hint }));
    return [];
  };
  const only = ({ text, span }: Literal): number | undefined =>
    [...text].length === 1
      ? text.codePointAt(0)
      : refuse(span, 'this must be a single character').at(0);
  const between = (first: number, last: number, span: Span): Member[] =>
    first <= last
      ? [member(first, last)]
      : refuse(span, 'this range is empty', 'put the lower end first');

  if (atom.kind === 'reference')
    return refuse(atom.span, 'in a lexer rule, ~ cannot take a name', 'write its characters here');
  if (atom.kind !== 'set') {
    const first = only(atom.kind === 'range' ? atom.first : atom);
    const last = atom.kind === 'range' ? only(atom.last) : first;
    return first === undefined || last === undefined ? [] : between(first, last, atom.span);
  }

  const { span } = atom;
  const { text } = span.source;
  const close = span.end - 1;
  if (close === span.start + 1) return refuse(span, 'a set cannot be empty');
  const propertyAt = (at: number): RegExpExecArray | null => {
    PROPERTY.lastIndex = at;
    return PROPERTY.exec(text);
  };
  const isRangeAt = (at: number): boolean => text[at] === '-' && at + 1 < close;
  const found: Member[][] = [];
  for (let at = span.start + 1; at < close;) {
    const start = at;
    const property = propertyAt(at);
    const first = property ? undefined : readCharacter(span, at, '\\]-', diagnostics);
    at = first?.end ?? at + property![0].length;
    if (isRangeAt(at)) {
      if (!first || propertyAt(at + 1))
        return refuse({ ...span, start, end: at + 1 }, 'a range cannot have a property as an end');
      const last = readCharacter(span, at + 1, '\\]-', diagnostics);
      at = last.end;
      found.push(between(first.code, last.code, { ...span, start, end: at }));
    } else if (first) found.push([member(first.code)]);
    else {
      const [, sign, name] = property!;
      const hint =
        'list its characters; general categories, scripts, blocks and binary properties are known';
      found.push(
        propertyMembers(name!, sign!) ??
          refuse({ ...span, start, end: at }, `the Unicode property ${name} is not known`, hint),
      );
    }
  }
  return found.flat();
}

function propertyMembers(name: string, sign: string): Member[] | undefined {
  const found = findProperty(name);
  if (typeof found === 'string') return [`\\${sign}{${found}}`];
  if (!found) return undefined;
  return rangesOf(sign === 'P' ? complement(found) : found).map((range) => ({
    range,
    written: false,
  }));
}

/** ANTLR gives a range its other case only if both ends have one, the same distance apart. */
export function withBothCases(members: readonly Member[]): Member[] {
  const present = fromRanges(
    members.flatMap((each) => (typeof each === 'string' ? [] : [each.range])),
  );
  return members.flatMap((each) => {
    if (typeof each === 'string' || !each.written) return each;
    const [first, last] = each.range;
    const lower = [inCase(first, 'toLowerCase'), inCase(last, 'toLowerCase')] as const;
    const upper = [inCase(first, 'toUpperCase'), inCase(last, 'toUpperCase')] as const;
    const isMixed = (lower[0] === first) !== (lower[1] === last);
    if (isMixed || lower[1] - lower[0] !== upper[1] - upper[0]) return each;
    const added = [lower, upper].filter(
      ([from, to]) => from <= to && !isSubset([from, to + 1], present),
    );
    return [each, ...added.map(([from, to]) => member(from, to))];
  });
}

function inCase(code: number, convert: 'toLowerCase' | 'toUpperCase'): number {
  const [converted, more] = String.fromCodePoint(code)[convert]();
  return more === undefined ? converted!.codePointAt(0)! : code;
}

export function printClass(members: readonly Member[], negated = false): string {
  const [first] = members;
  if (members.length === 1 && !negated) {
    if (typeof first === 'string') return first;
    const [from, to] = first!.range;
    if (from === to) return printCharacter(from, '^$\\.*+?()[]{}|/');
  }
  const inClass = (code: number): string => printCharacter(code, '^\\[]-');
  const texts = members.map((each) => {
    if (typeof each === 'string') return each;
    const [from, to] = each.range;
    return from === to ? inClass(from) : `${inClass(from)}-${inClass(to)}`;
  });
  return `[${negated ? '^' : ''}${texts.join('')}]`;
}

/** A literal of ell's has no escapes: all its characters must be visible, and none look like one. */
export function fitsLiteral(text: string): boolean {
  return !/[\p{C}\p{Zl}\p{Zp}]/u.test(text) && !looksEscaped(text);
}

function printCharacter(code: number, signs: string): string {
  const character = String.fromCodePoint(code);
  if (signs.includes(character)) return `\\${character}`;
  if (/[ -~]|[\p{Lu}\p{Ll}\p{Sm}]/u.test(character)) return character;
  const hex = code.toString(16).toUpperCase();
  // Without braces, two surrogates in a row would be read as one character.
  const needsBraces = code > 0xffff || (code >= 0xd800 && code < 0xe000);
  return ESCAPES.get(code) ?? (needsBraces ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`);
}
