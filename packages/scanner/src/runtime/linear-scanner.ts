import { ScannerBase } from './scanner-base.js';

/**
 * Keeps scanning linear where a long partial match fails again and again. After one such failure,
 * attempts leave marks at intervals, and stop at the mark of one that got nowhere from there.
 */
export abstract class LinearScanner extends ScannerBase {
  /** Loops that can fail read freely up to here, and then ask `mayRead`. */
  freeEnd = this.text.length;
  /** How far failed attempts have got. */
  private reach = 0;
  /** By state and place: the attempt that last came by, known by its start plus 1. */
  private marks: Int32Array[] = [];
  /** By attempt: where it went back to. */
  private retreats: Int32Array | undefined = undefined;

  mayRead(state: number, at: number): boolean {
    const { length } = this.text;
    if (at >= length) return false;
    if (this.start > this.reach) this.freeEnd = length;
    // Two places in a row, as a character may take two units.
    if (at % 32 > 1) return true;
    const marks = (this.marks[state] ??= new Int32Array((length >> 4) + 2));
    const place = (at >> 4) + (at % 2);
    if ((this.retreats![marks[place]!] || length) <= at) return false;
    marks[place] = this.start + 1;
    return true;
  }

  /** Notes that the current attempt got to `reached`, and matched nothing beyond `end`. */
  retreat(reached: number, end: number): void {
    if (reached - end < 32) return;
    (this.retreats ??= new Int32Array(this.text.length + 1))[this.start + 1] = end;
    if (reached > this.reach) this.reach = reached;
    this.freeEnd = 0;
  }
}
