import type { Cursor } from './cursor.js';

export interface TreeLeaf {
  token: string;
  text: string;
  offset: number;
  end: number;
  /** Only on a token that a repair made up. */
  inserted?: true;
}

/** Spans its first to its last leaf. Without one it is empty, at the next token. */
export interface RuleNode {
  rule: string;
  offset: number;
  end: number;
  children: (RuleNode | TreeLeaf)[];
}

export class TreeBuilder {
  /** The children of all open nodes. Copying them out at the end gives arrays of exact size. */
  private readonly parts: (RuleNode | TreeLeaf)[] = [];
  private count = 0;
  /** For each open node, where its children start in `parts`, and its first leaf in the text. */
  private readonly marks: number[] = [];
  private readonly offsets: number[] = [];
  private height = 0;
  /** The open nodes below this height have a leaf. */
  private filled = 0;
  private lastEnd = 0;
  private lastWasFilled = false;
  private readonly input: Cursor;

  constructor(input: Cursor) {
    this.input = input;
  }

  /** Returns the height to close down to. */
  open(): number {
    this.marks[this.height] = this.count;
    return this.height++;
  }

  /** Opens a node whose first child is the one closed last, for left recursion. */
  wrap(): number {
    this.marks[this.height] = this.count - 1;
    if (this.lastWasFilled) this.offsets[this.filled++] = this.parts[this.count - 1]!.offset;
    return this.height++;
  }

  leaf(token: string, text: string, inserted: boolean): void {
    const { start: offset, end } = this.input;
    while (this.filled < this.height) this.offsets[this.filled++] = offset;
    this.lastEnd = end;
    this.parts[this.count++] = inserted
      ? { token, text, offset, end, inserted }
      : { token, text, offset, end };
  }

  /** Closes more than one node where a rule has run its own last call as a loop. */
  close(rule: string, height: number): void {
    while (this.height > height) {
      const top = --this.height;
      const mark = this.marks[top]!;
      const children = partOf(this.parts, mark, this.count - mark);
      const isFilled = (this.lastWasFilled = top < this.filled);
      if (isFilled) this.filled = top;
      const offset = isFilled ? this.offsets[top]! : this.input.start;
      this.parts[mark] = { rule, offset, end: isFilled ? this.lastEnd : offset, children };
      this.count = mark + 1;
    }
  }

  /** The leaf or node that was added last. */
  last(): RuleNode | TreeLeaf {
    return this.parts[this.count - 1]!;
  }

  root(): RuleNode {
    return this.parts[0] as RuleNode;
  }
}

/** An engine learns that the arrays of a literal live long, and stops moving them. Not so for `slice`. */
function partOf<Item>(a: readonly Item[], i: number, count: number): Item[] {
  switch (count) {
    case 1:
      return [a[i]!];
    case 2:
      return [a[i]!, a[i + 1]!];
    case 3:
      return [a[i]!, a[i + 1]!, a[i + 2]!];
    case 4:
      return [a[i]!, a[i + 1]!, a[i + 2]!, a[i + 3]!];
    case 5:
      return [a[i]!, a[i + 1]!, a[i + 2]!, a[i + 3]!, a[i + 4]!];
    case 6:
      return [a[i]!, a[i + 1]!, a[i + 2]!, a[i + 3]!, a[i + 4]!, a[i + 5]!];
    case 7:
      return [a[i]!, a[i + 1]!, a[i + 2]!, a[i + 3]!, a[i + 4]!, a[i + 5]!, a[i + 6]!];
    default:
      return a.slice(i, i + count);
  }
}
