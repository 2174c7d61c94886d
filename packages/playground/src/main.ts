import { find } from './dom.js';
import { setText } from './editors/editor.js';
import { Engine } from './engine/engine.js';
import JobWorker from './engine/worker.js?worker&inline';
import { EXAMPLES } from './examples/index.js';
import { Page } from './page.js';
import { Refresher } from './refresher.js';
import { exampleOf, fromFragment, toFragment, type State } from './state.js';

const TYPING_PAUSE = 150;
const FLASH_TIME = 2000;

let state = fromFragment(location.hash);
/** False for a grammar that came in a link, also once it has been edited, until the user agrees. */
let mayRun = false;
let pause: ReturnType<typeof setTimeout> | undefined;

const engine = new Engine(() => new JobWorker());
const page = new Page({
  change,
  complete: (before) => engine.run('complete', state, before),
  allowCode() {
    mayRun = true;
    change({});
  },
});
const refresher = new Refresher(page, engine);

function change(changes: Partial<State>): void {
  const isTyping = 'grammar' in changes || 'input' in changes;
  state = { ...state, ...changes };
  page.showChoices(state);
  refresher.cancel();
  if (isTyping) engine.abandon();
  clearTimeout(pause);
  pause = setTimeout(
    () => {
      saveInUrl();
      void refresher.refresh(state, mayRun);
    },
    isTyping ? TYPING_PAUSE : 0,
  );
}

function saveInUrl(): void {
  history.replaceState(null, '', toFragment(state));
}

/** With an entry of its own in the history, Back returns to what `next` replaces. */
function addToHistory(next: State): void {
  saveInUrl();
  history.pushState(null, '', toFragment(next));
}

function open(next: State): void {
  state = next;
  mayRun = exampleOf(next) !== undefined;
  page.showTexts(next);
  change({});
}

/** Lets a button answer in its own label for a moment. */
function onPress(button: HTMLElement, act: () => Promise<string | undefined>): void {
  const label = button.textContent;
  button.addEventListener('click', async () => {
    button.textContent = (await act()) ?? label;
    setTimeout(() => (button.textContent = label), FLASH_TIME);
  });
}

page.examples.addEventListener('change', () => {
  const { grammar, input } = EXAMPLES.find(({ id }) => id === page.examples.value)!;
  const next: State = { ...state, grammar, input, notation: 'auto' };
  addToHistory(next);
  open(next);
});

onPress(find('#convert'), async () => {
  const from = state;
  const grammar = await engine.run('convert', from).catch(() => undefined);
  if (grammar === undefined) return 'Mend its errors first';
  if (state.grammar !== from.grammar) return undefined;
  const next: State = { ...state, grammar, notation: 'auto' };
  addToHistory(next);
  setText(page.grammar.editor, grammar);
  change(next);
  return undefined;
});

onPress(find('#share'), async () => {
  saveInUrl();
  try {
    await navigator.clipboard.writeText(location.href);
    return 'Copied';
  } catch {
    return 'Copy it from the address bar';
  }
});

onPress(find('#sample'), async () => {
  const sentence = await engine.run('sample', state, Math.random()).catch(() => undefined);
  if (sentence === undefined) return 'No sentence found';
  setText(page.input.editor, sentence);
  return undefined;
});

// Diagrams wrap to the width of their panel.
addEventListener('resize', () => state.view === 'diagrams' && change({}));
addEventListener('hashchange', () => open(fromFragment(location.hash)));
open(state);
