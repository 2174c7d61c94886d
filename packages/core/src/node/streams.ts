import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import { decode } from '../text/decode.js';
import type { Source } from '../text/source.js';
import { attempt, CommandFailure, fileFailure } from './failure.js';

const STANDARD_INPUT = '<stdin>';
const LARGEST_FILE = 256 * 2 ** 20;

/** Thrown when the reader of standard output has gone. The command then ends quietly. */
export class ClosedPipe extends Error {}

/** Retries a read or write for as long as a non-blocking pipe or terminal is not ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (failure) {
      const { code } = failure as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw failure;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** The next bytes of a file, by default standard input; none at its end. It waits for them. */
export function readChunk(descriptor = 0, name = STANDARD_INPUT): Uint8Array {
  const buffer = Buffer.allocUnsafe(1 << 16);
  const size = attempt('read', name, () => whenReady(() => readSync(descriptor, buffer)));
  // A pipe may give a few bytes at a time; a copy does not keep the whole buffer alive.
  return Buffer.from(buffer.subarray(0, size));
}

/** Reads and decodes a file; without a path, or with `-`, standard input. */
export function readSource(path: string | undefined): Source {
  const isFile = path !== undefined && path !== '-';
  const name = isFile ? path : STANDARD_INPUT;
  const descriptor = isFile ? attempt('read', name, () => openSync(path, 'r')) : 0;
  const chunks: Uint8Array[] = [];
  try {
    for (let size = 0; size <= LARGEST_FILE;) {
      const chunk = readChunk(descriptor, name);
      if (chunk.length === 0) return { name, text: decode(Buffer.concat(chunks)) };
      chunks.push(chunk);
      size += chunk.length;
    }
  } finally {
    if (isFile) closeSync(descriptor);
  }
  throw new CommandFailure(`cannot read ${name}: it is larger than 256 MB`);
}

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;)
    done += whenReady(() => writeSync(descriptor, bytes, done));
}

/** Writes to standard output and waits until it is taken, so a slow reader slows the command. */
export function print(text: string): void {
  try {
    writeAll(1, text);
  } catch (failure) {
    const { code } = failure as NodeJS.ErrnoException;
    if (code === 'EPIPE' || code === 'ECONNRESET') throw new ClosedPipe();
    throw fileFailure('write', 'standard output', failure);
  }
}

export function printError(text: string): void {
  try {
    writeAll(2, text);
  } catch {
    // There is nowhere left to say that this failed. The exit status still tells the outcome.
  }
}
