import { Recovery } from './recovery.js';
import { END_PLACE, isInSet, type SetTables } from './tables.js';

/** A set of tokens for each place. */
export interface ClassicTables extends SetTables {
  /** Those at which skipping stops. */
  restart: readonly number[];
  /** Those that are no error. */
  expected: readonly number[];
  /** For a loop or option, those on which it goes on after an error. */
  resume: readonly number[];
  /** Only for the places that refuse some tokens: those. */
  forbidden?: Readonly<Record<number, number>>;
}

/**
 * Repairs the input under a running parser, after Grosch (1990): skip to a token that this place or
 * an open call can go on with, then insert what is missing before it.
 */
export class ClassicRecovery extends Recovery<ClassicTables> {
  override readonly skipsFaults = true;
  /** The token at which parsing last restarted. Until it is taken, no further error is reported. */
  private restartAt = -1;
  private restartState = 0;

  recover(place: number, depth: number): boolean {
    const { input, tables, log } = this;
    const has = (set = 0): boolean => isInSet(tables, set, input.token);
    const forbidden = tables.forbidden?.[place];
    const isRepairing = input.start === this.restartAt && input.state === this.restartState;
    if (isRepairing && place !== END_PLACE && !has(forbidden)) return true;
    const wasFault = this.isFault(input.token);
    this.skipFaults();
    if (wasFault && !log.stopped && has(tables.expected[place])) return true;
    if (!isRepairing || place === END_PLACE) {
      this.report(
        0,
        this.namesOf((token) => isInSet(tables, tables.expected[place]!, token)),
      );
    }
    const places = [place, ...input.sites.subarray(0, depth)];
    const restarts = [...new Set(places.map((open) => tables.restart[open]!))];
    while (input.token !== 0 && !log.stopped && (has(forbidden) || !restarts.some(has))) {
      this.recordDeletion(0);
      input.remove();
      this.skipFaults();
    }
    if (log.stopped) this.dropRest(0);
    this.restartAt = input.start;
    this.restartState = input.state;
    return true;
  }

  /** The error is found again when the parser reaches it, on the way that gets furthest. */
  recoverAhead(): boolean {
    return false;
  }

  /** Recovers at a loop or option, and tells whether to go on with it. */
  resumes(place: number, depth: number): boolean {
    this.recover(place, depth);
    const { input, tables } = this;
    return isInSet(tables, tables.resume[place]!, input.token);
  }

  private skipFaults(): void {
    for (; this.isFault(this.input.token) && !this.log.stopped; this.input.remove()) {
      this.reportFault(0);
      if (this.log.stopped) return;
    }
  }
}
