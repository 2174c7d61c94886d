// ANTLR ranks the operators of a left-recursive rule by their order. Here each gets a level in OPER.
import {
  displayReference,
  referencesIn,
  type Grammar,
  type Item,
  type PrecedenceLevel,
  type Reference,
  type Rule,
  type Sequence,
} from '@ellkit/core/internal';
import { nameAt, type Names } from './names.js';
import { Openings } from './openings.js';
import type { Rule as Written } from './syntax.js';

type Role = 'binary' | 'prefix' | 'suffix' | 'primary';

/** `written` has the rules of `grammar` as they were read, in the same order. */
export function withPrecedence(
  grammar: Grammar,
  written: readonly Written[],
  names: Names,
): Grammar {
  const openings = new Openings(grammar);
  const ownTokens = ownTokenFinder(grammar);
  const precedence: PrecedenceLevel[] = [];
  const rules = grammar.rules.map((rule, index) => {
    if (!needsLevels(rule)) return rule;
    const levels: PrecedenceLevel[] = [];
    const ranked = rule.body.alternatives.map((alternative, at): Sequence => {
      const role = roleOf(alternative, rule);
      if (role === 'primary') return alternative;
      const { span, nodeName, items } = alternative;
      const tokens = role === 'prefix' ? undefined : ownTokens(items[1]!);
      const operators = tokens ?? [
        nameAt(names.fresh(`${rule.name.name}_${nodeName?.name ?? at + 1}`), span),
      ];
      const { associatesRight } = written[index]!.alternatives[at]!;
      const isRight = role === 'prefix' || (role === 'binary' && associatesRight);
      levels.push({ associativity: isRight ? 'RIGHT' : 'LEFT', operators, span });
      const isPlain = tokens && items.length === (role === 'binary' ? 3 : 2);
      return isPlain ? alternative : { ...alternative, precedence: operators[0] };
    });
    for (const level of levels.reverse()) precedence.push(level);
    return { ...rule, body: { ...rule.body, alternatives: binariesFirst(ranked, rule, openings) } };
  });
  return { ...grammar, precedence, rules };
}

function roleOf({ items }: Sequence, rule: Rule): Role {
  const isSelf = (item?: Item): boolean => item?.kind === 'name' && item.name === rule.name.name;
  if (items.length < 2) return 'primary';
  if (isSelf(items[0])) return isSelf(items.at(-1)) ? 'binary' : 'suffix';
  return isSelf(items.at(-1)) ? 'prefix' : 'primary';
}

/** Precedence only limits what a right operand takes. */
function needsLevels(rule: Rule): boolean {
  const roles = new Set(rule.body.alternatives.map((each) => roleOf(each, rule)));
  return roles.has('binary') || (roles.has('prefix') && roles.has('suffix'));
}

/**
 * The function gives the tokens of an operator such as `'*'` or `( '+' | '-' )`, if they can name its
 * level. A token has one level in the whole grammar, so no other operator may have any of them.
 */
function ownTokenFinder({
  rules,
  declarations,
}: Grammar): (operator: Item) => Reference[] | undefined {
  const spelt = new Map<string, string>();
  for (const each of declarations.toReversed())
    if (each.kind === 'token' && each.spelling)
      spelt.set(displayReference(each.spelling), displayReference(each.symbol));
  const keyOf = (symbol: Reference): string =>
    spelt.get(displayReference(symbol)) ?? displayReference(symbol);
  const uses = new Map(rules.map(({ name }) => [name.name, Infinity]));
  for (const rule of rules.filter(needsLevels)) {
    for (const alternative of rule.body.alternatives) {
      if (!['binary', 'suffix'].includes(roleOf(alternative, rule))) continue;
      for (const key of referencesIn(alternative.items[1]!).map(keyOf))
        uses.set(key, (uses.get(key) ?? 0) + 1);
    }
  }
  const isOwn = (item: Item): item is Reference =>
    (item.kind === 'name' || item.kind === 'literal') && uses.get(keyOf(item)) === 1;
  return (operator) => {
    const ways =
      operator.kind === 'choice' ? operator.alternatives.map(({ items }) => items) : [[operator]];
    const tokens = ways.flat().filter(isOwn);
    if (tokens.length !== ways.length || ways.some(({ length }) => length !== 1)) return undefined;
    return tokens.map((token) => ({ ...token, label: undefined, comments: undefined }));
  };
}

/** Where both fit, ANTLR prefers any binary operator to any suffix, whatever their ranks. */
function binariesFirst(
  alternatives: readonly Sequence[],
  rule: Rule,
  openings: Openings,
): Sequence[] {
  const isBinary = (each: Sequence): boolean => roleOf(each, rule) === 'binary';
  const isSuffix = (each: Sequence): boolean => roleOf(each, rule) === 'suffix';
  const head = alternatives.slice(0, alternatives.findLastIndex(isBinary) + 1);
  const firstRival = head.findIndex(
    (suffix, at) =>
      isSuffix(suffix) &&
      head
        .slice(at)
        .some(
          (each) => isBinary(each) && openings.overlap(suffix.items.slice(1), each.items.slice(1)),
        ),
  );
  const yields = (each: Sequence, at: number): boolean =>
    firstRival >= 0 && at >= firstRival && isSuffix(each);
  return [
    ...head.filter((each, at) => !yields(each, at)),
    ...head.filter(yields),
    ...alternatives.slice(head.length),
  ];
}
