import { element, find } from '../dom.js';

const OVERRIDES = `
h1 { display: none; }
main { max-width: none; padding: 12px 16px; }
nav { margin-bottom: 12px; }
`;
const PADDING = 48;

/** Shows the page of `ell diagram` in a shadow tree, which keeps its style and its ids apart. */
export class DiagramPanel {
  private readonly panel: HTMLElement;
  private readonly root: ShadowRoot;
  private page = '';

  constructor(panel: HTMLElement) {
    this.panel = panel;
    this.root = panel.appendChild(element('div', {})).attachShadow({ mode: 'open' });
    this.root.addEventListener('click', (event) => this.follow(event));
  }

  /** The width at which rules should wrap. */
  get width(): number {
    return this.panel.offsetWidth - PADDING;
  }

  show(page: string): void {
    if (page === this.page) return;
    this.page = page;
    const parsed = new DOMParser().parseFromString(page, 'text/html');
    const overrides = element('style', {}, OVERRIDES);
    this.root.replaceChildren(find('style', parsed), overrides, find('main', parsed));
  }

  /** The fragment of the URL holds the state, so a link to a rule must not change it. */
  private follow(event: Event): void {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    const section = href && this.root.getElementById(decodeURIComponent(href.slice(1)));
    if (!section) return;
    event.preventDefault();
    this.panel.scrollTop +=
      section.getBoundingClientRect().top - this.panel.getBoundingClientRect().top;
    section.tabIndex = -1;
    section.focus({ preventScroll: true });
  }
}
