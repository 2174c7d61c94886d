import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Engine } from '../src/engine/engine.js';

let workers;
let engine;

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  engine = new Engine(() => {
    workers.push({ postMessage: vi.fn(), terminate: vi.fn() });
    return workers.at(-1);
  });
});
afterEach(() => vi.useRealTimers());

const outcome = (grammar) => engine.run('check', grammar).catch(({ message }) => message);
const answer = (data) => workers.at(-1).onmessage({ data });

test('jobs run one at a time in one worker, also after one has failed', async () => {
  const outcomes = Promise.all([outcome('a'), outcome('b')]);
  expect(workers[0].postMessage).toHaveBeenCalledTimes(1);
  answer({ failure: 'no' });
  answer({ result: 'yes' });
  expect(await outcomes).toEqual(['no', 'yes']);
  vi.runAllTimers();
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

test('a worker that does not answer is replaced, and the next job runs', async () => {
  const outcomes = Promise.all([outcome('endless'), outcome('b')]);
  vi.advanceTimersToNextTimer();
  expect(workers[0].terminate).toHaveBeenCalled();
  answer({ result: 'yes' });
  expect(await outcomes).toEqual([expect.stringMatching(/^Stopped after/), 'yes']);
});

test('an edit ends a long job early, and drops those that wait', async () => {
  const outcomes = Promise.all([outcome('endless'), outcome('stale')]);
  engine.abandon();
  const fresh = outcome('fresh');
  vi.advanceTimersByTime(1000);
  expect(workers[1].postMessage.mock.calls).toEqual([[{ job: 'check', args: ['fresh'] }]]);
  answer({ result: 'yes' });
  expect(await outcomes).toEqual(['The text has changed.', 'The text has changed.']);
  expect(await fresh).toBe('yes');
});
