import { openingTest } from '@ellkit/core/internal';
import type {
  AnyToken,
  Choice,
  Item,
  List,
  Name,
  Reference,
  Repetition,
  Rule,
  Sequence,
  Span,
} from '@ellkit/core/internal';
import type { NameSupply } from './names.js';
import { plainRule } from './plain-rule.js';

/** A new nonterminal. Each use of it is a node of its own. */
interface Helper {
  use(): Name;
  define(alternatives: readonly Sequence[]): void;
}

export interface ExpanderSettings {
  readonly names: NameSupply;
  readonly right: boolean;
  /** A `%test` that opens an alternative stays there, and goes on guarding it. */
  readonly keepsGuards: boolean;
  terminalsOf(item: AnyToken): Reference[];
}

/** Applies the transformation to the alternatives of one nonterminal. */
export class Expander {
  private readonly stem: string;
  private readonly settings: ExpanderSettings;
  private readonly definitions: Rule[][] = [];

  constructor(stem: string, settings: ExpanderSettings) {
    this.stem = stem;
    this.settings = settings;
  }

  /** The rules made since the last call, in the order of their names. */
  takeRules(): Rule[] {
    return this.definitions.splice(0).flat();
  }

  /** The same alternative with only symbols between its guard and its closing actions. */
  expand(alternative: Sequence): Sequence {
    const opening = this.settings.keepsGuards && openingTest(alternative) ? 1 : 0;
    const closing = closingActionsAt(alternative.items);
    const items = alternative.items.flatMap((item, index) =>
      index >= opening && index < closing ? this.symbolsFor(item) : item,
    );
    return { ...alternative, items };
  }

  private symbolsFor(item: Item): Item[] {
    if (item.kind === 'name' || item.kind === 'literal' || item.kind === 'end') return [item];
    const { span, comments } = item;
    const first = this.helper(span);
    let uses = [first];
    switch (item.kind) {
      case 'action':
        first.define([sequence(span, item)]);
        return [first.use()];
      case 'any':
        first.define(this.settings.terminalsOf(item).map((symbol) => sequence(span, symbol)));
        break;
      case 'choice':
        first.define(alternativesOf(item));
        break;
      case 'option': {
        const entersFirst = !item.lazy && (this.settings.right || this.isGuarded(item.body));
        first.define(orNothing(alternativesOf(item.body), entersFirst, span));
        break;
      }
      case 'repetition':
        uses = this.repetition(item, first);
        break;
      case 'list':
        uses = this.list(item, first);
    }
    return uses.map((helper) =>
      helper === uses.at(-1) ? { comments, ...helper.use() } : helper.use(),
    );
  }

  private repetition(item: Repetition, first: Helper): Helper[] {
    const { body, minimum, lazy = false, span } = item;
    if (minimum === 0) {
      this.defineLoop(first, span, body, [], lazy);
      return [first];
    }
    const second = this.helper(span);
    if (this.settings.right || lazy || this.isGuarded(body)) {
      first.define([sequence(span, body)]);
      this.defineLoop(second, span, this.isGuarded(body) ? body : first.use(), [], lazy);
      return [first, second];
    }
    first.define([sequence(span, second.use()), sequence(span, first.use(), second.use())]);
    second.define([sequence(span, body)]);
    return [first];
  }

  private list({ body, separator, span }: List, first: Helper): Helper[] {
    const tail = this.helper(span);
    first.define([sequence(span, body)]);
    this.defineLoop(tail, span, separator, [first.use()], false);
    return [first, tail];
  }

  /** Zero or more rounds of `opening` and `rest`. Only right recursion can leave first, or test first. */
  private defineLoop(
    loop: Helper,
    span: Span,
    opening: Item,
    rest: readonly Item[],
    lazy: boolean,
  ): void {
    if (opening.kind === 'choice' && this.isGuarded(opening)) {
      const rounds = opening.alternatives.map((each) => ({
        ...each,
        items: [...each.items, ...rest, loop.use()],
      }));
      loop.define(orNothing(rounds, !lazy, span));
    } else if (this.settings.right || lazy) {
      loop.define(orNothing([sequence(span, opening, ...rest, loop.use())], !lazy, span));
    } else loop.define(orNothing([sequence(span, loop.use(), opening, ...rest)], false, span));
  }

  private isGuarded(item: Item): boolean {
    return (
      this.settings.keepsGuards && item.kind === 'choice' && item.alternatives.some(openingTest)
    );
  }

  private helper(span: Span): Helper {
    const name = this.settings.names.numbered(this.stem);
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

function sequence(span: Span, ...items: Item[]): Sequence {
  return { kind: 'sequence', items, span };
}

function orNothing(
  alternatives: readonly Sequence[],
  nothingIsLast: boolean,
  span: Span,
): Sequence[] {
  return nothingIsLast ? [...alternatives, sequence(span)] : [sequence(span), ...alternatives];
}

/** A bracket's label goes to each of its symbols. */
function alternativesOf({ alternatives, label }: Choice): readonly Sequence[] {
  if (!label) return alternatives;
  return alternatives.map((each) => ({
    ...each,
    items: each.items.map((item) => ({ ...item, label })),
  }));
}

/** A rule may end in any number of `%test` and `%check`, and then one action. */
function closingActionsAt(items: readonly Item[]): number {
  const last = items.length - 1;
  const staysAtEnd = (item: Item, index: number): boolean =>
    item.kind === 'action' && (item.role !== undefined || index === last);
  return items.findLastIndex((item, index) => !staysAtEnd(item, index)) + 1;
}
