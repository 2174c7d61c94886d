// Shows a repair in the text: deleted tokens are struck out, and inserted ones appear in place.
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';
import { element } from '../dom.js';
import type { Repair } from '../engine/results.js';

class Insertion extends WidgetType {
  readonly text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }

  override eq(other: Insertion): boolean {
    return other.text === this.text;
  }

  toDOM(): HTMLElement {
    return element('ins', { class: 'inserted', title: 'Inserted by the repair' }, this.text);
  }
}

const DELETION = Decoration.mark({ tagName: 'del', class: 'deleted' });

export const setRepairs = StateEffect.define<readonly Repair[]>();

export const repairMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    const repairs = effects.find((effect) => effect.is(setRepairs))?.value;
    return repairs ? decorate(repairs) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

function decorate(repairs: readonly Repair[]): DecorationSet {
  const ranges = repairs.flatMap(({ kind, label, offset, end }) => {
    if (kind === 'delete') return end > offset ? [DELETION.range(offset, end)] : [];
    return [Decoration.widget({ widget: new Insertion(label), side: 1 }).range(offset)];
  });
  return Decoration.set(ranges, true);
}
