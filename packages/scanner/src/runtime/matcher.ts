import { CHECKPOINT, Failures } from './failures.js';
import { ASCII_CASES, EXACT_CASE, foldCase } from './keywords.js';
import { startsLine } from './lines.js';
import { Pairs } from './pairs.js';
import {
  OP_AGAIN,
  OP_AGAIN_IN_ANY_CASE,
  OP_AHEAD,
  OP_CALL,
  OP_CLOSE,
  OP_FORK,
  OP_LAZY,
  OP_LINE_START,
  OP_MATCH,
  OP_OPEN,
  OP_PEEK,
  OP_READ,
  OP_RETURN,
  type PatternProgram,
} from './pattern-program.js';
import { lastPhraseStart, phraseEnd } from './phrases.js';
import { boundsUpTo } from './sets.js';

/** An entry on the stack of a way: a call, an end of a group, or a text being taken again. */
class Frame {
  readonly below: Frame | undefined;
  /** The instruction that pushed it, and that one's operation; -1 at the bottom. */
  readonly node: number;
  readonly operation: number;
  /** The text that it is about. For a call, `to` is where it last returned. */
  readonly from: number;
  to: number;
  /** Calls from one stack and one instruction share a frame, so that equal ways can be merged. */
  readonly calls: Frame[] = [];
  /** The ways that have had this stack in the step `step`, as a chain in the matcher's `visits`. */
  step = 0;
  lastVisit = 0;

  constructor(below: Frame | undefined, node: number, operation: number, from: number, to: number) {
    this.below = below;
    this.node = node;
    this.operation = operation;
    this.from = from;
    this.to = to;
  }
}

/** Each is twice its instruction, plus 1 once it has passed a lazy part, and has a stack. */
class Ways {
  readonly codes: number[] = [];
  readonly stacks: Frame[] = [];
  count = 0;

  add(code: number, stack: Frame): void {
    this.codes[this.count] = code;
    this.stacks[this.count++] = stack;
  }

  equals({ codes, stacks, count }: Ways): boolean {
    let at = 0;
    while (at < count && codes[at] === this.codes[at] && stacks[at] === this.stacks[at]) at++;
    return at === count && count === this.count;
  }
}

/** The steps that the matchers of one text may still take, beyond their allowance for each match. */
export interface Budget {
  steps: number;
}

/** What an attempt may spend freely: some steps, and some more for each unit that it matches. */
export const FREE_STEPS = 1000;
export const FREE_STEPS_PER_UNIT = 64;

/**
 * Runs a program on one text. It follows all ways at once, in JavaScript's order, and a match
 * drops the later ones that have passed a lazy part. ANTLR's lexer works the same way.
 */
export class Matcher {
  readonly program: PatternProgram;
  private readonly text: string;
  private readonly budget: Budget;
  /** No match ends after this, as the closing does not stand later. It is -1 until needed. */
  private lastEnd = -1;
  /** The calls, as (entry, place), that are known never to return. */
  private readonly unclosed = new Pairs();
  /** Set once a long attempt has failed. */
  private failures: Failures | undefined = undefined;
  private readonly situations = new Pairs();
  /** The results that were charged to the budget, so that scanning again gives the same. */
  private readonly charged = new Map<number, number>();
  /** By way: the step that last saw it, with any stack. By letter: when it left the ways unchanged. */
  private readonly seen: Float64Array;
  private readonly idle: Float64Array;
  private readonly asciiLetters: number[] = [];
  private step = 0;
  /** For each visit of this step: its way, and the visit before it that had the same stack. */
  private readonly visits: number[] = [];
  private visitCount = 0;
  private readonly ways = new Ways();
  private readonly onward = new Ways();
  private readonly pending = new Ways();

  // These are about the current attempt.
  private end = 0;
  private work = 0;
  private calls: { frame: Frame; at: number }[] = [];
  private hasDropped = false;
  /** Whether the last step depended on more than its letter. */
  private isParticular = false;

  constructor(program: PatternProgram, text: string, budget: Budget) {
    this.program = program;
    this.text = text;
    this.budget = budget;
    this.seen = new Float64Array(program.code.length);
    this.idle = new Float64Array(program.width);
  }

  /** Where the match from `start` ends; 0 if there is none, and -1 past the limit on work. */
  match(start: number): number {
    const { text, program, budget } = this;
    if (this.lastEnd < 0) {
      for (let c = 0; c < 128; c++) this.asciiLetters.push(this.letterOf(c));
      const at = lastPhraseStart(text, program.closing);
      this.lastEnd = Math.min(text.length, at + 2 * program.closing.length);
    }
    if (start >= this.lastEnd) return 0;
    const known = this.charged.get(start);
    if (known !== undefined) return known;
    let end = this.attempt(start);
    const excess = this.work - FREE_STEPS - FREE_STEPS_PER_UNIT * Math.max(0, end - start);
    if (excess > 0) {
      if (excess > budget.steps) end = -1;
      budget.steps = Math.max(0, budget.steps - excess);
      this.charged.set(start, end);
    }
    return end;
  }

  private attempt(start: number): number {
    const { text, idle, failures, lastEnd } = this;
    const allowed = this.budget.steps + FREE_STEPS;
    let { ways, onward } = this;
    ways.count = 0;
    ways.add(2 * this.program.entry, new Frame(undefined, -1, -1, 0, 0));
    let since = ++this.step;
    let situation = -1;
    this.end = this.work = 0;
    this.calls = [];
    this.hasDropped = false;
    failures?.startAttempt();
    let at = start;
    for (let c; at <= lastEnd && ways.count > 0; at += c > 0xffff ? 2 : 1) {
      if (failures !== undefined && at % CHECKPOINT < 2 && at > start) {
        if (situation < 0) situation = this.situationOf(ways);
        if (situation > 0 && !failures.pass(situation, at)) break;
      }
      c = at < text.length ? text.codePointAt(at)! : -1;
      const letter = c >= 0 && c < 128 ? this.asciiLetters[c]! : this.letterOf(c);
      if (++this.work > allowed + FREE_STEPS_PER_UNIT * (at - start)) return -1;
      if (idle[letter] === since) {
        if (failures === undefined && c < 128) at = this.lastIdle(at, since);
        continue;
      }
      this.advance(ways, onward, at, letter);
      if (!ways.equals(onward)) {
        const spare = ways;
        ways = onward;
        onward = spare;
        since = this.step;
        situation = -1;
      } else if (!this.isParticular) idle[letter] = since;
    }
    if (at - Math.max(start, this.end) >= CHECKPOINT) this.rememberFailure();
    return this.end > start ? this.end : 0;
  }

  /** The last of the ASCII characters from `at` on that leave the ways as they are. */
  private lastIdle(at: number, since: number): number {
    const { text, idle, asciiLetters, lastEnd } = this;
    let next = at + 1;
    for (; next < lastEnd; next++) {
      const c = text.charCodeAt(next);
      if (c >= 128 || idle[asciiLetters[c]!] !== since) break;
    }
    this.work += next - 1 - at;
    return next - 1;
  }

  private rememberFailure(): void {
    (this.failures ??= new Failures()).failBeyond(this.end);
    if (this.hasDropped) return;
    for (const { frame, at } of this.calls) {
      if (frame.to < at) this.unclosed.numberOf(this.program.code[3 * frame.node + 1]!, at);
    }
  }

  private letterOf(c: number): number {
    const { bounds, letters, width } = this.program;
    return c < 0 ? width - 1 : letters[boundsUpTo(bounds, c) - 1]!;
  }

  /** Makes `onward` the ways after the character at `at`. */
  private advance(ways: Ways, onward: Ways, at: number, letter: number): void {
    const { code, passes, width, phrases } = this.program;
    const { text, pending } = this;
    this.step++;
    onward.count = this.visitCount = 0;
    for (let index = ways.count - 1; index >= 0; index--)
      pending.add(ways.codes[index]!, ways.stacks[index]!);
    let hasMatched = false;
    this.isParticular = false;
    while (pending.count > 0) {
      const way = pending.codes[--pending.count]!;
      let stack: Frame | undefined = pending.stacks[pending.count]!;
      let lazy = way & 1;
      this.work++;
      if (hasMatched && lazy) {
        this.hasDropped = true;
        continue;
      }
      if (!this.visit(way, stack)) continue;

      const node = way >> 1;
      const operation = code[3 * node]!;
      const operand = code[3 * node + 1]!;
      let next = code[3 * node + 2]!;
      let takesCharacter = operation === OP_READ;
      this.isParticular ||= operation >= OP_MATCH && operation !== OP_AGAIN;
      if (operation <= OP_PEEK) {
        if (passes[operand * width + letter] === 0) continue;
      } else if (operation === OP_FORK) {
        pending.add(2 * next + lazy, stack);
        next = operand;
      } else if (operation === OP_LAZY) lazy = 1;
      else if (operation === OP_MATCH) {
        hasMatched = true;
        this.end = at;
        continue;
      } else if (operation === OP_CALL) {
        stack = this.call(stack, node, at);
        next = operand;
      } else if (operation === OP_RETURN) {
        while (stack.operation !== OP_CALL) stack = stack.below!;
        stack.to = at;
        next = code[3 * stack.node + 2]!;
        stack = stack.below;
      } else if (operation <= OP_CLOSE) {
        const from: number = operation === OP_OPEN ? at : this.find(stack, OP_OPEN, operand)!.from;
        stack = new Frame(stack, node, operation, from, at);
      } else if (operation <= OP_AGAIN_IN_ANY_CASE) {
        stack = this.again(stack, node, at, letter);
        takesCharacter = stack?.node === node;
        if (takesCharacter) next = node;
      } else if (operation === OP_LINE_START) {
        if (!startsLine(text, at)) continue;
      } else if (phraseEnd(text, at, phrases[operand]!) > 0 !== (operation === OP_AHEAD)) continue;

      if (stack !== undefined) (takesCharacter ? onward : pending).add(2 * next + lazy, stack);
    }
  }

  /** Whether this step sees the way for the first time. */
  private visit(way: number, stack: Frame): boolean {
    const { step, seen, visits } = this;
    if (stack.step !== step) stack.lastVisit = 0;
    for (
      let visit = seen[way] === step ? stack.lastVisit : 0;
      visit > 0;
      visit = visits[visit - 1]!
    ) {
      if (visits[visit - 2] === way) return false;
    }
    stack.step = seen[way] = step;
    visits[this.visitCount++] = way;
    visits[this.visitCount++] = stack.lastVisit;
    stack.lastVisit = this.visitCount;
    return true;
  }

  private call(stack: Frame, node: number, at: number): Frame | undefined {
    if (this.unclosed.find(this.program.code[3 * node + 1]!, at) !== 0) return undefined;
    let frame = stack.calls.find((each) => each.node === node);
    if (!frame) stack.calls.push((frame = new Frame(stack, node, OP_CALL, 0, -1)));
    this.calls.push({ frame, at });
    return frame;
  }

  /** The frame for one end of a group of the current part. */
  private find(stack: Frame, operation: number, group: number): Frame | undefined {
    for (; stack.below && stack.operation !== OP_CALL; stack = stack.below) {
      if (stack.operation === operation && this.program.code[3 * stack.node + 1] === group)
        return stack;
    }
    return undefined;
  }

  /** The whole text is compared at once. Then a frame holds the way until the others are past it. */
  private again(stack: Frame, node: number, at: number, letter: number): Frame | undefined {
    const { text } = this;
    const { code } = this.program;
    const group = stack.node === node ? undefined : this.find(stack, OP_CLOSE, code[3 * node + 1]!);
    const cases = code[3 * node] === OP_AGAIN ? EXACT_CASE : ASCII_CASES;
    if (!group || group.from === group.to) {
      this.isParticular = true;
      return stack.node === node && at >= stack.to ? stack.below : stack;
    }
    if (cases === EXACT_CASE && this.letterOf(text.codePointAt(group.from)!) !== letter)
      return undefined;
    this.isParticular = true;
    const end = at + group.to - group.from;
    if (end > text.length) return undefined;
    for (let from = group.from; at < end; from++, at++, this.work++) {
      if (foldCase(text.charCodeAt(from), cases) !== foldCase(text.charCodeAt(at), cases))
        return undefined;
    }
    return new Frame(stack, node, OP_AGAIN, end, end);
  }

  /** A number for all that the ways' future depends on but the place; 0 if any is within a call. */
  private situationOf({ codes, stacks, count }: Ways): number {
    const { situations, text } = this;
    let situation = 0;
    const add = (value: number): void => {
      situation = situations.numberOf(situation, value + 1);
      this.work++;
    };
    for (let index = 0; index < count; index++) {
      const top = stacks[index]!;
      add(codes[index]!);
      for (let frame = top; frame.below; frame = frame.below) {
        const { operation, node, from, to } = frame;
        if (operation === OP_CALL) return 0;
        // Where a closed group stands makes no difference, only what it holds.
        if (operation === OP_OPEN && this.find(top, OP_CLOSE, this.program.code[3 * node + 1]!))
          continue;
        add(node);
        add(operation === OP_CLOSE ? to - from : to);
        for (let at = from; at < to; at++) add(text.charCodeAt(at));
      }
      add(-2);
    }
    return situation;
  }
}
