import type { Diagnostic, Pattern } from '@ellkit/core/internal';
import { member, membersOf, printClass, withBothCases, type Member } from './characters.js';
import {
  elementsIn,
  type Alternative,
  type Element,
  type Literal,
  type Reference,
  type Rule,
} from './syntax.js';

export interface PatternContext {
  readonly diagnostics: Diagnostic[];
  readonly ignoresCase: boolean;
  /** The name of the `%define` that a reference means, a literal to write in its place, or nothing if it never matches. */
  expand(
    reference: Reference,
  ): string | { readonly literal: Literal; readonly ignoresCase: boolean } | undefined;
}

const END_OF_INPUT = '(?![^])';

/** Text of a pattern. A quantifier can follow a unit without parentheses. */
interface Piece {
  readonly text: string;
  readonly isUnit: boolean;
}

/** The pattern that matches what a lexer rule does, with its ways in the same order. */
export function patternOf({ alternatives, span }: Rule, context: PatternContext): Pattern {
  const { diagnostics } = context;
  const usesFlag = context.ignoresCase && flagIsExact(alternatives);
  const character = (members: Member[], negated: boolean, ignoresCase: boolean): string =>
    printClass(ignoresCase && !usesFlag ? withBothCases(members) : members, negated);
  const literal = ({ text }: Literal, ignoresCase: boolean): Piece => {
    const parts = [...text].map((each) =>
      character([member(each.codePointAt(0)!)], false, ignoresCase),
    );
    return { text: parts.join(''), isUnit: parts.length === 1 };
  };
  const unit = (text: string): Piece => ({ text, isUnit: true });

  const piece = (element: Element): Piece => {
    switch (element.kind) {
      case 'literal':
        return literal(element, context.ignoresCase);
      case 'range':
      case 'set':
        return unit(character(membersOf(element, diagnostics), false, context.ignoresCase));
      case 'complement': {
        const members = element.except.flatMap((atom) => membersOf(atom, diagnostics));
        return unit(character(members, true, context.ignoresCase));
      }
      case 'reference': {
        if (element.text === 'EOF') return { text: END_OF_INPUT, isUnit: false };
        const target = context.expand(element);
        if (!target) return unit('[]');
        return typeof target === 'string'
          ? unit(`(?&${target})`)
          : literal(target.literal, target.ignoresCase);
      }
      case 'block':
        return choice(element.alternatives, true);
      case 'loop': {
        const { text, isUnit } = piece(element.body);
        const quantifier = element.operator + (element.lazy ? '?' : '');
        return { text: (isUnit ? text : `(${text})`) + quantifier, isUnit: false };
      }
    }
  };
  const sequence = ({ elements }: Alternative): Piece => {
    const pieces = elements.map(piece);
    // A lookahead has to end its alternative.
    const texts = pieces.map(({ text }, at) =>
      text.endsWith(END_OF_INPUT) && at < pieces.length - 1 ? `(${text})` : text,
    );
    return { text: texts.join(''), isUnit: pieces.length === 1 && pieces[0]!.isUnit };
  };
  const choice = (list: readonly Alternative[], isInner: boolean): Piece => {
    if (list.length === 1) return sequence(list[0]!);
    const atoms = list.flatMap(({ elements: [only, second] }) =>
      only && !second && isOneCharacter(only) ? only : [],
    );
    if (atoms.length === list.length) {
      const members = atoms.flatMap((atom) => membersOf(atom, diagnostics));
      return unit(character(members, false, context.ignoresCase));
    }
    const text = list.map((each) => sequence(each).text).join('|');
    return { text: isInner ? `(${text})` : text, isUnit: isInner };
  };
  return { body: choice(alternatives, false).text || '()', flags: usesFlag ? 'i' : '', span };
}

function isOneCharacter(
  element: Element,
): element is Element & { kind: 'literal' | 'set' | 'range' } {
  const { kind } = element;
  return (
    kind === 'set' || kind === 'range' || (kind === 'literal' && [...element.text].length === 1)
  );
}

/**
 * Whether the flag `i` reads better than both cases of each letter, and means the same: it also
 * gives `k` the Kelvin sign and `s` the long s, which ANTLR does not.
 */
function flagIsExact(alternatives: readonly Alternative[]): boolean {
  const elements = elementsIn(alternatives);
  const isPlain = (element: Element): boolean =>
    element.kind === 'literal'
      ? /^[ -~]+$/.test(element.text) && !/[ks]/i.test(element.text)
      : element.kind === 'block' || element.kind === 'loop';
  return (
    elements.every(isPlain) &&
    elements.some((element) => element.kind === 'literal' && /[a-z]{2}/i.test(element.text))
  );
}
