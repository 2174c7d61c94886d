import type { Cursor } from './cursor.js';
import type { ErrorPlace } from './error-log.js';
import type { ParseError } from './parse-error.js';
import { Reporter, type Limits } from './reporter.js';
import { END_PLACE, type Tables } from './tables.js';

/** A running recursive-descent parser, as recovery sees it. */
export interface RunningParser extends Cursor {
  /** The place of the open call at each depth. */
  sites: Int32Array;
  /** A rule that opens beyond this depth calls `deepen`. */
  depthLimit: number;
  /** The place and the depth after the last token taken. Only contextual tokens keep them up. */
  place: number;
  depth: number;
}

/** To probe the call stack takes as long as a page of text, and any stack holds this many rules. */
const TRUSTED_DEPTH = 192;

/**
 * What all kinds of recovery share: the limits, and how a parse ends once one is passed. The rest
 * of the input is then dropped, and the parser makes up each token that it still requires.
 */
export abstract class Recovery<Data extends Tables = Tables> extends Reporter {
  declare readonly input: RunningParser;
  declare readonly tables: Data;
  /** Whether a decision that looks ahead passes over text that is no token. */
  readonly skipsFaults: boolean = false;
  /** The first place of the start symbol. */
  entry = 0;
  private readonly maxDepth: number;
  /** The token at which the tests last left no way, so that it gets only one error. */
  private rejectedAt = -1;

  constructor(input: RunningParser, tables: Data, limits: Limits) {
    super(input, tables, limits);
    this.maxDepth = limits.maxDepth ?? 3000;
    input.sites[0] = END_PLACE;
    input.depthLimit = Math.min(input.sites.length - 1, this.maxDepth);
  }

  /** Parses with the rule that starts at `entry`. `run` finds the first token in place. */
  static parse<Parser extends RunningParser & { recovery: Recovery }, Result>(
    create: () => Parser,
    entry: number,
    run: (parser: Parser) => Result,
  ): Result {
    const parser = create();
    parser.place = parser.recovery.entry = entry;
    parser.next();
    return run(parser);
  }

  /** Deals with a token that `place` cannot go on with, and tells whether it has changed the input. */
  abstract recover(place: number, depth: number): boolean;

  /** A decision has looked ahead, and found no way. Tells whether it should look again. */
  abstract recoverAhead(place: number, depth: number): boolean;

  /** Makes `token` the current one, if need be by inserting it. */
  require(token: number, place: number, depth: number): void {
    this.recover(place, depth);
    if (this.input.token !== token) this.makeUp(token);
  }

  makeUp(token: number): void {
    this.recordInsertion(token, this.input.start);
    this.input.insert(token);
  }

  /** Makes room for more open rules, or gives up the input after the current token. */
  deepen(depth: number): void {
    const { input, maxDepth } = this;
    const isTooDeep = depth > maxDepth || (depth > TRUSTED_DEPTH && !hasStackRoom());
    if (isTooDeep) this.giveUp(`nesting is too deep: the limit is ${depth - 1} open rules`);
    input.depthLimit = Math.min(depth + 63, isTooDeep ? Infinity : maxDepth);
    if (input.depthLimit < input.sites.length) return;
    const sites = new Int32Array(2 * input.depthLimit);
    sites.set(input.sites);
    input.sites = sites;
  }

  /** Ends the input after the current token, with one last error. */
  giveUp(message: string): void {
    // An earlier limit may already have cut the input here.
    if (this.log.stopped && (this.input.token === 0 || this.input.peek(1) === 0)) return;
    this.retract(1);
    this.report(0, [], message);
    this.log.stopped = true;
    this.dropRest(1);
  }

  /** Reports that the tests leave no way at the current token. The parser goes on as if one held. */
  reject(): void {
    const { input } = this;
    if (this.rejectedAt !== input.start && !input.inserted) {
      const found = input.token === 0 ? 'end of input' : this.wordsFor(input);
      this.complain(`unexpected ${found}: it fails a test of the grammar`, this.placeAt(0));
    }
    this.rejectedAt = input.start;
  }

  /** Adds an error that needs no repair. */
  complain(message: string, place: ErrorPlace, found = this.nameOf(this.input)): void {
    if (this.log.stopped) return;
    if (this.log.isFull) return this.giveUp(message);
    this.log.remark(place, found, message);
  }

  /** Deals with what follows the start symbol, and returns all errors. */
  finish(): ParseError[] {
    if (this.input.token !== 0) this.recover(END_PLACE, 0);
    return this.log.finish();
  }
}

/** Whether the call stack has 128 KB left, enough for the next rules and for a repair. */
function hasStackRoom(): boolean {
  try {
    Reflect.apply(isFinite, undefined, Array(16384));
    return true;
  } catch {
    return false;
  }
}
