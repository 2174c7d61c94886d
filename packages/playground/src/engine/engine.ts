import type * as jobs from './jobs.js';

type Jobs = typeof jobs;

export interface Request {
  readonly job: keyof Jobs;
  readonly args: readonly unknown[];
}

export type Answer = { readonly result: unknown } | { readonly failure: string };

interface Waiting {
  readonly request: Request;
  resolve(result: never): void;
  reject(reason: Error): void;
}

const TIME_LIMIT = 15_000;
/** A job that has run for less is likely to end before a new worker would be ready. */
const PATIENCE = 400;

/** Runs jobs in a worker, one at a time, and replaces a worker that does not answer. */
export class Engine {
  private readonly startWorker: () => Worker;
  private worker: Worker | undefined;
  /** The first is running. */
  private queue: Waiting[] = [];
  private deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(startWorker: () => Worker) {
    this.startWorker = startWorker;
  }

  run<Job extends keyof Jobs>(
    job: Job,
    ...args: Parameters<Jobs[Job]>
  ): Promise<ReturnType<Jobs[Job]>> {
    return new Promise((resolve, reject) => {
      if (this.queue.push({ request: { job, args }, resolve, reject }) === 1) this.sendNext();
    });
  }

  /** Drops the waiting jobs, and gives the running one only a moment more. */
  abandon(): void {
    const reason = 'The text has changed.';
    for (const { reject } of this.queue.splice(1)) reject(new Error(reason));
    if (this.queue.length > 0) this.stopAfter(PATIENCE, reason);
  }

  private sendNext(): void {
    const next = this.queue[0];
    if (!next) return;
    this.worker ??= this.connect();
    this.worker.postMessage(next.request);
    this.stopAfter(TIME_LIMIT, `Stopped after ${TIME_LIMIT / 1000} seconds without a result.`);
  }

  private connect(): Worker {
    const worker = this.startWorker();
    worker.onmessage = ({ data }: MessageEvent<Answer>) => this.settle(data);
    worker.onerror = ({ message }) => this.stop(message || 'The worker could not be started.');
    return worker;
  }

  private stopAfter(milliseconds: number, reason: string): void {
    clearTimeout(this.deadline);
    this.deadline = setTimeout(() => this.stop(reason), milliseconds);
  }

  private stop(failure: string): void {
    if (this.worker) {
      // An answer that is already on its way must not be taken for that of the next job.
      this.worker.onmessage = this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    this.settle({ failure });
  }

  private settle(answer: Answer): void {
    clearTimeout(this.deadline);
    const done = this.queue.shift();
    if ('result' in answer) done?.resolve(answer.result as never);
    else done?.reject(new Error(answer.failure));
    this.sendNext();
  }
}
