import { Compartment } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { OutputFile } from '@ellkit/core/internal';
import { element, find } from '../dom.js';
import { createEditor, READ_ONLY, setText } from '../editors/editor.js';
import { TARGET_LANGUAGES } from '../editors/highlight.js';
import type { Target } from '../state.js';

/** The generated files of one target, one at a time. */
export class CodePanel {
  private readonly menu = find<HTMLSelectElement>('#file');
  private readonly button = find<HTMLButtonElement>('#download');
  private readonly language = new Compartment();
  private readonly editor: EditorView;
  private files: readonly OutputFile[] = [];

  constructor(panel: HTMLElement) {
    const extensions = [READ_ONLY, this.language.of([])];
    this.editor = createEditor(find('.editor', panel), 'Generated code', extensions);
    this.menu.addEventListener('change', () => setText(this.editor, this.chosen?.text ?? ''));
    this.button.addEventListener('click', () => this.chosen && download(this.chosen));
  }

  show(files: readonly OutputFile[], target: Target): void {
    const kept = files.findIndex(({ name }) => name === this.menu.value);
    const parser = files.findIndex(({ name }) => !/\.(h|md|def)$/.test(name));
    this.files = files;
    this.menu.disabled = this.button.disabled = files.length === 0;
    this.menu.replaceChildren(...files.map(({ name }) => element('option', {}, name)));
    this.menu.selectedIndex = kept < 0 ? parser : kept;
    this.editor.dispatch({ effects: this.language.reconfigure(TARGET_LANGUAGES[target]) });
    setText(this.editor, this.chosen?.text ?? '');
  }

  private get chosen(): OutputFile | undefined {
    return this.files[this.menu.selectedIndex];
  }
}

function download({ name, text }: OutputFile): void {
  const href = URL.createObjectURL(new Blob([text]));
  element('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}
