import type { Item, Name, Rule, Sequence, Span } from '@ellkit/core/internal';
import type { NameSupply } from './names.js';
import { plainRule } from './plain-rule.js';

/** A new nonterminal. Each use of it is a node of its own. */
interface Helper {
  use(): Name;
  define(alternatives: readonly Sequence[]): void;
}

/** Applies the transformation to the alternatives of one nonterminal. */
export class Expander {
  private readonly stem: string;
  private readonly names: NameSupply;
  private readonly right: boolean;
  private readonly definitions: Rule[][] = [];

  constructor(stem: string, names: NameSupply, right: boolean) {
    this.stem = stem;
    this.names = names;
    this.right = right;
  }

  /** The rules made since the last call, in the order of their names. */
  takeRules(): Rule[] {
    return this.definitions.splice(0).flat();
  }

  /** The same alternative with only symbols before its closing actions. */
  expand(alternative: Sequence): Sequence {
    const closing = closingActionsAt(alternative.items);
    const items = alternative.items.flatMap((item, index) =>
      index < closing ? this.symbolsFor(item) : item,
    );
    return { ...alternative, items };
  }

  private symbolsFor(item: Item): Item[] {
    if (
      item.kind === 'name' ||
      item.kind === 'literal' ||
      item.kind === 'any' ||
      item.kind === 'end'
    )
      return [item];
    const { span, comments } = item;
    const sequence = (...items: Item[]): Sequence => ({ kind: 'sequence', items, span });
    const orNothing = (alternatives: readonly Sequence[]): Sequence[] =>
      this.right ? [...alternatives, sequence()] : [sequence(), ...alternatives];
    const commented = (helper: Helper): Name => ({ ...helper.use(), comments });
    const repeat = (loop: Helper, ...items: Item[]): Sequence =>
      this.right ? sequence(...items, loop.use()) : sequence(loop.use(), ...items);

    const first = this.helper(span);
    switch (item.kind) {
      case 'action':
        first.define([sequence(item)]);
        return [first.use()];
      case 'choice':
        first.define(item.alternatives);
        return [commented(first)];
      case 'option':
        first.define(orNothing(item.body.alternatives));
        return [commented(first)];
      case 'repetition': {
        if (item.minimum === 0) {
          first.define(orNothing([repeat(first, item.body)]));
          return [commented(first)];
        }
        const second = this.helper(span);
        if (this.right) {
          first.define([sequence(item.body)]);
          second.define(orNothing([repeat(second, first.use())]));
          return [first.use(), commented(second)];
        }
        first.define([sequence(second.use()), repeat(first, second.use())]);
        second.define([sequence(item.body)]);
        return [commented(first)];
      }
      case 'list': {
        const tail = this.helper(span);
        first.define([sequence(item.body)]);
        tail.define(orNothing([repeat(tail, item.separator, first.use())]));
        return [first.use(), commented(tail)];
      }
    }
  }

  private helper(span: Span): Helper {
    const name = this.names.numbered(this.stem);
    const rules: Rule[] = [];
    this.definitions.push(rules);
    const use = (): Name => ({ kind: 'name', name, span });
    const define = (alternatives: readonly Sequence[]): void => {
      for (const alternative of alternatives)
        rules.push(plainRule(use(), this.expand(alternative)));
    };
    return { use, define };
  }
}

/** A rule may end in any number of `%test` and `%check`, and then one action. */
function closingActionsAt(items: readonly Item[]): number {
  const last = items.length - 1;
  const staysAtEnd = (item: Item, index: number): boolean =>
    item.kind === 'action' && (item.role !== undefined || index === last);
  return items.findLastIndex((item, index) => !staysAtEnd(item, index)) + 1;
}
