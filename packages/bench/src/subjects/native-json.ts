import type { Subject } from '../harness/subject.js';
import { digest } from './digest.js';

export function recogniser(): Subject {
  return {
    run(text) {
      try {
        return JSON.parse(text) as unknown;
      } catch {
        return undefined;
      }
    },
  };
}

export const valueBuilder = (): Subject => ({ ...recogniser(), describe: digest });
