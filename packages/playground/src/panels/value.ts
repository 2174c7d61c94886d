import { element, find } from '../dom.js';
import type { Problem } from '../engine/results.js';
import type { Outcome } from '../sandbox/inside.js';

/** What the actions compute, below the input. */
export class ValuePanel {
  private readonly panel = find('#value');
  private readonly output = find('pre', this.panel);
  private readonly button = find('#run');

  constructor(onRun: () => void) {
    this.button.addEventListener('click', onRun);
  }

  hide(): void {
    this.panel.hidden = true;
  }

  askFirst(): void {
    this.explain('This grammar came in a link, so its code has not run.');
    this.button.hidden = false;
  }

  explain(reason: string): void {
    this.fill([line('faint', reason)]);
  }

  /** `listed` are the errors that the input shows already. Actions and tests can cause others. */
  show({ text, failed, printed, errors }: Outcome, listed: readonly Problem[]): void {
    const known = new Set(listed.map((each) => `${each.line}:${each.column}: ${each.message}`));
    this.fill([
      ...printed.map((each) => line('faint', each)),
      ...errors.filter((each) => !known.has(each)).map((each) => line('error', each)),
      line(failed ? 'error' : 'result', text),
    ]);
  }

  private fill(lines: HTMLElement[]): void {
    this.panel.hidden = false;
    this.button.hidden = true;
    this.output.replaceChildren(...lines);
  }
}

const line = (tone: string, text: string): HTMLElement => element('span', { class: tone }, text);
