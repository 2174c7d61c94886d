import type { Choice, Expression, Item, Sequence, Span } from '@ellkit/core/internal';
import { choiceOf, itemsOf, loopOf, sequenceOf } from '../terms/build.js';
import { Refusal } from '../terms/refusal.js';
import type { Emptiness } from './emptiness.js';

/** A run of parts that can all be empty grows with the square of its length. */
const MOST_ITEMS = 200_000;

/** Rewrites parts of rules to the same language, in forms that a parser can descend into. */
export class Rewriter {
  private readonly emptiness: Emptiness;
  private readonly nonEmptyName: (name: string) => string;
  private items = 0;
  /** Whether anything has had to change. */
  hasChanged = false;

  /** `nonEmptyName` names the rule that has all sentences of another but the empty one. */
  constructor(emptiness: Emptiness, nonEmptyName: (name: string) => string) {
    this.emptiness = emptiness;
    this.nonEmptyName = nonEmptyName;
  }

  /** With no repetition whose body can be empty. */
  withFilledLoops(choice: Choice): Choice {
    const item = (part: Item): Item[] => {
      if (part.kind === 'choice') return [this.withFilledLoops(part)];
      if (part.kind === 'option') return [{ ...part, body: this.withFilledLoops(part.body) }];
      if (part.kind !== 'repetition') return [part];
      const rest = withoutEnd(part.body);
      if (rest) {
        this.hasChanged = true;
        const loop = rest.length > 0 ? item({ ...part, body: choiceOf(rest, part.span) }) : [];
        const ways = [loop, [{ kind: 'end', span: part.span } as const]];
        if (part.minimum === 0) return loop;
        return [
          choiceOf(
            ways.slice(rest.length > 0 ? 0 : 1).map((way) => sequenceOf(way, part.span)),
            part.span,
          ),
        ];
      }
      const body = item(part.body);
      if (!this.emptiness.canBeEmpty(part.body)) return [{ ...part, body: body[0]! }];
      this.hasChanged = true;
      const rounds = body.flatMap((each) => this.rounds(each));
      if (rounds.length === 0) return [];
      return [{ ...part, ...loopOf(itemsOf(rounds, part.span), 0, part.span) }];
    };
    const alternatives = choice.alternatives.map((each) => ({
      ...each,
      items: each.items.flatMap(item),
    }));
    return { ...choice, alternatives };
  }

  /** The ways to go round a loop once, none of them empty. Repeated, `[ a ] b *` is `a | b`. */
  private rounds(part: Expression): Sequence[] {
    if (!this.emptiness.canBeEmpty(part)) return this.nonEmpty(part);
    if (part.kind === 'sequence') return part.items.flatMap((item) => this.rounds(item));
    if (part.kind === 'choice') return part.alternatives.flatMap((each) => this.rounds(each));
    if (part.kind === 'option' || part.kind === 'repetition') return this.rounds(part.body);
    return this.nonEmpty(part);
  }

  /** Alternatives for all sentences of a part but the empty one. Its loops must be filled. */
  nonEmpty(part: Expression): Sequence[] {
    const { span } = part;
    if (!this.emptiness.canBeEmpty(part)) {
      return [part.kind === 'sequence' ? part : sequenceOf([part], span)];
    }
    if (!this.emptiness.canHaveTokens(part)) return [];
    switch (part.kind) {
      case 'name':
        return [sequenceOf([{ ...part, name: this.nonEmptyName(part.name) }], span)];
      case 'choice':
        return part.alternatives.flatMap((each) => this.nonEmpty(each));
      case 'option':
        return this.nonEmpty(part.body);
      case 'repetition':
        return [sequenceOf([{ ...part, minimum: 1 }], span)];
      case 'sequence':
        return part.items.flatMap((_, at) => this.startingAt(part, at));
      default:
        // No reader makes a list. Left as it is, one would get the core's error.
        return [sequenceOf([part], span)];
    }
  }

  /** The alternative in which the item at `at` is the first to have a token, if it can have one. */
  private startingAt(sequence: Sequence, at: number): Sequence[] {
    const first = sequence.items[at]!;
    const ways = this.nonEmpty(first);
    if (ways.length === 0) return [];
    this.spend(sequence.items.length - at, sequence.span);
    return [
      { ...sequence, items: [...itemsOf(ways, first.span), ...sequence.items.slice(at + 1)] },
    ];
  }

  /** With no call of a rule of `cycle` behind a part that can be empty: `x a | a` for `[ x ] a`. */
  withOpenRecursion(choice: Choice, cycle: ReadonlySet<string>): Choice {
    const recurs = (item: Item): boolean =>
      this.emptiness.leadingNames(item).some((name) => cycle.has(name));
    const inside = (item: Item): Item => {
      if (item.kind === 'choice') return this.withOpenRecursion(item, cycle);
      if (item.kind === 'option')
        return { ...item, body: this.withOpenRecursion(item.body, cycle) };
      return item.kind === 'repetition' ? { ...item, body: inside(item.body) } : item;
    };
    const alternatives = choice.alternatives.flatMap((sequence) => {
      const solid = sequence.items.findIndex((item) => !this.emptiness.canBeEmpty(item));
      const last = sequence.items.findLastIndex(
        (item, at) => (solid < 0 || at <= solid) && recurs(item),
      );
      if (last < 0) return sequence;
      const opened = (at: number): Sequence => ({
        ...sequence,
        items: [inside(sequence.items[at]!), ...sequence.items.slice(at + 1)],
      });
      if (last > 0) this.hasChanged = true;
      const earlier = Array.from({ length: last }, (_, at) => this.startingAt(opened(at), 0));
      return [...earlier.flat(), opened(last)];
    });
    return { ...choice, alternatives };
  }

  /** With no alternative that is the rule `name` itself and then possibly nothing. */
  withoutIdleRecursion(choice: Choice, name: string): Choice {
    const { span } = choice;
    const alternatives = choiceOf(choice.alternatives, span).alternatives.flatMap((sequence) => {
      const [first, ...others] = sequence.items;
      const rest = sequenceOf(others, sequence.span);
      if (first?.kind !== 'name' || first.name !== name || !this.emptiness.canBeEmpty(rest))
        return sequence;
      this.hasChanged = true;
      const ways = this.nonEmpty(rest);
      return ways.length > 0 ? { ...sequence, items: [first, ...itemsOf(ways, rest.span)] } : [];
    });
    return { ...choice, alternatives };
  }

  private spend(items: number, span: Span): void {
    if ((this.items += items) <= MOST_ITEMS) return;
    throw new Refusal(
      span,
      'too many parts that can be empty stand in a row here, in a repetition or before left recursion',
      'let one of them read at least one token',
      'rewrite-too-large',
    );
  }
}

/** The other alternatives of a loop's body, if one is just `%eof`, which takes no token. */
function withoutEnd(body: Item): Sequence[] | undefined {
  const { alternatives } = choiceOf([sequenceOf([body], body.span)], body.span);
  const others = alternatives.filter(({ items }) => items.length !== 1 || items[0]!.kind !== 'end');
  return others.length < alternatives.length ? others : undefined;
}
