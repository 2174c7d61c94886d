import { Cursor, Locator, STRAY, UNCLOSED_COMMENT } from '@ellkit/runtime';

/** What every scanner of a text has, whatever its tokens. */
export abstract class ScannerBase extends Cursor {
  /** If this is set, it is told of each fault and scanning goes on. Else a fault is a token. */
  onFault: ((start: number, end: number, unclosed: boolean) => void) | undefined = undefined;
  /** The number after the grammar's last token. */
  readonly faultToken: number;
  private locator: Locator | undefined = undefined;
  /** While a run of stray characters is measured: its end so far. */
  private runEnd = 0;

  constructor(text: string, faultToken: number) {
    super(text);
    this.faultToken = faultToken;
    if (text[0] === '\ufeff') this.start = this.end = 1;
  }

  locate(distance: number): { line: number; column: number } {
    return this.positionOf(distance === 0 ? this.start : this.lexeme(distance).start);
  }

  positionOf(offset: number): { line: number; column: number } {
    return (this.locator ??= new Locator(this.text)).locate(offset);
  }

  atEnd(): void {
    this.token = 0;
    this.start = this.end = this.text.length;
  }

  /** Deals with a place where no token starts, and says whether to go on from `end`. */
  noToken(unclosed: boolean): boolean {
    const { text, start, state, lastEnd, lastState, runEnd } = this;
    if (runEnd && (unclosed || start !== runEnd)) return false;
    let end = text.length;
    if (!unclosed) {
      this.end = this.runEnd = start + (text.codePointAt(start)! > 0xffff ? 2 : 1);
      if (runEnd) return true;
      // A trial scan, which extends the run for as long as it fails.
      this.next();
      end = this.runEnd;
      this.runEnd = 0;
      this.state = state;
      this.lastEnd = lastEnd;
      this.lastState = lastState;
    }
    return this.report(unclosed ? UNCLOSED_COMMENT : STRAY, start, end);
  }

  /** Makes a fault known, and says whether to go on from `end`. */
  report(fault: number, start: number, end: number): boolean {
    this.token = this.faultToken;
    this.fault = fault;
    this.start = start;
    this.end = end;
    this.onFault?.(start, end, fault === UNCLOSED_COMMENT);
    return this.onFault !== undefined;
  }
}
