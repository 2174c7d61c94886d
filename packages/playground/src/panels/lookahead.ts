import { element, find } from '../dom.js';
import type { FarDecision } from '../engine/results.js';

const MOST_LISTED = 200;

/** Lists the decisions that looked past one token in the input, the furthest first. */
export function showFarDecisions(
  decisions: readonly FarDecision[],
  onSelect: (decision: FarDecision) => void,
): void {
  const entries = decisions.slice(0, MOST_LISTED).map((decision) => {
    const button = element(
      'button',
      { type: 'button' },
      element('span', { class: 'place' }, `${decision.line}:${decision.column}`),
      element('span', {}, decision.description),
    );
    button.addEventListener('click', () => onSelect(decision));
    return element('li', {}, button);
  });
  const none = element('li', { class: 'empty' }, 'One token settled every decision.');
  find('#lookahead ul').replaceChildren(...(entries.length > 0 ? entries : [none]));
}
