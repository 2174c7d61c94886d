import {
  descendants,
  type Call,
  type Node,
  type Nonterminal,
  type Sequence,
  type SymbolUse,
} from '@ellkit/core/internal';
import type { Part } from './translate.js';

/** An alternative of a left-recursive rule, with any bracket around its recursive call opened. */
export interface Form {
  readonly rule: Nonterminal;
  readonly alternative: Sequence<SymbolUse>;
  /** Its place among the forms of its rule. */
  readonly order: number;
  /** The recursive call that it starts with. A seed has none. */
  readonly left?: Call;
  /** What comes after that call. */
  readonly parts: readonly Part[];
}

/** `( a | b ) c` has the forms `a c` and `b c`, if `a` or `b` is one of the `recursive` calls. */
export function formsOf(rule: Nonterminal, recursive: ReadonlySet<Node>): Form[] {
  const open = (parts: readonly Part[]): Pick<Form, 'left' | 'parts'>[] => {
    const [first, ...rest] = parts;
    const isPlain =
      !first ||
      first.kind === 'later' ||
      !descendants<SymbolUse>(first).some((node) => recursive.has(node));
    if (isPlain) return [{ parts }];
    if (first.kind === 'call') return [{ left: first, parts: rest }];
    if (first.kind === 'choice') {
      return first.alternatives.flatMap(({ items }) => open([...items, ...rest]));
    }
    if (!('body' in first)) return [{ parts }];
    const later: Part[] = first.kind === 'option' ? [] : [{ kind: 'later', of: first }];
    const entered = open([first.body, ...later, ...rest]);
    if (first.kind === 'list' || (first.kind === 'repetition' && first.minimum > 0)) return entered;
    return first.lazy ? [...open(rest), ...entered] : [...entered, ...open(rest)];
  };
  return rule.body.alternatives
    .flatMap((alternative) => open(alternative.items).map((form) => ({ alternative, ...form })))
    .map((form, order) => ({ rule, order, ...form }));
}
