import type { AST } from '@eslint-community/regexpp';
import {
  charactersOf,
  complement,
  EVERYTHING,
  fromRanges,
  single,
  union,
  type CharSet,
} from './char-set.js';
import { escapeCharacter, ignoringCase, propertySet } from './unicode.js';

export interface Flags {
  readonly ignoreCase: boolean;
  readonly dotAll: boolean;
}

/** The parts of a pattern that match one character. */
export type ClassNode = AST.Character | AST.CharacterSet | AST.CharacterClass;

export const LINE_ENDS = charactersOf('\n\r\u2028\u2029');
const DIGITS = fromRanges([[0x30, 0x39]]);
const ESCAPES = {
  digit: DIGITS,
  word: union([DIGITS, [0x41, 0x5b], charactersOf('_'), [0x61, 0x7b]]),
  space: union([
    LINE_ENDS,
    charactersOf('\t\v\f \u00a0\u1680\u202f\u205f\u3000\ufeff'),
    fromRanges([[0x2000, 0x200a]]),
  ]),
};

export function isClassNode(node: AST.Node): node is ClassNode {
  return ['Character', 'CharacterSet', 'CharacterClass'].includes(node.type);
}

export function classMembers(node: ClassNode, flags: Flags): CharSet {
  if (node.type === 'CharacterSet' && node.kind === 'any') {
    return flags.dotAll ? EVERYTHING : complement(LINE_ENDS);
  }
  const set = exactMembers(node);
  if (!flags.ignoreCase) return set;
  return ignoringCase(set, node.type === 'Character' ? escapeCharacter(node.value) : node.raw);
}

function exactMembers(node: AST.Node): CharSet {
  const negatedIf = (negate: boolean, set: CharSet): CharSet => (negate ? complement(set) : set);
  if (node.type === 'Character') return single(node.value);
  if (node.type === 'CharacterClassRange') return [node.min.value, node.max.value + 1];
  if (node.type === 'CharacterClass') {
    return negatedIf(node.negate, union(node.elements.map(exactMembers)));
  }
  if (node.type !== 'CharacterSet' || node.kind === 'any') {
    throw new Error(`${node.raw} cannot stand in a class without the flag v`);
  }
  if (node.kind !== 'property') return negatedIf(node.negate, ESCAPES[node.kind]);
  return negatedIf(node.negate, propertySet(node.raw.slice('\\p{'.length, -1)));
}
