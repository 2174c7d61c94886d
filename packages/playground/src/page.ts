import { bracketMatching } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { element, find } from './dom.js';
import { completion } from './editors/completion.js';
import { createEditor, READ_ONLY, selectRange, setText } from './editors/editor.js';
import { ELL } from './editors/highlight.js';
import { repairMarks, setRepairs } from './editors/repairs.js';
import { SourcePane } from './editors/source-pane.js';
import type { Completions, Parsed } from './engine/results.js';
import { EXAMPLES } from './examples/index.js';
import { CodePanel } from './panels/code.js';
import { DiagramPanel } from './panels/diagrams.js';
import { onTabChosen, showTab } from './panels/tabs.js';
import { TreePanel } from './panels/tree.js';
import { exampleOf, type State } from './state.js';

export interface Handlers {
  change(changes: Partial<State>): void;
  complete(before: string): Promise<Completions>;
}

const SETTINGS = ['recovery', 'target'] as const;

/** The editors, panels and menus. It shows what it is given, and reports what the user does. */
export class Page {
  readonly grammar: SourcePane;
  readonly input: SourcePane;
  readonly diagrams = new DiagramPanel(find('#diagrams'));
  readonly code = new CodePanel(find('#code'));
  readonly bnf = createEditor(find('#bnf .editor'), 'BNF', [READ_ONLY, ELL]);
  readonly examples = find<HTMLSelectElement>('#example');
  private readonly tree: TreePanel;

  constructor({ change, complete }: Handlers) {
    this.grammar = new SourcePane(find('#grammar'), (grammar) => change({ grammar }), [
      ELL,
      bracketMatching(),
    ]);
    this.input = new SourcePane(find('#input'), (input) => change({ input }), [
      EditorView.lineWrapping,
      repairMarks,
      completion(complete),
      EditorView.updateListener.of(({ transactions, state }) => {
        if (transactions.some((each) => each.isUserEvent('select')))
          this.tree.reveal(state.selection.main.head);
      }),
    ]);
    this.tree = new TreePanel(find('#tree'), ({ offset, end }) =>
      selectRange(this.input.editor, offset, end),
    );
    this.examples.append(
      element('option', { value: '', hidden: true }, 'Your own'),
      ...EXAMPLES.map(({ id, title }) => element('option', { value: id }, title)),
    );
    for (const name of SETTINGS) {
      const menu = find<HTMLSelectElement>(`#${name}`);
      menu.addEventListener('change', () => change({ [name]: menu.value }));
    }
    onTabChosen((view) => change({ view }));
  }

  showTexts({ grammar, input }: State): void {
    setText(this.grammar.editor, grammar);
    setText(this.input.editor, input);
  }

  showChoices(state: State): void {
    this.examples.value = exampleOf(state)?.id ?? '';
    for (const name of SETTINGS) find<HTMLSelectElement>(`#${name}`).value = state[name];
    showTab(state.view);
  }

  showParse({ problems, repairs, rows }: Parsed): void {
    this.input.show(problems, 'accepted');
    this.input.editor.dispatch({ effects: setRepairs.of(repairs) });
    this.tree.show(rows);
  }

  withholdParse(): void {
    this.input.withhold('not parsed');
    this.input.editor.dispatch({ effects: setRepairs.of([]) });
  }

  /** Ends a period of work. A `notice` says why the view is out of date. */
  showDone(notice = ''): void {
    Object.assign(find('#notice'), { textContent: notice, hidden: notice === '' });
    find('main').setAttribute('aria-busy', 'false');
  }

  showBusy(): void {
    find('main').setAttribute('aria-busy', 'true');
  }
}
