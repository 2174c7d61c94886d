import { setDiagnostics, type Diagnostic as Underline } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { element, find } from '../dom.js';
import type { Problem } from '../engine/results.js';
import { createEditor, selectRange } from './editor.js';

const MOST_LISTED = 200;

/** An editor with its verdict above it and its problems below. */
export class SourcePane {
  readonly editor: EditorView;
  private readonly status: HTMLElement;
  private readonly list: HTMLElement;

  constructor(pane: HTMLElement, onEdit: (text: string) => void, extensions: Extension) {
    this.status = find('.status', pane);
    this.list = find('.problems', pane);
    this.editor = createEditor(find('.editor', pane), find('h2', pane).innerText, [
      extensions,
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onEdit(state.doc.toString());
      }),
    ]);
  }

  /** Underlines and lists the problems. `verdict` is for when there are none. */
  show(problems: readonly Problem[], verdict: string): void {
    const counts = (['error', 'warning'] as const)
      .map((kind) => ({ kind, count: problems.filter(({ severity }) => severity === kind).length }))
      .filter(({ count }) => count > 0);
    const summary = counts.map(({ kind, count }) => `${count} ${kind}${count > 1 ? 's' : ''}`);
    this.present(problems.slice(0, MOST_LISTED));
    this.setStatus(summary.join(', ') || verdict, counts[0]?.kind ?? 'good');
  }

  /** Says why there is no verdict. */
  withhold(reason: string): void {
    this.present([]);
    this.setStatus(reason, '');
  }

  private setStatus(text: string, tone: string): void {
    // A screen reader announces every assignment.
    if (this.status.textContent !== text) this.status.textContent = text;
    this.status.className = `status ${tone}`;
  }

  private present(problems: readonly Problem[]): void {
    this.editor.dispatch(setDiagnostics(this.editor.state, problems.flatMap(underlines)));
    this.list.replaceChildren(...problems.map((problem) => this.entry(problem)));
  }

  private entry(problem: Problem): HTMLElement {
    const { severity, message, details, line, column, offset, end } = problem;
    const button = element(
      'button',
      { type: 'button' },
      element('span', { class: 'place' }, `${line}:${column}`),
      element(
        'span',
        {},
        element('b', { class: severity }, `${severity}: `),
        message,
        ...details.map((detail) => element('small', {}, detail)),
      ),
    );
    button.addEventListener('click', () => {
      selectRange(this.editor, offset, end);
      this.editor.focus();
    });
    return element('li', {}, button);
  }
}

function underlines({ severity, message, details, notes, offset, end }: Problem): Underline[] {
  return [
    { severity, message: [message, ...details].join('\n'), from: offset, to: end },
    ...notes.map((note): Underline => ({
      severity: 'info',
      message: note.message,
      from: note.offset,
      to: note.end,
    })),
  ];
}
