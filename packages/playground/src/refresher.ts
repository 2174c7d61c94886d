import { find } from './dom.js';
import { setText } from './editors/editor.js';
import type { Engine } from './engine/engine.js';
import type { Page } from './page.js';
import { showSets } from './panels/sets.js';
import type { State } from './state.js';

/** Brings the page up to date with a state, by way of the worker. */
export class Refresher {
  private readonly page: Page;
  private readonly engine: Engine;
  private latest = new AbortController();
  /** What the two editors' marks are for. A change of view must not reset the tree. */
  private parsed: State | undefined;

  constructor(page: Page, engine: Engine) {
    this.page = page;
    this.engine = engine;
  }

  /** The results that are under way no longer fit the text. */
  cancel(): void {
    this.latest.abort();
    this.page.showBusy();
  }

  async refresh(state: State): Promise<void> {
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
    const { grammar, input, recovery } = state;
    let notice: string | undefined;
    if (parsed?.grammar !== grammar || parsed.input !== input || parsed.recovery !== recovery) {
      this.parsed = undefined;
      const unchecked = await attempt(
        engine.run('check', grammar),
        ({ problems, summary }) => page.grammar.show(problems, summary),
        () => {
          page.grammar.withhold('not checked');
          page.withholdParse();
        },
      );
      if (signal.aborted) return;
      if (unchecked !== undefined) return page.showDone(unchecked);
      notice = await attempt(
        engine.run('parse', grammar, input, recovery),
        (result) => page.showParse(result),
        () => page.withholdParse(),
      );
      if (signal.aborted) return;
      if (notice === undefined) this.parsed = state;
    }
    if (state.view !== 'tree') notice = await this.fillView(state, attempt);
    if (!signal.aborted) page.showDone(notice);
  }

  private fillView(
    { view, grammar, target, recovery }: State,
    attempt: Attempt,
  ): Promise<string | undefined> {
    const { page, engine } = this;
    switch (view) {
      case 'diagrams':
        return attempt(engine.run(view, grammar, page.diagrams.width), (html) =>
          page.diagrams.show(html),
        );
      case 'sets':
        return attempt(engine.run(view, grammar), (sets) => showSets(find('#sets'), sets));
      case 'bnf':
        return attempt(engine.run(view, grammar), (text) => setText(page.bnf, text));
      default:
        return attempt(
          engine.run('code', grammar, target, recovery),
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
