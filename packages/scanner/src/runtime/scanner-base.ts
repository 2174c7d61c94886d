/** What every scanner has, whatever its tokens. */
export abstract class ScannerBase {
  readonly text: string;
  /** The current token; 0 at the end. The `& {}` keeps tsc from narrowing it across calls. */
  token: number & {} = 0;
  start = 0;
  /** `next` goes on from here. */
  end = 0;
  /** The length of the text, or -1 to make `next` call `onPause` and do nothing else. */
  limit = 0;
  onPause: () => void = () => {};
  onFault: (start: number, end: number, unclosed: boolean) => void = () => {};
  /** While a run of stray characters is measured: its end so far. */
  private yyRunEnd = 0;

  constructor(text: string) {
    this.text = text;
    this.limit = text.length;
    if (text[0] === '\ufeff') this.start = this.end = 1;
  }

  abstract next(): void;

  protected yyAtLimit(): void {
    if (this.limit < 0) return this.onPause();
    this.token = 0;
    this.start = this.end = this.limit;
  }

  /** Deals with a place where no token starts, and says whether to go on from `end`. */
  protected yyNoToken(unclosed: boolean): boolean {
    const { text, start, token, yyRunEnd } = this;
    if (yyRunEnd && (unclosed || start !== yyRunEnd)) return false;
    let end = text.length;
    if (!unclosed) {
      this.end = this.yyRunEnd = start + (text.codePointAt(start)! > 0xffff ? 2 : 1);
      if (yyRunEnd) return true;
      // A trial scan, which extends the run for as long as it fails.
      this.next();
      end = this.yyRunEnd;
      this.yyRunEnd = 0;
      this.token = token;
    }
    this.onFault((this.start = start), (this.end = end), unclosed);
    return true;
  }
}
