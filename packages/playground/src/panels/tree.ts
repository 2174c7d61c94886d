import { element } from '../dom.js';
import type { TreeRow } from '../engine/results.js';

const ROW_HEIGHT = 22;
const SPARE_ROWS = 20;
const PAGE = 15;

/** A tree. Only the rows in sight are elements, so its size does not matter. */
export class TreePanel {
  private readonly canvas = element('div', { role: 'none' });
  private readonly tree = element('div', { role: 'tree', tabindex: 0 }, this.canvas);
  private readonly id: string;
  private readonly onSelect: (row: TreeRow) => void;
  private readonly collapsed = new Set<number>();
  private rows: readonly TreeRow[] = [];
  /** The indexes of the rows that no collapsed node hides. */
  private shown: number[] = [];
  private selected: number | undefined;

  constructor(panel: HTMLElement, label: string, onSelect: (row: TreeRow) => void) {
    this.id = panel.id;
    this.tree.setAttribute('aria-label', label);
    this.onSelect = onSelect;
    panel.append(this.tree);
    this.tree.addEventListener('scroll', () => this.render());
    this.tree.addEventListener('keydown', (event) => this.press(event));
    new ResizeObserver(() => this.render()).observe(this.tree);
  }

  show(rows: readonly TreeRow[]): void {
    this.rows = rows;
    this.selected = undefined;
    this.collapsed.clear();
    this.layOut();
  }

  /** Moves to the innermost row that holds a place in the input. */
  reveal(place: number): void {
    const holding = (reach: number): number | undefined =>
      this.shown.findLast((index) => {
        const { offset, end, kind } = this.rows[index]!;
        return kind === 'token' && offset <= place && place < end + reach;
      });
    const found = holding(0) ?? holding(1);
    if (found !== undefined) this.moveTo(found);
  }

  private hasChildren(index: number): boolean {
    return this.rows[index + 1]?.parent === index;
  }

  private layOut(): void {
    let hiddenBelow = Infinity;
    this.shown = [...this.rows.keys()].filter((index) => {
      const { depth } = this.rows[index]!;
      if (depth > hiddenBelow) return false;
      hiddenBelow = this.collapsed.has(index) ? depth : Infinity;
      return true;
    });
    this.canvas.style.height = `${this.shown.length * ROW_HEIGHT}px`;
    this.render();
  }

  private render(): void {
    const { scrollTop, clientHeight } = this.tree;
    const from = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const to = Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE_ROWS;
    const inSight = this.shown.slice(from, to);
    this.canvas.replaceChildren(...inSight.map((index, at) => this.item(index, from + at)));
    const active = inSight.find((index) => index === this.selected);
    if (active === undefined) this.tree.removeAttribute('aria-activedescendant');
    else this.tree.setAttribute('aria-activedescendant', `${this.id}-${active}`);
  }

  private item(index: number, position: number): HTMLElement {
    const { kind, field, name, text, depth, offset, end } = this.rows[index]!;
    const twisty = element('span', { class: 'twisty' });
    const extent = offset === end ? 'empty' : `${offset}–${end}`;
    const remark = { rule: extent, list: '', inserted: 'inserted', token: '' }[kind];
    const item = element(
      'div',
      {
        role: 'treeitem',
        id: `${this.id}-${index}`,
        style: `--depth: ${depth}; top: ${position * ROW_HEIGHT}px; height: ${ROW_HEIGHT}px`,
        'aria-level': depth + 1,
        'aria-selected': index === this.selected,
        'aria-expanded': this.hasChildren(index) ? !this.collapsed.has(index) : undefined,
      },
      twisty,
      field === undefined ? '' : element('span', { class: 'field' }, `${field}:`),
      element('span', { class: kind }, name),
      text === undefined ? '' : element('span', {}, text),
      remark && element('span', { class: 'remark' }, remark),
    );
    item.addEventListener('click', ({ target }) => {
      if (target === twisty) this.toggle(index);
      this.select(index);
    });
    return item;
  }

  private press(event: KeyboardEvent): void {
    if (this.rows.length === 0 || event.altKey) return;
    const current = this.selected ?? 0;
    const position = this.selected === undefined ? -1 : this.shown.indexOf(current);
    const step = (count: number): void =>
      this.select(this.shown[Math.max(0, Math.min(position + count, this.shown.length - 1))]!);
    const isOpen = this.hasChildren(current) && !this.collapsed.has(current);
    const parent = Math.max(0, this.rows[current]!.parent);
    const actions: Record<string, () => void> = {
      ArrowDown: () => step(1),
      ArrowUp: () => step(-1),
      PageDown: () => step(PAGE),
      PageUp: () => step(-PAGE),
      Home: () => step(-Infinity),
      End: () => step(Infinity),
      ArrowRight: () => (isOpen ? step(1) : this.toggle(current)),
      ArrowLeft: () => (isOpen ? this.toggle(current) : this.select(parent)),
      Enter: () => this.toggle(current),
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  private toggle(index: number): void {
    if (!this.collapsed.delete(index) && this.hasChildren(index)) this.collapsed.add(index);
    this.layOut();
  }

  private select(index: number): void {
    this.moveTo(index);
    this.onSelect(this.rows[index]!);
  }

  private moveTo(index: number): void {
    this.selected = index;
    const top = this.shown.indexOf(index) * ROW_HEIGHT;
    const { scrollTop, clientHeight } = this.tree;
    this.tree.scrollTop = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
    this.render();
  }
}
