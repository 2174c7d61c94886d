import { decode } from '@ellkit/runtime';
import { lineReader, type Parser } from './host.js';

/** As much of Node as a program needs. Nothing is imported, so the module loads in a browser too. */
export interface NodeProcess {
  argv: string[];
  exitCode: number;
  stdout: {
    write(...parts: unknown[]): boolean;
    on(event: 'error', listener: (failure: Error & { code?: string }) => void): void;
  };
  stderr: { write(text: string): void };
  on(event: 'exit', listener: () => void): void;
  exit(status: number): never;
  getBuiltinModule?(name: string): unknown;
}

export interface NodeModules {
  'node:fs': { readSync(descriptor: number, buffer: Uint8Array): number };
  'node:tty': { isatty(descriptor: number): boolean };
  'node:buffer': { Buffer: { concat(chunks: Uint8Array[]): Uint8Array } };
  'node:url': { fileURLToPath(url: string): string };
  'node:module': { createRequire(url: string): { resolve(path: string): string } };
}

const node = (globalThis as unknown as { process: NodeProcess }).process;

function builtin<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  return node.getBuiltinModule!(name) as NodeModules[Name];
}

/** The path or URL of this module, from a stack trace. CommonJS has no `import.meta` to ask. */
function ownFile(): string {
  const hooks = Error as unknown as { prepareStackTrace: unknown; stackTraceLimit: unknown };
  const { prepareStackTrace, stackTraceLimit } = hooks;
  try {
    hooks.stackTraceLimit = 1;
    hooks.prepareStackTrace = (_: Error, frames: { getFileName(): string }[]) =>
      frames[0]!.getFileName();
    return new Error().stack!;
  } finally {
    Object.assign(hooks, { prepareStackTrace, stackTraceLimit });
  }
}

/** Whether Node was started on this module, perhaps through a link. */
export function isProgram(): boolean {
  try {
    const { createRequire } = builtin('node:module');
    const file = ownFile();
    const { resolve } = createRequire(file);
    const path = file.startsWith('file:') ? builtin('node:url').fileURLToPath(file) : file;
    return resolve(node.argv[1]!) === resolve(path);
  } catch {
    return false;
  }
}

function giveUp(action: string, failure: Error): never {
  node.stderr.write(`cannot ${action}: ${failure.message}\n`);
  return node.exit(2);
}

/** All of standard input, or from a terminal the next line, so that answers come at once. */
function readInput(): string {
  const buffer = new Uint8Array(1 << 16);
  const interactive = builtin('node:tty').isatty(0);
  const chunks: Uint8Array[] = [];
  for (let size = -1; size !== 0 && !(interactive && buffer[size - 1] === 10);) {
    try {
      size = builtin('node:fs').readSync(0, buffer);
      chunks.push(buffer.slice(0, size));
    } catch (failure) {
      const { code } = failure as { code?: string };
      if (code === 'EOF') break;
      if (code !== 'EAGAIN') giveUp('read standard input', failure as Error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
  return decode(builtin('node:buffer').Buffer.concat(chunks));
}

export function runAsProgram(parser: Parser<unknown>): void {
  const { stdout } = node;
  const send = stdout.write.bind(stdout);
  let pending = '';
  const flush = (): void => {
    if (pending !== '') send(pending);
    pending = '';
  };
  // Output is gathered for speed, but must keep its order with that of console.log.
  stdout.write = (...parts) => (flush(), send(...parts));
  stdout.on('error', (failure) => {
    if (failure.code !== 'EPIPE') giveUp('write standard output', failure);
  });
  node.on('exit', flush);

  let nextLine = lineReader('');
  let ended = false;
  const readLine = (): string | undefined => {
    const buffered = nextLine();
    if (buffered !== undefined || ended) return buffered;
    flush();
    const text = readInput();
    ended = text === '';
    nextLine = lineReader(text);
    return nextLine();
  };
  const write = (text: string): void => {
    if ((pending += text).length >= 1 << 16) flush();
  };
  try {
    node.exitCode = parser({ readLine, write }, node.argv.slice(2)).status;
  } finally {
    flush();
  }
}
