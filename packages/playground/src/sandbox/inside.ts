// What runs in the sandbox. Each function gets there as source, so it may use nothing outside itself.
import type { ParseError } from '@ellkit/ell';

export interface Task {
  /** A generated parser, as a CommonJS module. */
  readonly code: string;
  readonly input: string;
}

export interface Outcome {
  /** The value, or why there is none. */
  readonly text: string;
  readonly failed: boolean;
  /** What the actions wrote to the console. */
  readonly printed: readonly string[];
  /** Each as `line:column: message`. */
  readonly errors: readonly string[];
}

/** The frame starts the worker, and passes on its first answer. None of the grammar's code runs here. */
export function frameMain(): void {
  onmessage = ({ data, source, ports: [port] }: MessageEvent<{ script: string; task: Task }>) => {
    if (source !== parent) return;
    const worker = new Worker(
      URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' })),
    );
    const finish = (outcome: unknown): void => {
      worker.terminate();
      port!.postMessage(outcome);
    };
    worker.onmessage = (answer) => finish(answer.data);
    worker.onerror = (fault) => {
      fault.preventDefault();
      finish({ failed: true, text: fault.message || 'The worker could not be started.' });
    };
    worker.postMessage(data.task);
  };
}

export function workerMain(show: (value: unknown) => string): void {
  const MOST_PRINTED = 200;
  const printed: string[] = [];
  for (const method of ['log', 'info', 'warn', 'error', 'debug'] as const) {
    console[method] = (...values: unknown[]): void => {
      if (printed.length >= MOST_PRINTED) return;
      printed.push(values.map((each) => (typeof each === 'string' ? each : show(each))).join(' '));
    };
  }
  const refuse = (name: string): never => {
    throw new Error(`the playground cannot import ${name}`);
  };

  onmessage = async ({ data: { code, input } }: MessageEvent<Task>) => {
    let outcome: Outcome;
    try {
      const parser = {} as { parse(text: string): { value?: unknown; errors: ParseError[] } };
      new Function('exports', 'require', code)(parser, refuse);
      const { value, errors } = parser.parse(input);
      const located = errors.map(({ line, column, message }) => `${line}:${column}: ${message}`);
      outcome = { text: show(await value), failed: false, printed, errors: located };
    } catch (fault) {
      outcome = { text: `An action threw ${show(fault)}`, failed: true, printed, errors: [] };
    }
    postMessage(outcome);
  };
}
