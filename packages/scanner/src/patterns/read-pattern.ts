import { error, type Diagnostic, type Pattern } from '@ellkit/core/internal';
import { RegExpParser, RegExpSyntaxError, type AST } from '@eslint-community/regexpp';
import { SCANNER_LIMITS } from '../limits.js';
import type { CharSet } from './char-set.js';
import { classMembers, isClassNode, type ClassNode, type Flags } from './classes.js';
import * as refusals from './refusals.js';
import type { Branch, Lookahead, Regular } from './regular.js';

interface Extent {
  readonly start: number;
  readonly end: number;
}

const NOTHING: Regular = { kind: 'choice', parts: [] };

/** The top-level alternatives of a pattern; none if it has a fault, which is then reported. */
export function readPattern(pattern: Pattern, diagnostics: Diagnostic[]): Branch[] | undefined {
  const before = diagnostics.length;
  const branches = new PatternReader(pattern, diagnostics).read();
  return diagnostics.length === before ? branches : undefined;
}

class PatternReader {
  private readonly pattern: Pattern;
  private readonly diagnostics: Diagnostic[];

  constructor(pattern: Pattern, diagnostics: Diagnostic[]) {
    this.pattern = pattern;
    this.diagnostics = diagnostics;
  }

  read(): Branch[] {
    const { flags } = this.pattern;
    const outermost = { ignoreCase: flags.includes('i'), dotAll: flags.includes('s') };
    return this.parse().map(({ elements }) => {
      const last = elements.at(-1);
      if (last?.type !== 'Assertion' || last.kind !== 'lookahead') {
        return { body: this.sequence(elements, outermost) };
      }
      const body = this.sequence(elements.slice(0, -1), outermost);
      return { body, lookahead: this.lookahead(last, outermost) };
    });
  }

  private parse(): AST.Alternative[] {
    const { body } = this.pattern;
    const tooDeep = findTooDeep(body);
    if (tooDeep !== undefined) {
      this.refuse({ start: tooDeep, end: tooDeep + 1 }, refusals.TOO_DEEP);
      return [];
    }
    try {
      return new RegExpParser().parsePattern(body, 0, body.length, { unicode: true }).alternatives;
    } catch (fault) {
      if (!(fault instanceof RegExpSyntaxError)) throw fault;
      const start = Math.min(fault.index, body.length);
      const reason = fault.message.slice(fault.message.lastIndexOf(': ') + 2);
      this.refuse({ start, end: start + 1 }, refusals.refuseSyntax(reason));
      return [];
    }
  }

  private lookahead(node: AST.LookaheadAssertion, flags: Flags): Lookahead | undefined {
    const elements = node.alternatives.length === 1 ? node.alternatives[0]!.elements : [];
    if (elements.length > 0 && elements.every(isClassNode)) {
      return { phrase: elements.map((part) => this.members(part, flags)), negated: node.negate };
    }
    this.refuse(node, refusals.LOOKAHEAD_CONTENT);
    return undefined;
  }

  private sequence(elements: readonly AST.Element[], flags: Flags): Regular {
    return { kind: 'sequence', parts: elements.map((element) => this.element(element, flags)) };
  }

  private element(node: AST.Element, flags: Flags): Regular {
    switch (node.type) {
      case 'Group':
      case 'CapturingGroup': {
        const inner = node.type === 'Group' ? modified(flags, node.modifiers) : flags;
        const parts = node.alternatives.map(({ elements }) => this.sequence(elements, inner));
        return { kind: 'choice', parts };
      }
      case 'Quantifier': {
        const { min, max } = node;
        const body = this.element(node.element, flags);
        const sign = { start: node.element.end, end: node.end };
        if (!node.greedy) this.refuse(sign, refusals.LAZY);
        if ((max === Infinity ? min : max) > SCANNER_LIMITS.repetition) {
          this.refuse(sign, refusals.TOO_MANY_REPEATS);
        }
        return { kind: 'repeat', body, min, max };
      }
      case 'Assertion':
        return this.refuse(node, refusals.refuseAssertion(node));
      case 'Backreference':
        return this.refuse(node, refusals.BACK_REFERENCE);
      default:
        return isClassNode(node) ? { kind: 'set', set: this.members(node, flags) } : NOTHING;
    }
  }

  private members(node: ClassNode, flags: Flags): CharSet {
    try {
      return classMembers(node, flags);
    } catch (fault) {
      if (!(fault instanceof SyntaxError)) throw fault;
      this.refuse(node, refusals.UNKNOWN_PROPERTY);
      return [];
    }
  }

  private refuse({ start, end }: Extent, { message, hint }: refusals.Refusal): Regular {
    const { source, start: slash } = this.pattern.span;
    const span = { source, start: slash + 1 + start, end: slash + 1 + end };
    this.diagnostics.push(error(span, message, { code: 'invalid-pattern', hint }));
    return NOTHING;
  }
}

/** The flags inside `(?i:…)` or `(?-s:…)`. */
function modified(flags: Flags, modifiers: AST.Modifiers | null): Flags {
  const inside = (flag: keyof Flags): boolean =>
    (flags[flag] || modifiers?.add[flag] === true) && !modifiers?.remove?.[flag];
  return { ignoreCase: inside('ignoreCase'), dotAll: inside('dotAll') };
}

/** The parser is recursive, so depth is checked before it runs. */
function findTooDeep(body: string): number | undefined {
  let depth = 0;
  let inClass = false;
  for (let at = 0; at < body.length; at++) {
    const character = body[at];
    if (character === '\\') at++;
    else if (inClass) inClass = character !== ']';
    else if (character === '[') inClass = true;
    else if (character === ')') depth--;
    else if (character === '(' && ++depth > SCANNER_LIMITS.nesting) return at;
  }
  return undefined;
}
