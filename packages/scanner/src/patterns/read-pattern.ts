import { error, type Diagnostic, type Pattern } from '@ellkit/core/internal';
import {
  RegExpParser,
  RegExpSyntaxError,
  visitRegExpAST,
  type AST,
} from '@eslint-community/regexpp';
import { SCANNER_LIMITS } from '../limits.js';
import { complement, EVERYTHING, isSubset, type CharSet } from './char-set.js';
import { classMembers, isClassNode, LINE_ENDS, type ClassNode, type Flags } from './classes.js';
import * as refusals from './refusals.js';
import {
  choiceOf,
  measure,
  NOTHING,
  sequenceOf,
  type Capture,
  type Lookahead,
  type Regular,
} from './regular.js';

interface Extent {
  readonly start: number;
  readonly end: number;
}

const LINE_END: Lookahead = { phrase: [complement(LINE_ENDS)], negated: true };

/** Escapes and classes are matched whole, so that brackets within them are passed over. */
const BRACKETS = /\\[^]|\[(?:\\[^]|[^\\\]])*|\(\?&([\p{L}\p{N}_]+)\)|[()]/gu;

export function namesUsedIn({ body }: Pattern): string[] {
  return body.includes('(?&') ? [...body.matchAll(BRACKETS)].flatMap(([, name]) => name ?? []) : [];
}

/** Gives nothing if the pattern has a fault, which is then reported, or uses a part that has one. */
export function readPattern(
  pattern: Pattern,
  parts: ReadonlyMap<string, Regular | undefined>,
  diagnostics: Diagnostic[],
): Regular | undefined {
  return new PatternReader(pattern, parts, diagnostics).read();
}

class PatternReader {
  private readonly pattern: Pattern;
  private readonly parts: ReadonlyMap<string, Regular | undefined>;
  private readonly diagnostics: Diagnostic[];
  private isSound = true;
  /** The names in `(?&name)`, by where that starts. */
  private readonly uses = new Map<number, string>();
  /** The groups that back-references name, once they have been read. */
  private readonly captures = new Map<AST.CapturingGroup, Capture>();
  private readonly lazyRuns: AST.Quantifier[] = [];

  constructor(
    pattern: Pattern,
    parts: ReadonlyMap<string, Regular | undefined>,
    diagnostics: Diagnostic[],
  ) {
    this.pattern = pattern;
    this.parts = parts;
    this.diagnostics = diagnostics;
  }

  read(): Regular | undefined {
    const { flags, body } = this.pattern;
    const outermost = { ignoreCase: flags.includes('i'), dotAll: flags.includes('s') };
    const regular = this.choice(this.parse(), outermost);
    if (measure(regular).depth > SCANNER_LIMITS.depth) {
      this.refuse({ start: 0, end: body.length }, refusals.PARTS_TOO_DEEP);
    }
    return this.isSound ? regular : undefined;
  }

  private parse(): AST.Alternative[] {
    // JavaScript has no `(?&name)`, so the parser gets a plain group of the same length.
    let depth = 0;
    let tooDeep: number | undefined;
    const body = this.pattern.body.replace(
      BRACKETS,
      (text, name: string | undefined, at: number) => {
        if (text === ')') depth--;
        else if (text === '(' && ++depth > SCANNER_LIMITS.nesting) tooDeep ??= at;
        if (name === undefined) return text;
        this.uses.set(at, name);
        return `(?:${name})`;
      },
    );
    // The parser is recursive, so depth is checked before it runs.
    if (tooDeep !== undefined) {
      this.refuse({ start: tooDeep, end: tooDeep + 1 }, refusals.TOO_DEEP);
      return [];
    }
    try {
      const root = new RegExpParser().parsePattern(body, 0, body.length, { unicode: true });
      if (body.includes('?')) {
        visitRegExpAST(root, { onQuantifierEnter: (run) => run.greedy || this.lazyRuns.push(run) });
      }
      return root.alternatives;
    } catch (fault) {
      if (!(fault instanceof RegExpSyntaxError)) throw fault;
      const start = Math.min(fault.index, body.length);
      const reason = fault.message.slice(fault.message.lastIndexOf(': ') + 2);
      this.refuse({ start, end: start + 1 }, refusals.refuseSyntax(reason));
      return [];
    }
  }

  private choice(alternatives: readonly AST.Alternative[], flags: Flags): Regular {
    const sequence = ({ elements }: AST.Alternative): Regular =>
      sequenceOf(elements.map((element) => this.element(element, flags)));
    return choiceOf(alternatives.map(sequence));
  }

  private element(node: AST.Element, flags: Flags): Regular {
    switch (node.type) {
      case 'Group':
        if (this.uses.has(node.start)) return this.namedPart(node);
        return this.choice(node.alternatives, modified(flags, node.modifiers));
      case 'CapturingGroup': {
        const body = this.choice(node.alternatives, flags);
        if (node.references.length === 0) return body;
        this.captures.set(node, { kind: 'capture', body });
        return this.captures.get(node)!;
      }
      case 'Quantifier': {
        const { min, max } = node;
        const body = this.element(node.element, flags);
        if ((max === Infinity ? min : max) > SCANNER_LIMITS.repetition) {
          return this.refuse({ start: node.element.end, end: node.end }, refusals.TOO_MANY_REPEATS);
        }
        return { kind: 'repeat', body, min, max, lazy: !node.greedy };
      }
      case 'Assertion':
        return this.assertion(node, flags);
      case 'Backreference':
        return this.reference(node, flags);
      default:
        return isClassNode(node) ? { kind: 'set', set: this.members(node, flags) } : NOTHING;
    }
  }

  private namedPart(node: AST.Group): Regular {
    const name = this.uses.get(node.start)!;
    if (!this.parts.has(name)) return this.refuse(node, refusals.refuseUnknownPart(name));
    const part = this.parts.get(name);
    this.isSound &&= part !== undefined;
    return part ?? NOTHING;
  }

  private assertion(node: AST.Assertion, flags: Flags): Regular {
    const { elements, parent } = node.parent as AST.Alternative;
    const isLast = elements?.at(-1) === node;
    if (node.kind === 'start' && elements[0] === node) return { kind: 'lineStart' };
    if (node.kind === 'end' && isLast) return { kind: 'ahead', lookahead: LINE_END };
    if (node.kind !== 'lookahead' || !isLast)
      return this.refuse(node, refusals.refuseAssertion(node));

    const inside = node.alternatives.length === 1 ? node.alternatives[0]!.elements : [];
    if (inside.length === 0 || !inside.every(isClassNode)) {
      return this.refuse(node, refusals.LOOKAHEAD_CONTENT);
    }
    const phrase = inside.map((part) => this.members(part, flags));
    const isEndOfInput = node.negate && phrase.length === 1 && isSubset(EVERYTHING, phrase[0]!);
    return parent.type === 'Pattern' || isEndOfInput
      ? { kind: 'ahead', lookahead: { phrase, negated: node.negate } }
      : this.refuse(node, refusals.refuseAssertion(node));
  }

  private reference(node: AST.Backreference, flags: Flags): Regular {
    const group = node.ambiguous ? undefined : node.resolved;
    const capture = group && this.captures.get(group);
    const isBetween = (run: AST.Quantifier): boolean =>
      run.start >= group!.end && run.end <= node.start;
    if (!capture || !this.lazyRuns.some(isBetween))
      return this.refuse(node, refusals.BACK_REFERENCE);
    for (let outer: AST.Node | null = group.parent; outer; outer = outer.parent) {
      if (outer.type !== 'Quantifier' || outer.max <= 1) continue;
      return this.refuse(node, refusals.REPEATED_CAPTURE);
    }
    return { kind: 'reference', capture, anyCase: flags.ignoreCase };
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

  private refuse({ start, end }: Extent, { message, hint, code }: refusals.Refusal): Regular {
    const { span, body } = this.pattern;
    const from = span.start + 1;
    // A pattern that was made from another notation does not stand in its file as it is.
    const isWritten = span.source.text.startsWith(body, from);
    const place = isWritten ? { ...span, start: from + start, end: from + end } : span;
    this.diagnostics.push(error(place, message, { code: code ?? 'invalid-pattern', hint }));
    this.isSound = false;
    return NOTHING;
  }
}

/** The flags inside `(?i:…)` or `(?-s:…)`. */
function modified(flags: Flags, modifiers: AST.Modifiers | null): Flags {
  const inside = (flag: keyof Flags): boolean =>
    (flags[flag] || modifiers?.add[flag] === true) && !modifiers?.remove?.[flag];
  return { ignoreCase: inside('ignoreCase'), dotAll: inside('dotAll') };
}
