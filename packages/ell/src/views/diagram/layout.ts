// From a rule to a figure, by the constructions of Wirth's syntax graphs.
import { displayReference, listOf, openingTest } from '@ellkit/core/internal';
import type { Item, Node, Nonterminal, SymbolUse, Terminal } from '@ellkit/core/internal';
import type { Faults } from './faults.js';
import { box, branches, bypassed, EMPTY, looped, marked, series, SIDE } from './figures.js';
import type { Figure } from './figures.js';

type Part = Item<SymbolUse>;

/** However deep the nesting, a line has room for a few symbols. */
const LEAST_ROOM = 160;
const MOST_LABELS = 3;

export class Layout {
  private readonly marks: Faults['marks'];
  private readonly hrefOf: (rule: Nonterminal) => string;

  constructor(marks: Faults['marks'], hrefOf: (rule: Nonterminal) => string) {
    this.marks = marks;
    this.hrefOf = hrefOf;
  }

  /** The figure of a node, wrapped to fit into `room` where that can be done. */
  figure(node: Node, room: number): Figure {
    const remark = remarkOn(node);
    const inner = Math.max(LEAST_ROOM, room - (this.marks.has(node) || remark ? SIDE : 0));
    const figure = this.unmarked(node, inner);
    return this.withMarks(node, remark ? marked(figure, 'remark', ...remark) : figure);
  }

  private unmarked(node: Node, room: number): Figure {
    const inside = room - 2 * SIDE;
    const each = (nodes: readonly Node[]): Figure[] =>
      nodes.map((part) => this.figure(part, inside));
    switch (node.kind) {
      case 'action':
        return EMPTY;
      case 'terminal':
        return terminalBox(node.terminal);
      case 'any':
        return box('token', anyCaption(node.except));
      case 'end':
        return box('token', 'end of input');
      case 'call':
        return box('rule', node.nonterminal.name, this.hrefOf(node.nonterminal));
      case 'sequence':
        return series(this.items(this.flattened(node.items), room), room);
      case 'choice':
        return node.alternatives.length === 1
          ? this.figure(node.alternatives[0]!, room)
          : branches(each(node.alternatives));
      case 'option':
        return node.body.alternatives.length === 1 || this.marks.has(node.body)
          ? bypassed(this.figure(node.body, inside))
          : branches([EMPTY, ...each(node.body.alternatives)]);
      case 'repetition':
        return node.minimum === 1
          ? looped(this.figure(node.body, inside), EMPTY)
          : bypassed(looped(this.figure(node.body, inside - 2 * SIDE), EMPTY));
      case 'list':
        return looped(this.figure(node.body, inside), this.figure(node.separator, inside));
    }
  }

  /** The items without actions, and without the parentheses that only group a sequence. */
  private flattened(items: readonly Part[]): Part[] {
    return items.flatMap((item) => {
      if (this.marks.has(item)) return [item];
      if (item.kind === 'action') return [];
      const [only, other] = item.kind === 'choice' ? item.alternatives : [];
      return only && !other && !this.marks.has(only) && !openingTest(only)
        ? this.flattened(only.items)
        : [item];
    });
  }

  /** Draws `x ( s x ) *` as the list that it is, with one `x`. */
  private items(items: readonly Part[], room: number): Figure[] {
    const figures: Figure[] = [];
    const roomForItem = items.length > 1 ? room - 2 * SIDE : room;
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!;
      const separator = this.separatorAfter(item, items[index + 1]);
      if (!separator) figures.push(this.figure(item, roomForItem));
      else {
        const body = this.figure(item, roomForItem - 2 * SIDE);
        figures.push(looped(body, this.figure(separator, roomForItem - 2 * SIDE)));
        index++;
      }
    }
    return figures;
  }

  /** Only a single part will do: a longer separator would have to be read backwards. */
  private separatorAfter(item: Part, next: Part | undefined): Part | undefined {
    if (next?.kind !== 'repetition' || next.minimum !== 0 || next.lazy || this.marks.has(next))
      return undefined;
    const [separator, again, more] = this.flattened([next.body]);
    if (!again || more || this.marks.has(again)) return undefined;
    return symbolOf(item) && symbolOf(item) === symbolOf(again) ? separator : undefined;
  }

  private withMarks(node: Node, figure: Figure): Figure {
    const marks = this.marks.get(node);
    if (!marks) return figure;
    const kind = ['error', 'warning'].find((name) => marks.some((mark) => mark.kind === name));
    const numbers = [...new Set(marks.map(({ number }) => number))];
    const label =
      numbers.slice(0, MOST_LABELS).join(',') + (numbers.length > MOST_LABELS ? '…' : '');
    return marked(figure, kind ?? 'rival', label, marks.map(({ message }) => message).join('\n'));
  }
}

/** A word and a tooltip for a part whose tracks do not tell how the parser chooses. */
function remarkOn(node: Node): [label: string, tooltip: string] | undefined {
  if ('lazy' in node && node.lazy) return ['lazy', 'leaving comes first'];
  const test = node.kind === 'sequence' ? openingTest(node) : undefined;
  return test && ['if', `only if ${test.code.text.trim()}`];
}

function symbolOf(part: Part): Terminal | Nonterminal | undefined {
  if (part.kind === 'terminal') return part.terminal;
  return part.kind === 'call' ? part.nonterminal : undefined;
}

function terminalBox({ spelling, display }: Terminal): Figure {
  if (spelling === undefined) return box('token', display);
  return box('literal', spelling.replace(/^ | $| (?= )|(?<= ) /g, '␣'));
}

function anyCaption(except: readonly SymbolUse[]): string {
  const names = except.map(({ written }) => displayReference(written));
  return names.length === 0 ? 'any token' : `any token but ${listOf(names)}`;
}
