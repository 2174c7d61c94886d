import type { RuleSets } from '@ellkit/ell';
import { element } from '../dom.js';

/** Sets can hold millions of tokens in all. Past this many, an element for each stalls the page. */
const MOST_TOKENS = 20_000;

export function showSets(panel: HTMLElement, sets: readonly [string, RuleSets][]): void {
  const share = Math.ceil(MOST_TOKENS / sets.length / 2);
  const tokens = (label: string, names: readonly string[]): HTMLElement =>
    element(
      'td',
      { 'data-label': label },
      ...names.slice(0, share).map((name) => element('code', {}, name)),
      names.length > share ? `and ${names.length - share} more` : '',
    );
  const body = element('tbody', {});
  for (const [name, { nullable, first, follow }] of sets) {
    const rule = element('th', { scope: 'row', class: 'rule' }, name);
    const empty = element('td', { 'data-label': 'Nullable' }, nullable ? 'yes' : 'no');
    body.append(element('tr', {}, rule, empty, tokens('FIRST', first), tokens('FOLLOW', follow)));
  }
  const headings = ['Rule', 'Nullable', 'FIRST', 'FOLLOW'].map((text) =>
    element('th', { scope: 'col' }, text),
  );
  const head = element('thead', {}, element('tr', {}, ...headings));
  panel.replaceChildren(element('table', {}, head, body));
}
