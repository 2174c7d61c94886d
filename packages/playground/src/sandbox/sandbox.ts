// Runs a grammar's actions where they can do no harm. The frame has an origin of its own, which
// keeps it from the page and its storage. Its policy forbids every request, also to its worker. The
// worker can neither navigate nor freeze the page, and ends with the frame.
import { element } from '../dom.js';
import { frameMain, workerMain, type Outcome, type Task } from './inside.js';
import { showValue } from './show-value.js';

const TIME_LIMIT = 5000;
const LONGEST_TEXT = 200_000;
const MOST_LINES = 200;

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";
const FRAME = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>(${frameMain})()</script>`;
const WORKER = `(${workerMain})(${showValue})`;

/** Each run has a new frame, so that none sees what another has left. */
export function runSandboxed(task: Task, signal: AbortSignal): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const frame = element('iframe', { sandbox: 'allow-scripts', srcdoc: FRAME, hidden: true });
    const { port1, port2 } = new MessageChannel();
    const end = (): void => {
      clearTimeout(deadline);
      port1.close();
      frame.remove();
    };
    const stop = (reason: string): void => {
      end();
      reject(new Error(reason));
    };
    const deadline = setTimeout(stop, TIME_LIMIT, `Stopped after ${TIME_LIMIT / 1000} seconds.`);
    signal.addEventListener('abort', () => stop('The text has changed.'), { once: true });
    port1.onmessage = ({ data }: MessageEvent<unknown>) => {
      end();
      resolve(checked(data));
    };
    const start = (): void =>
      frame.contentWindow?.postMessage({ script: WORKER, task }, '*', [port2]);
    frame.addEventListener('load', start, { once: true });
    document.body.append(frame);
  });
}

/** An action can post any message in place of the worker's. */
function checked(answer: unknown): Outcome {
  const { text, failed, printed, errors } = (answer ?? {}) as Record<keyof Outcome, unknown>;
  const cut = (value: unknown, most: number): string => {
    if (typeof value !== 'string') return '';
    return value.length > most ? `${value.slice(0, most)}…` : value;
  };
  const lines = (list: unknown): string[] =>
    Array.from(Array.isArray(list) ? list.slice(0, MOST_LINES) : [], (line) =>
      cut(line, LONGEST_TEXT / MOST_LINES),
    );
  return {
    text: cut(text, LONGEST_TEXT),
    failed: failed === true,
    printed: lines(printed),
    errors: lines(errors),
  };
}
