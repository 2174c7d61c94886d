import type { Answer, Request } from './engine.js';
import * as jobs from './jobs.js';

onmessage = ({ data: { job, args } }: MessageEvent<Request>): void => {
  let answer: Answer;
  try {
    answer = { result: Reflect.apply(jobs[job], undefined, args) };
  } catch (fault) {
    answer = { failure: fault instanceof Error ? fault.message : String(fault) };
  }
  postMessage(answer);
};
