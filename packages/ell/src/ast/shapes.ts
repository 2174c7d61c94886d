// What `%ast` makes of each outermost alternative.
import {
  descendants,
  hasFlag,
  warning,
  type Analysis,
  type Diagnostic,
  type Node,
  type Nonterminal,
  type Sequence,
  type SymbolUse,
} from '@ellkit/core/internal';

/** A part of a rule that has a value. */
export type Use = Extract<Node, { kind: 'terminal' | 'call' | 'any' }>;

/** Where the values of some uses go: a field of a node, or the value of a whole alternative. */
export interface Slot {
  /** Missing for the value of an alternative. */
  readonly label?: string;
  readonly uses: readonly Use[];
  /** `many` gives an array, and `optional` gives `undefined` if nothing matched. */
  readonly count: 'one' | 'optional' | 'many';
}

export interface Shape {
  /** The type of its node. Without one, the value is that of its only slot. */
  readonly type?: string;
  readonly slots: readonly Slot[];
}

export class AstShapes {
  /** For each type of node, its fields, and the alternatives that build it. */
  readonly types = new Map<string, { readonly fields: Set<string>; readonly shapes: Shape[] }>();
  private readonly shapes = new Map<Node, Shape>();
  private readonly slots = new Map<Node, Slot>();

  constructor({ grammar, reachable }: Analysis) {
    for (const rule of grammar.nonterminals.filter((each) => reachable.has(each))) {
      for (const alternative of rule.body.alternatives) {
        const shape = shapeOf(rule, alternative);
        this.shapes.set(alternative, shape);
        for (const slot of shape.slots) for (const use of slot.uses) this.slots.set(use, slot);
        if (shape.type === undefined) continue;
        if (!this.types.has(shape.type))
          this.types.set(shape.type, { fields: new Set(), shapes: [] });
        const type = this.types.get(shape.type)!;
        type.shapes.push(shape);
        for (const { label } of shape.slots) type.fields.add(label!);
      }
    }
  }

  /** Nothing, if the grammar has no `%ast`. */
  static of(analysis: Analysis): AstShapes | undefined {
    return hasFlag(analysis.grammar.written, 'ast') ? new AstShapes(analysis) : undefined;
  }

  /** Nothing for an alternative within brackets. */
  shapeOf(alternative: Node): Shape | undefined {
    return this.shapes.get(alternative);
  }

  slotOf(use: Node): Slot | undefined {
    return this.slots.get(use);
  }
}

export function usesIn(node: Node): Use[] {
  return descendants<SymbolUse>(node).filter(
    (part) => part.kind === 'terminal' || part.kind === 'call' || part.kind === 'any',
  );
}

/** The uses of an alternative by their labels, in the order of the text. */
export function labelledUses(alternative: Node): Map<string, Use[]> {
  const groups = new Map<string, Use[]>();
  for (const use of usesIn(alternative)) {
    if (use.label && !groups.get(use.label.name)?.push(use)) groups.set(use.label.name, [use]);
  }
  return groups;
}

function shapeOf(rule: Nonterminal, alternative: Sequence<SymbolUse>): Shape {
  const slotFor = (uses: Use[], label?: string): Slot => {
    const [least, most] = matches(alternative, new Set(uses));
    return { label, uses, count: most > 1 ? 'many' : least === 0 ? 'optional' : 'one' };
  };
  const labelled = labelledUses(alternative);
  if (labelled.size > 0 || alternative.nodeName) {
    const slots = Array.from(labelled, ([label, uses]) => slotFor(uses, label));
    return { type: alternative.nodeName?.name ?? rule.name, slots };
  }
  const all = usesIn(alternative);
  const named = all.filter((use) => use.kind === 'any' || use.written.kind === 'name');
  const only = named.length > 0 ? named : all;
  return only.length === 1 ? { slots: [slotFor(only)] } : { type: rule.name, slots: [] };
}

/** The fewest and the most times that any of `uses` can match in `node`. */
function matches(node: Node, uses: ReadonlySet<Node>): [least: number, most: number] {
  if (uses.has(node)) return [1, 1];
  switch (node.kind) {
    case 'sequence':
      return node.items
        .map((item) => matches(item, uses))
        .reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
    case 'choice':
      return node.alternatives
        .map((alternative) => matches(alternative, uses))
        .reduce(([a, b], [c, d]) => [Math.min(a, c), Math.max(b, d)]);
    case 'option':
      return [0, matches(node.body, uses)[1]];
    case 'repetition':
    case 'list':
      return [0, usesIn(node).some((use) => uses.has(use)) ? Infinity : 0];
    default:
      return [0, 0];
  }
}

/** Warns of each alternative whose node has no fields, though it calls rules. */
export function checkLostValues(analysis: Analysis): Diagnostic[] {
  const shapes = AstShapes.of(analysis);
  if (!shapes) return [];
  return [...analysis.reachable].flatMap(({ name, body }) =>
    body.alternatives.flatMap((alternative) => {
      const { slots } = shapes.shapeOf(alternative)!;
      const lost = usesIn(alternative).find((use) => use.kind === 'call');
      if (slots.length > 0 || alternative.nodeName || !lost) return [];
      const callee = lost.nonterminal.name;
      return warning(
        lost.span,
        `the value of ${callee} is lost: this alternative of ${name} has no label`,
        {
          code: 'lost-value',
          hint: `label what the tree should keep, as in  ${callee}=${callee}  or name a node without fields by  -> Name`,
        },
      );
    }),
  );
}
