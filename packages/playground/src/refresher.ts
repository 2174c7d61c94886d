import { find } from './dom.js';
import { setText } from './editors/editor.js';
import type { Engine } from './engine/engine.js';
import type { Problem } from './engine/results.js';
import type { Page } from './page.js';
import { showSets } from './panels/sets.js';
import { runSandboxed } from './sandbox/sandbox.js';
import type { State } from './state.js';

/** The last value stays for so many milliseconds, so that it does not flicker. */
const SLOW_RUN = 500;
const PARSE_INPUTS = ['grammar', 'notation', 'input', 'recovery'] as const;

/** Brings the page up to date with a state, by way of the worker. */
export class Refresher {
  private readonly page: Page;
  private readonly engine: Engine;
  private latest = new AbortController();
  /** What the two editors' marks are for. A change of view must not reset the tree. */
  private parsed: State | undefined;
  private hasCode = false;
  private inputProblems: readonly Problem[] = [];
  /** The value is that of `parsed`, or has failed for good. */
  private isValueShown = false;

  constructor(page: Page, engine: Engine) {
    this.page = page;
    this.engine = engine;
  }

  /** The results that are under way no longer fit the text. */
  cancel(): void {
    this.latest.abort();
    this.page.showBusy();
  }

  /** Without `mayRun`, the grammar's code is not even compiled. */
  async refresh(state: State, mayRun: boolean): Promise<void> {
    this.cancel();
    const { signal } = (this.latest = new AbortController());
    /** Gives the reason if the job fails. */
    const attempt: Attempt = async (job, show, withhold) => {
      try {
        const result = await job;
        if (!signal.aborted) show(result);
        return undefined;
      } catch (fault) {
        if (!signal.aborted) withhold?.();
        return (fault as Error).message;
      }
    };

    const { page, engine, parsed } = this;
    const { input, recovery } = state;
    let notice: string | undefined;
    if (PARSE_INPUTS.some((name) => parsed?.[name] !== state[name])) {
      this.parsed = undefined;
      this.isValueShown = false;
      const unchecked = await attempt(
        engine.run('check', state),
        (checked) => {
          page.showCheck(checked);
          this.hasCode = checked.hasCode;
        },
        () => {
          page.grammar.withhold('not checked');
          page.value.hide();
          page.withholdParse();
        },
      );
      if (signal.aborted) return;
      if (unchecked !== undefined) return page.showDone(unchecked);
      notice = await attempt(
        engine.run('parse', state, input, recovery),
        (result) => {
          page.showParse(result);
          this.inputProblems = result.problems;
        },
        () => page.withholdParse(),
      );
      if (signal.aborted) return;
      if (notice === undefined) this.parsed = state;
    }
    if (state.view !== 'tree' && state.view !== 'ast') notice = await this.fillView(state, attempt);
    if (signal.aborted) return;
    if (!this.hasCode) page.value.hide();
    else if (!mayRun) page.value.askFirst();
    else if (!this.isValueShown) await this.fillValue(state, signal);
    if (signal.aborted) return;
    this.isValueShown = mayRun;
    page.showDone(notice);
  }

  private async fillValue(state: State, signal: AbortSignal): Promise<void> {
    const { value } = this.page;
    const patience = setTimeout(() => signal.aborted || value.explain('Running…'), SLOW_RUN);
    try {
      const code = await this.engine.run('script', state, state.recovery);
      value.show(await runSandboxed({ code, input: state.input }, signal), this.inputProblems);
    } catch (fault) {
      if (!signal.aborted) value.explain((fault as Error).message);
    } finally {
      clearTimeout(patience);
    }
  }

  private fillView(state: State, attempt: Attempt): Promise<string | undefined> {
    const { page, engine } = this;
    const { view, target, recovery } = state;
    switch (view) {
      case 'lookahead':
        return attempt(engine.run('decisions', state), (text) =>
          find('#lookahead pre').replaceChildren(text),
        );
      case 'diagrams':
        return attempt(engine.run(view, state, page.diagrams.width), (html) =>
          page.diagrams.show(html),
        );
      case 'sets':
        return attempt(engine.run(view, state), (sets) => showSets(find('#sets'), sets));
      case 'bnf':
        return attempt(engine.run(view, state), (text) => setText(page.bnf, text));
      default:
        return attempt(
          engine.run('code', state, target, recovery),
          (files) => page.code.show(files, target),
          () => page.code.show([], target),
        );
    }
  }
}

type Attempt = <Result>(
  job: Promise<Result>,
  show: (result: Result) => void,
  withhold?: () => void,
) => Promise<string | undefined>;
