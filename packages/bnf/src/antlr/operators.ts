import {
  displayReference,
  type Diagnostic,
  type Item,
  type Reference,
  type ResolvedGrammar,
  type Sequence,
} from '@ellkit/core/internal';
import { lost } from '../extended/losses.js';

/** An alternative that starts or ends with its own rule. */
interface Operator {
  readonly alternative: Sequence;
  readonly shape: 'prefix' | 'binary' | 'suffix';
  /** The place in `OPER`, or -1 for none, which binds lowest and to the left. */
  readonly level: number;
}

export interface OrderedAlternative {
  readonly alternative: Sequence;
  readonly isRightAssociative?: boolean;
}

/** ANTLR gives each alternative a level of its own: the earlier, the tighter. */
export class OperatorOrder {
  private readonly grammar: ResolvedGrammar;
  private readonly levels = new Map<unknown, number>();
  private readonly chained: Sequence[] = [];
  private readonly uneven: Sequence[] = [];

  constructor(grammar: ResolvedGrammar) {
    this.grammar = grammar;
    grammar.written.precedence.forEach(({ operators }, level) => {
      for (const operator of operators) this.levels.set(this.keyOf(operator), level);
    });
  }

  /** The alternatives of a rule, with its operators sorted by level, and those of one level merged. */
  order(name: string, alternatives: readonly Sequence[]): OrderedAlternative[] {
    const found = alternatives.map((alternative) => this.operatorsIn(alternative, name));
    const shapes = new Set(found.flat().map(({ shape }) => shape));
    const compete = shapes.has('binary') || (shapes.has('prefix') && shapes.has('suffix'));
    if (!compete) return alternatives.map((alternative) => ({ alternative }));

    const operators = found.flat();
    for (const operator of operators) this.check(operator);
    const levels = [...new Set(operators.map(({ level }) => level))].sort((a, b) => b - a);
    const sorted = levels.flatMap((level) => {
      const isRight = this.grammar.written.precedence[level]?.associativity === 'RIGHT';
      // Within a level, the operator further left wins unless the level groups to the right.
      const order = isRight ? ['suffix', 'binary', 'prefix'] : ['prefix', 'binary', 'suffix'];
      return order.flatMap((shape): OrderedAlternative[] => {
        const peers = operators
          .filter((each) => each.level === level && each.shape === shape)
          .map((each) => each.alternative);
        if (shape !== 'binary' || peers.length === 0)
          return peers.map((alternative) => ({ alternative }));
        return [{ alternative: merged(peers), isRightAssociative: isRight }];
      });
    });
    const first = found.findIndex((each) => each.length > 0);
    return alternatives.flatMap((alternative, at) =>
      at === first ? sorted : found[at]!.length > 0 ? [] : { alternative },
    );
  }

  warnings(): Diagnostic[] {
    return [
      ...lost(
        this.chained,
        'ANTLR has no NONE, so the result lets this operator be chained, to the left',
        'refuse chains after parsing',
      ),
      ...lost(
        this.uneven,
        'ANTLR gives this alternative one level on both sides, so trees may differ',
        'write an alternative for each operator, with all its tokens on one level',
      ),
    ];
  }

  private operatorsIn(written: Sequence, name: string): Operator[] {
    const items = written.items.filter(({ kind }) => kind !== 'action');
    const isSelf = (item: Item | undefined): boolean => item?.kind === 'name' && item.name === name;
    const [left, right] = [isSelf(items[0]), isSelf(items.at(-1))];
    if (items.length < 2 || !(left || right)) return [];
    const shape = left ? (right ? 'binary' : 'suffix') : 'prefix';
    // The operators in a bracket may have different levels.
    const bracket = left && items[1]!.kind === 'choice' ? items[1]!.alternatives : [];
    const isDivisible = bracket.length > 0 && bracket.every((each) => each.items.length === 1);
    const variants = isDivisible
      ? bracket.map((each) => items.toSpliced(1, 1, ...each.items))
      : [items];
    return variants.map((variant) => {
      const alternative = { ...written, items: variant };
      const level =
        (left ? this.levelOf(variant[1]) : undefined) ?? this.levelOfWhole(alternative) ?? -1;
      return { alternative, shape, level };
    });
  }

  private check({ alternative, shape, level }: Operator): void {
    if (shape !== 'binary') return;
    const { precedence } = this.grammar.written;
    const whole = this.levelOfWhole(alternative);
    const isInRule = alternative.items.length > 2 && !this.isTerminal(alternative.items[1]!);
    if (precedence[level]?.associativity === 'NONE') this.chained.push(alternative);
    if (whole === undefined ? isInRule && precedence.length > 0 : whole !== level)
      this.uneven.push(alternative);
  }

  private levelOfWhole({ items, precedence }: Sequence): number | undefined {
    if (precedence) return this.levelOf(precedence) ?? -1;
    return items.map((item) => this.levelOf(item)).findLast((level) => level !== undefined);
  }

  private levelOf(item: Item | undefined): number | undefined {
    return item?.kind === 'name' || item?.kind === 'literal'
      ? this.levels.get(this.keyOf(item))
      : undefined;
  }

  private isTerminal(item: Item): boolean {
    return (
      (item.kind === 'name' || item.kind === 'literal') &&
      this.grammar.terminalOf(item) !== undefined
    );
  }

  private keyOf(operator: Reference): unknown {
    return this.grammar.terminalOf(operator) ?? displayReference(operator);
  }
}

/** `e ( '+' | '-' ) e` for `e '+' e` and `e '-' e`. */
function merged(peers: readonly Sequence[]): Sequence {
  const first = peers[0]!;
  if (peers.length === 1) return first;
  const alternatives = peers.map((peer) => ({ ...peer, items: peer.items.slice(1, -1) }));
  const middle: Item = { kind: 'choice', alternatives, span: first.span };
  return {
    kind: 'sequence',
    items: [first.items[0]!, middle, first.items.at(-1)!],
    span: first.span,
  };
}
