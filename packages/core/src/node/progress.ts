// The generators are synchronous, so another thread tells a terminal that they are still at work.
import { createRequire } from 'node:module';
import { isatty } from 'node:tty';
import type { Worker } from 'node:worker_threads';
import { printError } from './streams.js';

const QUIET_MILLISECONDS = 2000;
const ERASE_LINE = '\r\x1b[K';

// The first shared number tells who has the terminal. The second is the step.
const BLANK = 0;
const DRAWING = 1;
const SHOWN = 2;
const DONE = 3;

const TICKER = `
const { writeSync } = require('node:fs');
const { shared, command, steps, started } = require('node:worker_threads').workerData;
Atomics.wait(shared, 0, ${BLANK}, started + ${QUIET_MILLISECONDS} - Date.now());
for (let was = ${BLANK}; Atomics.compareExchange(shared, 0, was, ${DRAWING}) === was; was = ${SHOWN}) {
  const step = Atomics.load(shared, 1);
  const count = steps.length > 1 ? 'step ' + (step + 1) + ' of ' + steps.length + ', ' : '';
  const seconds = Math.floor((Date.now() - started) / 1000);
  try {
    writeSync(2, ${JSON.stringify(ERASE_LINE)} + command + ': ' + steps[step] + ' (' + count + seconds + ' s)');
  } finally {
    Atomics.store(shared, 0, ${SHOWN});
    Atomics.notify(shared, 0);
  }
  Atomics.wait(shared, 0, ${SHOWN}, 250);
}`;

/**
 * Runs `work`, which must print nothing and calls `nextStep` between its `steps`. After two seconds
 * a terminal shows the step and the time, on a line that is erased at the end.
 */
export function withProgress<Result>(
  command: string,
  steps: readonly string[],
  work: (nextStep: () => void) => Result,
): Result {
  if (!isatty(2) || process.env.TERM === 'dumb') return work(() => {});
  const shared = new Int32Array(new SharedArrayBuffer(8));
  // Only a terminal pays for loading this module.
  const threads = createRequire(import.meta.url)('node:worker_threads') as {
    Worker: typeof Worker;
  };
  const workerData = { shared, command, steps, started: Date.now() };
  // If the thread fails, only the display is lost.
  new threads.Worker(TICKER, { eval: true, workerData, execArgv: [] })
    .on('error', () => {})
    .unref();
  try {
    return work(() => void Atomics.add(shared, 1, 1));
  } finally {
    while (Atomics.compareExchange(shared, 0, BLANK, DONE) !== BLANK) {
      if (Atomics.compareExchange(shared, 0, SHOWN, DONE) === SHOWN) {
        printError(ERASE_LINE);
        break;
      }
      Atomics.wait(shared, 0, DRAWING, 50);
    }
    Atomics.notify(shared, 0);
  }
}
