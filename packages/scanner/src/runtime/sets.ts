/** How many of the ascending `bounds` are at most `c`. */
export function boundsUpTo(bounds: readonly number[], c: number): number {
  let low = 0;
  for (let high = bounds.length; low < high;) {
    const middle = (low + high) >> 1;
    if (bounds[middle]! <= c) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A set of characters is the bounds at which its ranges start and stop. */
export function isAmong(bounds: readonly number[], c: number): boolean {
  return boundsUpTo(bounds, c) % 2 === 1;
}
