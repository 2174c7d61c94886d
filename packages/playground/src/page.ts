import { bracketMatching } from '@codemirror/language';
import { Compartment } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { element, find } from './dom.js';
import { completion } from './editors/completion.js';
import { createEditor, forgetHistory, READ_ONLY, selectRange, setText } from './editors/editor.js';
import { farMarks, setFarDecisions } from './editors/far-marks.js';
import { NOTATION_LANGUAGES } from './editors/highlight.js';
import { repairMarks, setRepairs } from './editors/repairs.js';
import { SourcePane } from './editors/source-pane.js';
import type { Checked, Completions, Parsed, TreeRow } from './engine/results.js';
import { EXAMPLES } from './examples/index.js';
import { CodePanel } from './panels/code.js';
import { DiagramPanel } from './panels/diagrams.js';
import { showFarDecisions } from './panels/lookahead.js';
import { onTabChosen, showTab } from './panels/tabs.js';
import { TreePanel } from './panels/tree.js';
import { ValuePanel } from './panels/value.js';
import { exampleOf, type State } from './state.js';

export interface Handlers {
  change(changes: Partial<State>): void;
  complete(before: string): Promise<Completions>;
  allowCode(): void;
}

const SETTINGS = ['notation', 'recovery', 'target'] as const;
const NOTATION_NAMES = { ell: 'ell', antlr: 'ANTLR', abnf: 'ABNF', ebnf: 'EBNF' };

/** The editors, panels and menus. It shows what it is given, and reports what the user does. */
export class Page {
  readonly grammar: SourcePane;
  readonly input: SourcePane;
  readonly diagrams = new DiagramPanel(find('#diagrams'));
  readonly code = new CodePanel(find('#code'));
  readonly bnf = createEditor(find('#bnf .editor'), 'BNF', [READ_ONLY, NOTATION_LANGUAGES.ell]);
  readonly examples = find<HTMLSelectElement>('#example');
  readonly value: ValuePanel;
  private readonly tree: TreePanel;
  private readonly ast: TreePanel;
  private readonly colours = new Compartment();

  constructor({ change, complete, allowCode }: Handlers) {
    this.value = new ValuePanel(allowCode);
    this.grammar = new SourcePane(find('#grammar'), (grammar) => change({ grammar }), [
      this.colours.of(NOTATION_LANGUAGES.ell),
      farMarks,
      bracketMatching(),
    ]);
    this.input = new SourcePane(find('#input'), (input) => change({ input }), [
      EditorView.lineWrapping,
      repairMarks,
      completion(complete),
      EditorView.updateListener.of(({ transactions, state }) => {
        if (!transactions.some((each) => each.isUserEvent('select'))) return;
        for (const tree of [this.tree, this.ast]) tree.reveal(state.selection.main.head);
      }),
    ]);
    const select = ({ offset, end }: TreeRow): void => selectRange(this.input.editor, offset, end);
    this.tree = new TreePanel(find('#tree'), 'Syntax tree', select);
    this.ast = new TreePanel(find('#ast'), 'Typed tree', select);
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
    // Else Undo could bring back a link's code, after the page has stopped asking about it.
    forgetHistory(this.grammar.editor);
  }

  showChoices(state: State): void {
    this.examples.value = exampleOf(state)?.id ?? '';
    for (const name of SETTINGS) find<HTMLSelectElement>(`#${name}`).value = state[name];
    showTab(state.view);
  }

  showCheck({ problems, summary, notation }: Checked): void {
    this.grammar.show(problems, summary);
    const language = NOTATION_LANGUAGES[notation];
    const { editor } = this.grammar;
    if (this.colours.get(editor.state) !== language)
      editor.dispatch({ effects: this.colours.reconfigure(language) });
    find('#convert').hidden = notation === 'ell';
    const detect = find<HTMLOptionElement>('#notation [value=auto]');
    detect.textContent = detect.selected ? `Detect: ${NOTATION_NAMES[notation]}` : 'Detect';
  }

  showParse({ problems, repairs, rows, ast, far }: Parsed): void {
    this.input.show(problems, 'accepted');
    this.input.editor.dispatch({ effects: setRepairs.of(repairs) });
    this.tree.show(rows);
    this.ast.show(ast ?? []);
    find('#ast .empty').hidden = ast !== undefined;
    this.grammar.editor.dispatch({ effects: setFarDecisions.of(far) });
    showFarDecisions(far, ({ offset, end, inputOffset }) => {
      selectRange(this.grammar.editor, offset, end);
      selectRange(this.input.editor, inputOffset, inputOffset + 1);
    });
  }

  withholdParse(): void {
    this.input.withhold('not parsed');
    this.input.editor.dispatch({ effects: setRepairs.of([]) });
    this.grammar.editor.dispatch({ effects: setFarDecisions.of([]) });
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
