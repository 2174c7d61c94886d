import type { Node } from '@ellkit/core/internal';
import type { RuleNode, TreeLeaf } from '@ellkit/runtime';
import type { AstShapes, Shape, Slot } from '../ast/shapes.js';
import type { Routine } from '../graph/steps.js';

interface Frame {
  readonly routine: Routine;
  /** The call that opened it. A climb's seeds and growths have none. */
  readonly use: Node | undefined;
  shape: Shape | undefined;
  readonly values: Map<Slot, unknown[]>;
  /** For a climb, the value of what it has parsed so far. */
  grown?: unknown;
}

/** Builds the value of `%ast` as the interpreter walks. */
export class AstBuilder {
  /** That of the start symbol, once it is closed. */
  result: unknown;
  private readonly shapes: AstShapes;
  private readonly frames: Frame[] = [];

  constructor(shapes: AstShapes) {
    this.shapes = shapes;
  }

  open(routine: Routine, use: Node | undefined): void {
    const { alternatives, left } = routine;
    const grown = this.frames.at(-1)?.grown;
    const shape = alternatives.length === 1 ? this.shapes.shapeOf(alternatives[0]!) : undefined;
    this.frames.push({ routine, use, shape, values: new Map() });
    if (left) this.add(left, grown);
  }

  /** Told of each way that is taken, of which only a rule's outermost alternatives count. */
  choose(way: Node): void {
    this.frames.at(-1)!.shape ??= this.shapes.shapeOf(way);
  }

  add(use: Node, value: TreeLeaf | unknown): void {
    const slot = this.shapes.slotOf(use);
    const { values } = this.frames.at(-1)!;
    if (slot && !values.get(slot)?.push(value)) values.set(slot, [value]);
  }

  /** `extent` is the node of the concrete tree that has just been closed. */
  close(extent: Pick<RuleNode, 'offset' | 'end'>): void {
    const frame = this.frames.pop()!;
    const value = frame.routine.role === 'climb' ? frame.grown : this.valueOf(frame, extent);
    const caller = this.frames.at(-1);
    if (!caller) this.result = value;
    else if (frame.use) this.add(frame.use, value);
    else caller.grown = value;
  }

  private valueOf(
    { shape, values }: Frame,
    { offset, end }: Pick<RuleNode, 'offset' | 'end'>,
  ): unknown {
    const { type, slots } = shape!;
    const contentOf = (slot: Slot | undefined): unknown =>
      slot?.count === 'many' ? (values.get(slot) ?? []) : slot && values.get(slot)?.[0];
    if (type === undefined) return contentOf(slots[0]);
    const fields = Array.from(this.shapes.types.get(type)!.fields, (field) => [
      field,
      contentOf(slots.find(({ label }) => label === field)),
    ]);
    return { type, offset, end, ...Object.fromEntries(fields) };
  }
}
