import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { syntaxHighlighting } from '@codemirror/language';
import { lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { drawSelection, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';

const undoHistory = new Compartment();

/** An editor that leaves the Tab key alone, so that the keyboard can always get out of it. */
export function createEditor(parent: Element, label: string, extensions: Extension): EditorView {
  return new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      undoHistory.of(history()),
      drawSelection(),
      syntaxHighlighting(classHighlighter),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': label }),
      extensions,
    ],
  });
}

export const READ_ONLY: Extension = EditorState.readOnly.of(true);

export function setText(editor: EditorView, text: string): void {
  const { doc } = editor.state;
  if (doc.toString() === text) return;
  editor.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
}

export function forgetHistory(editor: EditorView): void {
  for (const content of [[], history()])
    editor.dispatch({ effects: undoHistory.reconfigure(content) });
}

/** Selects a range and scrolls the editor to it, but not the page. */
export function selectRange(editor: EditorView, offset: number, end: number): void {
  const { length } = editor.state.doc;
  const [anchor, head] = [Math.min(end, length), Math.min(offset, length)];
  editor.dispatch({ selection: { anchor, head } });
  const { scrollDOM } = editor;
  const { top, bottom } = editor.lineBlockAt(head);
  if (top < scrollDOM.scrollTop || bottom > scrollDOM.scrollTop + scrollDOM.clientHeight) {
    scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
  }
}
