import { autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import type { Completions } from '../engine/results.js';

/** Offers the tokens that can come next: on request, or once a word has been begun. */
export function completion(ask: (before: string) => Promise<Completions>): Extension {
  const source: CompletionSource = async ({ state, pos, explicit }) => {
    const answer = await ask(state.sliceDoc(0, pos)).catch(() => undefined);
    if (!answer) return null;
    const typed = state.sliceDoc(answer.from, pos);
    // A list that only repeats the word would swallow the Enter that follows it.
    const isDone = typed === '' || answer.options.some(({ label }) => label === typed);
    return isDone && !explicit ? null : { ...answer, filter: false };
  };
  return autocompletion({ override: [source], icons: false });
}
