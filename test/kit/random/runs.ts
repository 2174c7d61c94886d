import fc from 'fast-check';

/** `ELLKIT_LONG=N` asks for the long run, with N as its seed. `npm run test:long` picks one. */
const long = process.env.ELLKIT_LONG;
if (long && !/^\d+$/.test(long)) throw new Error(`ELLKIT_LONG must be a whole number: ${long}`);

/** The settings for `fc.assert` or `fc.sample` that try `count` cases, or more in the long run. */
export const runs = (count, seed = 1) => ({
  seed: long ? seed + 1000 * Number(long) : seed,
  numRuns: long ? 20 * count : count,
});

const SHRINKING_MILLISECONDS = 120_000;

/**
 * Checks cases `size` at a time, for a check that has to start a compiler. If a batch fails, the
 * same cases are tried one by one, so that the faulty one is found and shrunk.
 */
export async function checkInBatches(cases, settings, size, check) {
  const all = fc.sample(cases, settings);
  for (let at = 0; at < all.length; at += size) {
    try {
      await check(all.slice(at, at + size));
    } catch (failure) {
      await fc.assert(
        fc.asyncProperty(cases, async (one) => void (await check([one]))),
        { ...settings, path: String(at), interruptAfterTimeLimit: SHRINKING_MILLISECONDS },
      );
      throw failure;
    }
  }
}
