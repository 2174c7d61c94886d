// For a grammar in which an action jumps out of its place, and so may keep a symbol from being read.
import { ermsg, stop, sy } from './state.js';

let symbolsRead = 0;
const readAtLastRound: number[] = [];

export function counting(scanner: () => void): () => void {
  return () => {
    symbolsRead++;
    scanner();
  };
}

/** Ends the parse if a loop starts two rounds at one symbol, since it would never end. */
export function advances(loop: number): boolean {
  if (readAtLastRound[loop] === symbolsRead) {
    ermsg(`an action keeps the parser from passing "${sy}"`);
    stop();
  }
  readAtLastRound[loop] = symbolsRead;
  return true;
}
