import { RUNTIME_SOURCE } from '@ellkit/runtime/source';
import { expect, test } from 'vitest';
import floydRuntime from '../../floyd/src/runtime/machine.ts?embed';
import scannerRuntime from '../src/runtime/index.ts?embed';

const namesIn = (source) =>
  source.map(({ id }) => id.replace(/^.*:(.)/, (_, c) => c.toUpperCase()));

test("no name of the scanner's run-time is also one of a parser's, as they share a module", () => {
  const taken = new Set(namesIn([...RUNTIME_SOURCE, ...floydRuntime]));
  expect(namesIn(scannerRuntime).filter((name) => taken.has(name))).toEqual([]);
});
