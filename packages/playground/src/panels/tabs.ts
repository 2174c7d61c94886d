import { find } from '../dom.js';
import { VIEWS, type View } from '../state.js';

const tabOf = (view: View): HTMLElement => find(`#tab-${view}`);

export function onTabChosen(choose: (view: View) => void): void {
  VIEWS.forEach((view, index) => {
    const moves: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % VIEWS.length,
      Home: 0,
      End: -1,
    };
    tabOf(view).addEventListener('click', () => choose(view));
    tabOf(view).addEventListener('keydown', (event) => {
      const move = moves[event.key];
      if (move === undefined || event.altKey) return;
      event.preventDefault();
      const next = VIEWS.at(move)!;
      choose(next);
      tabOf(next).focus();
    });
  });
}

export function showTab(chosen: View): void {
  for (const view of VIEWS) {
    tabOf(view).setAttribute('aria-selected', String(view === chosen));
    tabOf(view).tabIndex = view === chosen ? 0 : -1;
    find(`#${view}`).hidden = view !== chosen;
  }
}
