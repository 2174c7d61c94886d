// Marks each decision of the grammar that looked past one token, with how many it needed.
import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { FarDecision } from '../engine/results.js';

export const setFarDecisions = StateEffect.define<readonly FarDecision[]>();

export const farMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const decisions = effects.find((effect) => effect.is(setFarDecisions))?.value;
    if (!decisions) return marks.map(changes);
    // Only the first character is marked: a decision can span a page, and hold others.
    const ranges = decisions
      .filter(({ offset }) => offset < newDoc.length)
      .map(({ offset, tokens, description }) => {
        const attributes = { title: description, 'data-tokens': String(tokens) };
        return Decoration.mark({ class: 'far', attributes }).range(offset, offset + 1);
      });
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});
