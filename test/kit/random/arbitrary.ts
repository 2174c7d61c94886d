import fc from 'fast-check';

/** Ways to draw from fast-check's source of random numbers. */
export function diceOf(random) {
  const below = (bound) => random.nextInt(0, bound - 1);
  return {
    below,
    pick: (items) => items[below(items.length)],
    oneIn: (count) => below(count) === 0,
    some: (count, draw) => Array.from({ length: count }, draw),
  };
}

/** Lets fast-check print a counterexample as `describe` does. */
export const shownBy = (describe, value) =>
  Object.defineProperty(value, fc.toStringMethod, { value: () => describe(value) });

class Custom extends fc.Arbitrary {
  constructor(draw, smaller) {
    super();
    Object.assign(this, { draw, smaller });
  }

  generate(random) {
    return new fc.Value(this.draw(diceOf(random)), undefined);
  }

  canShrinkWithoutContext() {
    return true;
  }

  shrink(value) {
    return fc.stream(this.smaller(value)).map((each) => new fc.Value(each, undefined));
  }
}

/** An arbitrary of what `draw(dice)` gives, which shrinks to what `smaller(value)` yields. */
export const arbitraryOf = (draw, smaller) => new Custom(draw, smaller);

/** The array without one stretch of it, the longest stretches first. */
export function* shorterArrays(items) {
  for (let length = items.length; length > 0; length = length > 4 ? length >> 1 : length - 1) {
    const step = length > 4 ? length : 1;
    for (let at = 0; at + length <= items.length; at += step) yield items.toSpliced(at, length);
  }
}
