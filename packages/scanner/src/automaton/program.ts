// A pattern that no finite automaton can match, as a program for the run-time's `Matcher`.
import type { CharSet } from '../patterns/char-set.js';
import { margins } from '../patterns/margins.js';
import type { Capture, Phrase } from '../patterns/regular.js';
import { isContextual, type Rule } from '../rules/rule.js';
import * as op from '../runtime/pattern-program.js';
import { alphabetFor, lettersIn } from './alphabet.js';
import { buildNfa, type NfaNode } from './nfa.js';

type Instruction = readonly [operation: number, operand: number, next: number];

export function compilePattern(rule: Rule): op.PatternProgram {
  const { nodes, starts, sets, entries } = buildNfa([rule]);
  const openingOf = margins(rule.body, 'start');
  const tests = sets.map((set) => ({ set, negated: false }));
  const testFor = (set: CharSet, negated: boolean): number => tests.push({ set, negated }) - 1;
  const phrases: Phrase[] = [];
  const groups = new Map<Capture, number>();
  const groupOf = (capture: Capture): number =>
    groups.get(capture) ?? groups.set(capture, groups.size).size - 1;

  // Each node keeps its number. Where it takes several instructions, the rest go after all nodes.
  const extra: Instruction[] = [];
  const add = (instruction: Instruction): number => nodes.length + extra.push(instruction) - 1;
  const translate = (node: NfaNode): Instruction => {
    switch (node.kind) {
      case 'read':
        return [op.OP_READ, node.set, node.next];
      case 'fork': {
        if (node.targets.length === 0) return [op.OP_PEEK, testFor([], false), 0];
        const [first, ...others] = node.targets as [number, ...number[]];
        const rest = others.reduceRight((after, target) => add([op.OP_FORK, target, after]));
        return node.lazy
          ? [op.OP_LAZY, 0, add([op.OP_FORK, first, rest])]
          : [op.OP_FORK, first, rest];
      }
      case 'match': {
        const { lookahead } = node.match;
        return lookahead
          ? translate({ ...node, kind: 'ahead', lookahead, next: 0 })
          : [op.OP_MATCH, 0, 0];
      }
      case 'lineStart':
        return [op.OP_LINE_START, 0, node.next];
      case 'ahead': {
        const { phrase, negated } = node.lookahead;
        if (phrase.length === 1) return [op.OP_PEEK, testFor(phrase[0]!, negated), node.next];
        return [negated ? op.OP_NOT_AHEAD : op.OP_AHEAD, phrases.push(phrase) - 1, node.next];
      }
      case 'call': {
        const call: Instruction = [op.OP_CALL, entries.get(node.part)!, node.next];
        const [first] = openingOf(node.part.body);
        return first ? [op.OP_PEEK, testFor(first, false), add(call)] : call;
      }
      case 'return':
        return [op.OP_RETURN, 0, 0];
      case 'open':
      case 'close':
        return [node.kind === 'open' ? op.OP_OPEN : op.OP_CLOSE, groupOf(node.capture), node.next];
      case 'reference':
        return [
          node.anyCase ? op.OP_AGAIN_IN_ANY_CASE : op.OP_AGAIN,
          groupOf(node.capture),
          node.next,
        ];
    }
  };
  const code = [...nodes.map(translate), ...extra].flat();

  const alphabet = alphabetFor(
    tests.map(({ set }) => set),
    () => {},
  );
  const width = alphabet.letters.length + 1;
  const passes = tests.flatMap(({ set, negated }) => {
    const members = new Set(lettersIn(alphabet, set));
    return Array.from({ length: width }, (_, letter) => Number(members.has(letter) !== negated));
  });
  const { action } = rule;
  return {
    action: action.number,
    contextual: isContextual(action) ? action.terminal.index : 0,
    opening: openingOf(rule.body),
    closing: margins(rule.body, 'end')(rule.body),
    entry: starts[0]!,
    code,
    bounds: alphabet.starts,
    letters: alphabet.stretches,
    width,
    passes,
    phrases,
  };
}
