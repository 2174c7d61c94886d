import { STRAY, UNCLOSED_COMMENT } from '@ellkit/runtime';
import { commentEnd } from './comments.js';
import { CHECKPOINT, Failures } from './failures.js';
import { Pairs } from './pairs.js';
import { ScannerBase } from './scanner-base.js';
import {
  DEEPEST_MODES,
  FAULT_MESSAGES,
  JOIN,
  MORE,
  POP,
  TOO_MANY_MODES,
  MATCH_TOO_COSTLY,
  UNCLOSED_TOKEN,
  UNFINISHED_TOKEN,
  type ScannerPlan,
} from './scanner-plan.js';

/** What a driver asks of `Indentation`, which then owns its `state`. */
export interface LayoutPart {
  next(): void;
  join(start: number, end: number): void;
  afterInsertion(state: number, token: number, isInPlace?: boolean): number;
  afterDeletion(before: number, after: number, token: number): number;
}

/** What a driver asks of `Rivals`. */
export interface RivalsPart {
  contest(mode: number, action: number): number;
}

/** What a driver asks of `Trivia`. */
export interface TriviaPart {
  add(token: string, offset: number, end: number): void;
  settle(from: number, to: number): void;
}

/** A stack of modes is the pair (the stack below it plus 1, its depth and its mode). */
const MODE_BITS = 12;

/** Makes tokens of the longest matches, where that takes more than skipping some. */
export abstract class Driver extends ScannerBase {
  readonly pairs = new Pairs();
  /** The stack of modes as it is now, and as it was at `start`. */
  modes = 0;
  modesAtStart = 0;
  /** Loops that can fail read freely up to here, and then ask `mayRead`. */
  freeEnd: number;
  layout: LayoutPart | undefined = undefined;
  rivals: RivalsPart | undefined = undefined;
  kept: TriviaPart | undefined = undefined;
  private readonly plan: ScannerPlan;
  private readonly failures = new Failures();
  /** How far failed attempts have got, and where the one that is leaving a trail started. */
  private reach = 0;
  private attempt = -1;
  /** By contextual token: when the parser was last asked, negated if it said no. */
  private answers: Float64Array | undefined = undefined;
  private time = 0;
  private hasRefused = false;
  private takesAll = false;

  constructor(text: string, plan: ScannerPlan) {
    super(text, plan.faultToken);
    this.plan = plan;
    this.freeEnd = text.length;
  }

  /**
   * Skips what is silent from `end` on, and sets `start`. Returns the action of the longest match
   * there and sets `end`, or returns 0.
   */
  abstract match(mode: number): number;

  /** What `match` returns at the end of the text. */
  noneAt(start: number): number {
    this.start = start;
    return 0;
  }

  next(): void {
    if (this.held !== 0) return this.replay();
    this.lastEnd = this.end;
    this.lastState = this.state;
    do {
      this.time++;
      if (this.layout !== undefined) this.layout.next();
      else {
        this.modes = this.state;
        this.scan();
        this.state = this.modes;
      }
    } while (this.token === this.faultToken && this.report(this.fault, this.start, this.end));
  }

  /** Finds the next token that has text, by `end` and `modes`. */
  scan(): void {
    const { end: from, modes } = this;
    const { meanings, effects, switches } = this.plan;
    const action = this.longestMatch(this.modeOf(modes));
    const meaning = action > 0 ? meanings[action]! : 0;
    // Most matches are a token.
    if (meaning > 0) {
      const effect = switches.length === 0 ? undefined : effects[action];
      this.token = meaning;
      this.modesAtStart = modes;
      if (effect?.commands !== undefined) this.changeModes(effect.commands);
    } else this.findToken(action, from);
    this.kept?.settle(from, this.end);
  }

  override stateAfterInsertion(state: number, token: number): number {
    return this.layout?.afterInsertion(state, token) ?? this.modesAfterInsertion(state, token);
  }

  override stateAfterReplacement(state: number, token: number): number {
    return (
      this.layout?.afterInsertion(state, token, true) ?? this.modesAfterInsertion(state, token)
    );
  }

  /** What looked like a comment there is now part of a token. */
  override rewrite(start: number, end: number, text: string): void {
    super.rewrite(start, end, text);
    this.kept?.settle(start, end);
  }

  override stateAfterDeletion(before: number, after: number, token: number): number {
    return (
      this.layout?.afterDeletion(before, after, token) ?? (this.switches(token) ? before : after)
    );
  }

  modesAfterInsertion(modes: number, token: number): number {
    const { switches, meanings, effects } = this.plan;
    const current = this.modeOf(modes);
    const found = switches.find(([mode, action]) => mode === current && meanings[action] === token);
    const changed = found ? this.obey(effects[found[1]]!.commands!, modes) : -1;
    return changed < 0 ? modes : changed;
  }

  switches(token: number): boolean {
    return this.plan.switches.some(([, action]) => this.plan.meanings[action] === token);
  }

  override describeFault(fault: number): string {
    return FAULT_MESSAGES[fault - UNCLOSED_COMMENT]!;
  }

  /** Whether a token so far may have depended on the parser, and not on the text and modes alone. */
  get hasAsked(): boolean {
    return this.answers !== undefined;
  }

  /** Whether a contextual token competes here. */
  mayTake(token: number): boolean {
    if (this.takesAll) return true;
    const { time } = this;
    const answers = (this.answers ??= new Float64Array(this.faultToken));
    if (Math.abs(answers[token]!) !== time) answers[token] = this.admits(token) ? time : -time;
    this.hasRefused ||= answers[token] !== time;
    return answers[token] === time;
  }

  mayRead(state: number, at: number): boolean {
    const { length } = this.text;
    if (at >= length) return false;
    if (this.start > this.reach) this.freeEnd = length;
    // Two places in a row, as a character may take two units.
    if (at % CHECKPOINT > 1) return true;
    if (this.attempt !== this.start) this.failures.startAttempt();
    this.attempt = this.start;
    let situation = this.pairs.numberOf(state, 2);
    for (const token of this.plan.conditions[state]!) {
      situation = this.pairs.numberOf(situation, this.mayTake(token) ? 1 : 0);
    }
    return this.failures.pass(situation, at);
  }

  /** Notes that the current attempt got to `reached`, and matched nothing beyond `end`. */
  retreat(reached: number, end: number): void {
    if (reached - end < CHECKPOINT) return;
    if (this.attempt === this.start) this.failures.failBeyond(end);
    if (reached > this.reach) this.reach = reached;
    this.freeEnd = 0;
  }

  /** Acts on a match that was sought from `after`, and on further ones until there is a token. */
  private findToken(action: number, after: number): void {
    const { text, plan } = this;
    /** Where `%more` began the token, and where a skip opened the mode. */
    let begun = -1;
    let opened = after;
    for (;;) {
      const { modes } = this;
      if (begun < 0 || this.start !== after) {
        begun = -1;
        this.modesAtStart = modes;
      }
      if (action <= 0) {
        if (action < 0) return this.fail(MATCH_TOO_COSTLY, this.start, text.length);
        action = this.emptyMatch();
        if (action === 0) return this.noMatch(begun, opened);
      }
      const meaning = plan.meanings[action]!;
      const effect = plan.effects[action];
      if (effect?.commands !== undefined) {
        if (!this.changeModes(effect.commands)) return;
        if (!plan.mustClose.includes(this.modeOf(modes))) opened = this.start;
      }
      if (begun >= 0) this.start = begun;
      if (meaning > 0) return void (this.token = meaning);

      begun = meaning === MORE ? this.start : -1;
      if (meaning === JOIN) this.layout?.join(this.start, this.end);
      if (effect?.close !== undefined) {
        this.end = commentEnd(text, this.end, effect.close, effect.open);
        if (this.end === 0) return this.fail(UNCLOSED_COMMENT, this.start, text.length);
      }
      if (effect?.name !== undefined) this.kept?.add(effect.name, this.start, this.end);
      after = this.end;
      action = this.longestMatch(this.modeOf(this.modes));
    }
  }

  /** As `match`, with all patterns. Returns -1 past the limit on work. */
  private longestMatch(mode: number): number {
    this.attempt = -1;
    this.hasRefused = false;
    let action = this.match(mode);
    if (this.rivals !== undefined) action = this.rivals.contest(mode, action);
    if (action !== 0 || !this.hasRefused) return action;
    // A token that the parser refuses is better than none, as the error can name it.
    this.end = this.start;
    return this.matchAnything(mode);
  }

  private matchAnything(mode: number): number {
    this.takesAll = true;
    const action = this.longestMatch(mode);
    this.takesAll = false;
    return action;
  }

  private emptyMatch(): number {
    const { plan, modes, start } = this;
    const action = start < this.text.length ? plan.otherwise[this.modeOf(modes)]! : 0;
    this.end = start;
    return action !== 0 && this.obey(plan.effects[action]!.commands!, modes) !== modes ? action : 0;
  }

  private noMatch(begun: number, opened: number): void {
    const { text, start } = this;
    const mode = this.modeOf(this.modes);
    if (begun >= 0 && (start < text.length || !this.plan.dropsUnfinished)) {
      this.modes = this.modesAtStart;
      return this.fail(start < text.length ? UNFINISHED_TOKEN : UNCLOSED_TOKEN, begun, start);
    }
    if (start === text.length) {
      const isOpen = this.plan.mustClose.includes(mode);
      return isOpen ? this.fail(UNCLOSED_COMMENT, opened, start) : this.atEnd();
    }
    let end = start;
    do this.end = end += text.codePointAt(end)! > 0xffff ? 2 : 1;
    while (end < text.length && this.matchAnything(mode) === 0 && this.start === end);
    this.fail(STRAY, start, end);
  }

  fail(fault: number, start: number, end: number): void {
    this.token = this.faultToken;
    this.fault = fault;
    this.start = start;
    this.end = end;
    if (fault % 2 === 1) this.modes = 0;
  }

  private modeOf(modes: number): number {
    return modes === 0 ? 0 : this.pairs.seconds[modes]! & ((1 << MODE_BITS) - 1);
  }

  /** Says whether that was possible. If not, the token is a fault. */
  private changeModes(commands: readonly number[]): boolean {
    this.modes = this.obey(commands, this.modes);
    if (this.modes >= 0) return true;
    this.fail(TOO_MANY_MODES, this.start, this.text.length);
    return false;
  }

  /** The stack after the commands, or -1 if it is too deep. */
  private obey(commands: readonly number[], modes: number): number {
    const { pairs } = this;
    for (const command of commands) {
      const below = pairs.firsts[modes]!;
      const pushes = command & 1;
      const depth = (pairs.seconds[modes]! >> MODE_BITS) + pushes;
      if (command === POP) modes = below === 0 ? modes : below - 1;
      else if (depth > DEEPEST_MODES) return -1;
      else
        modes = pairs.numberOf(pushes ? modes + 1 : below, (depth << MODE_BITS) | (command >> 1));
    }
    return modes;
  }
}
