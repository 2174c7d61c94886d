import { ScannerBase } from './scanner-base.js';

/**
 * Keeps scanning linear where a long partial match fails again and again. After one such failure,
 * attempts leave marks at intervals, and stop at the mark of one that got nowhere from there.
 */
export abstract class LinearScanner extends ScannerBase {
  /** Loops that can fail read freely up to here, and then ask `yyMayRead`. */
  protected yyFreeEnd = this.limit;
  /** How far failed attempts have got. */
  private yyReach = 0;
  /** By state and place: the attempt that last came by, known by its start plus 1. */
  private yyMarks: Int32Array[] = [];
  /** By attempt: where it went back to. */
  private yyRetreats?: Int32Array;

  protected yyMayRead(state: number, at: number): boolean {
    const { length } = this.text;
    if (at >= length) return false;
    if (this.start > this.yyReach) this.yyFreeEnd = length;
    // Two places in a row, as a character may take two units.
    if (at % 32 > 1) return true;
    const marks = (this.yyMarks[state] ??= new Int32Array((length >> 4) + 2));
    const place = (at >> 4) + (at % 2);
    if ((this.yyRetreats![marks[place]!] || length) <= at) return false;
    marks[place] = this.start + 1;
    return true;
  }

  /** Notes that the current attempt got to `reached`, and matched nothing beyond `end`. */
  protected yyRetreat(reached: number, end: number): void {
    if (reached - end < 32) return;
    (this.yyRetreats ??= new Int32Array(this.text.length + 1))[this.start + 1] = end;
    if (reached > this.yyReach) this.yyReach = reached;
    this.yyFreeEnd = 0;
  }
}
