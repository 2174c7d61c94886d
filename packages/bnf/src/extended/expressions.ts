import type { AnyToken, Choice, Item, Reference } from '@ellkit/core/internal';
import { blockComment, joined } from './layout.js';

/** The words of an expression. Lines may be broken between them. */
export type Words = readonly string[];

/** Writes expressions with `?`, `*` and `+`. A notation says how it writes symbols. */
export abstract class ExpressionWriter {
  /** Each of these gives the alternatives that the part stands for. */
  protected abstract symbol(symbol: Reference): Words[];
  protected abstract anyToken(item: AnyToken): Words[];
  protected abstract readonly lazyMark: string;

  alternatives({ alternatives }: Choice): Words[] {
    return alternatives.map(({ items, comments = [] }) => [
      ...comments.map(blockComment),
      ...this.sequence(items),
    ]);
  }

  sequence(items: readonly Item[]): Words {
    return items.flatMap((item) => [
      ...this.item(item),
      ...(item.comments ?? []).map(blockComment),
    ]);
  }

  /** Alternatives as one operand. */
  group(alternatives: readonly Words[]): Words {
    const [only] = alternatives;
    const isUnit = alternatives.length === 1 && only!.length === 1 && !/[?*+/]$/.test(only![0]!);
    return isUnit ? only! : ['(', ...joined(alternatives), ')'];
  }

  private item(item: Item): Words {
    switch (item.kind) {
      case 'action':
        return [];
      case 'end':
        return ['EOF'];
      case 'option':
      case 'repetition': {
        const operator = item.kind === 'option' ? '?' : item.minimum === 0 ? '*' : '+';
        return suffixed(this.operand(item.body), operator + (item.lazy ? this.lazyMark : ''));
      }
      case 'list': {
        const body = this.sequence([item.body]);
        return [
          ...body,
          ...suffixed(this.group([[...this.sequence([item.separator]), ...body]]), '*'),
        ];
      }
      case 'choice':
        return this.bracket(item);
      default:
        return this.group(item.kind === 'any' ? this.anyToken(item) : this.symbol(item));
    }
  }

  private bracket(choice: Choice): Words {
    const [only, ...others] = choice.alternatives;
    const hasOneItem = others.length === 0 && only!.items.length === 1 && !only!.comments;
    return hasOneItem ? this.operand(only!.items[0]!) : this.group(this.alternatives(choice));
  }

  private operand(body: Item): Words {
    const isUnit =
      !body.comments && !['option', 'repetition', 'list', 'action'].includes(body.kind);
    return isUnit ? this.item(body) : this.group([this.sequence([body])]);
  }
}

export function suffixed(operand: Words, operator: string): Words {
  return operand.with(-1, operand.at(-1)! + operator);
}
