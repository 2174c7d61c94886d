// The process in which one subject runs. It sleeps between requests.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { answerOf, type Subject, type SubjectAddress } from './subject.js';

export interface Trial {
  readonly answer: unknown;
  readonly milliseconds: number;
}

let subject: Subject;
let input = '';

const load = (file: string): Promise<Record<string, unknown>> => import(pathToFileURL(file).href);

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function bytesInUse(): number {
  const heap = getHeapStatistics();
  return heap.used_heap_size + heap.external_memory;
}

const requests = {
  async open(bundle: string, { factory, parser, argument }: SubjectAddress): Promise<void> {
    const make = (await load(bundle))[factory] as (parser: unknown, argument: unknown) => Subject;
    subject = make(parser && (await load(parser)), argument);
  },

  read(file: string): void {
    input = fs.readFileSync(file, 'utf8');
  },

  answer: (): unknown => answerOf(subject, subject.run(input)),

  /** The CPU time of one run over the input, as a mean of runs that together fill `least` ms. */
  sample(least: number): number {
    const start = cpuMilliseconds();
    let runs = 0;
    let spent: number;
    do {
      // Batches grow, so that reading the clock costs a short run nothing.
      for (let batch = 1 + (runs >> 3); batch > 0; batch--, runs++) subject.run(input);
      spent = cpuMilliseconds() - start;
    } while (spent < least);
    return spent / runs;
  },

  /** The bytes that one run allocates, whether or not they are collected meanwhile. */
  allocation(): number {
    globalThis.gc?.();
    const collections = new GCProfiler();
    collections.start();
    const before = bytesInUse();
    subject.run(input);
    let allocated = bytesInUse() - before;
    for (const { beforeGC, afterGC } of collections.stop().statistics)
      allocated += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
    return Math.max(0, allocated);
  },

  tryEach: (texts: readonly string[]): Trial[] =>
    texts.map((text) => {
      const start = cpuMilliseconds();
      const result = subject.run(text);
      const milliseconds = cpuMilliseconds() - start;
      return { answer: answerOf(subject, result), milliseconds };
    }),
};

export type Requests = typeof requests;
export type Reply = { readonly result: unknown } | { readonly failure: string };

process.on('message', async ([name, args]: [keyof Requests, unknown[]]) => {
  let reply: Reply;
  try {
    reply = { result: await (requests[name] as (...args: unknown[]) => unknown)(...args) };
  } catch (failure) {
    reply = { failure: failure instanceof Error ? (failure.stack ?? '') : String(failure) };
  }
  process.send?.(reply);
});
