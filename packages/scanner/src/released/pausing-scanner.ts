import type { ScannerBase } from '../runtime/scanner-base.js';

/** A scanner at work on one text. The generated class `yyScanner` has the same members. */
export interface Tokenizer {
  readonly text: string;
  /** The index of the current terminal; 0 at the end, where `start` and `end` are the length. */
  token: number;
  start: number;
  /** `next` goes on from here, so assigning to it moves the scanner, back or forward. */
  end: number;
  /** The length of the text, or -1 to pause: then `next` calls `onPause` and does nothing else. */
  limit: number;
  onPause: () => void;
  /**
   * Told of a run of characters that start no token, or of an unclosed comment, which reaches to
   * the end of the text. Afterwards `next` carries on, by `end` and `limit` as they are then.
   */
  onFault: (start: number, end: number, unclosed: boolean) => void;
  next(): void;
}

export class PausingScanner implements Tokenizer {
  readonly text: string;
  token: number & {} = 0;
  start: number;
  end: number;
  limit: number;
  onPause: Tokenizer['onPause'] = () => {};
  onFault: Tokenizer['onFault'] = () => {};
  readonly yycursor: ScannerBase;

  constructor(cursor: ScannerBase) {
    this.yycursor = cursor;
    this.text = cursor.text;
    this.start = this.end = cursor.end;
    this.limit = cursor.text.length;
  }

  next(): void {
    const cursor = this.yycursor;
    while (this.limit >= 0) {
      cursor.end = this.end;
      cursor.next();
      this.start = cursor.start;
      this.end = cursor.end;
      if (cursor.token !== cursor.faultToken) return void (this.token = cursor.token);
      this.onFault(this.start, this.end, cursor.fault % 2 === 1);
    }
    this.onPause();
  }
}
