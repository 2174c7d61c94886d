// The process in which one subject runs. It sleeps between requests.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { answerOf, type Subject, type SubjectAddress } from './subject.js';

export interface Trial {
  readonly answer: unknown;
  readonly milliseconds: number;
}

/** What the first use of a subject takes, in a process that has done nothing else. */
export interface FirstUse {
  /** Milliseconds to load it and to run it on every text once. */
  readonly whole: number;
  /** The part of that for every second text, which comes after all the others. */
  readonly unseen: number;
  /** How far the memory of the process has risen at most, in bytes. */
  readonly peak: number;
  readonly rejected: number;
}

let subject: Subject;
let texts: readonly string[] = [''];
let loading = 0;
const idleMemory = process.memoryUsage.rss();

const load = (file: string): Promise<Record<string, unknown>> => import(pathToFileURL(file).href);

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function bytesInUse(): number {
  const heap = getHeapStatistics();
  return heap.used_heap_size + heap.external_memory;
}

function runAll(): void {
  for (const text of texts) subject.run(text);
}

const requests = {
  async open(bundle: string, { factory, parser, argument }: SubjectAddress): Promise<void> {
    const start = cpuMilliseconds();
    const make = (await load(bundle))[factory] as (parser: unknown, argument: unknown) => Subject;
    subject = make(parser && (await load(parser)), argument);
    loading = cpuMilliseconds() - start;
  },

  /** A file that ends in `.texts` is a JSON array of texts, and one run takes them all. */
  read(file: string): void {
    const content = fs.readFileSync(file, 'utf8');
    texts = file.endsWith('.texts') ? (JSON.parse(content) as string[]) : [content];
  },

  firstUse(): FirstUse {
    let rejected = 0;
    const [seen = 0, unseen = 0] = [0, 1].map((half) => {
      const start = cpuMilliseconds();
      for (let at = half; at < texts.length; at += 2)
        if (subject.run(texts[at]!) === undefined) rejected++;
      return cpuMilliseconds() - start;
    });
    const peak = 1024 * process.resourceUsage().maxRSS - idleMemory;
    return { whole: loading + seen + unseen, unseen, peak, rejected };
  },

  answer(): unknown {
    const answers = texts.map((text) => answerOf(subject, subject.run(text)));
    return answers.length === 1 ? answers[0] : answers.includes(null) ? null : answers;
  },

  /** The CPU time of one run over the input, as a mean of runs that together fill `least` ms. */
  sample(least: number): number {
    const start = cpuMilliseconds();
    let runs = 0;
    let spent: number;
    do {
      // Batches grow, so that reading the clock costs a short run nothing.
      for (let batch = 1 + (runs >> 3); batch > 0; batch--, runs++) runAll();
      spent = cpuMilliseconds() - start;
    } while (spent < least);
    return spent / runs;
  },

  /** The bytes that one run allocates, whether or not they are collected meanwhile. */
  allocation(): number {
    // Buffers are freed in the background, and only the next collection waits for that.
    globalThis.gc?.();
    globalThis.gc?.();
    const collections = new GCProfiler();
    collections.start();
    const before = bytesInUse();
    runAll();
    let allocated = bytesInUse() - before;
    for (const { beforeGC, afterGC } of collections.stop().statistics)
      allocated += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
    return Math.max(0, allocated);
  },

  tryEach: (some: readonly string[]): Trial[] =>
    some.map((text) => {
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
