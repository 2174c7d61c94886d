// ANTLR ranks the operators of a left-recursive rule by their order. Here each gets a named level.
import type { Item, PrecedenceLevel, Rule, Sequence } from '@ellkit/core/internal';
import { nameAt, type Names } from './names.js';
import type { Openings } from './openings.js';
import type { Alternative } from './syntax.js';

type Role = 'binary' | 'prefix' | 'suffix' | 'primary';

export interface Ranked {
  readonly rule: Rule;
  /** From the loosest to the tightest. */
  readonly levels: readonly PrecedenceLevel[];
}

export function rankOperators(
  rule: Rule,
  written: readonly Alternative[],
  names: Names,
  openings: Openings,
): Ranked {
  const { name } = rule.name;
  const isSelf = (item: Item | undefined): boolean => item?.kind === 'name' && item.name === name;
  const roleOf = ({ items }: Sequence): Role => {
    if (items.length < 2) return 'primary';
    if (isSelf(items[0])) return isSelf(items.at(-1)) ? 'binary' : 'suffix';
    return isSelf(items.at(-1)) ? 'prefix' : 'primary';
  };
  const roles = new Set(rule.body.alternatives.map(roleOf));
  // Precedence only limits what a right operand takes.
  if (!roles.has('binary') && !(roles.has('prefix') && roles.has('suffix')))
    return { rule, levels: [] };

  const levels: PrecedenceLevel[] = [];
  const ranked = rule.body.alternatives.map((alternative, at): Sequence => {
    const role = roleOf(alternative);
    if (role === 'primary') return alternative;
    const { span, nodeName } = alternative;
    const level = nameAt(names.fresh(`${name}_${nodeName?.name ?? at + 1}`), span);
    const isRight = role === 'prefix' || (role === 'binary' && written[at]!.associatesRight);
    levels.unshift({ associativity: isRight ? 'RIGHT' : 'LEFT', operators: [level], span });
    return { ...alternative, precedence: level };
  });

  // Where both fit, ANTLR prefers any binary operator to any suffix, whatever their ranks.
  const lastBinary = ranked.findLastIndex((each) => roleOf(each) === 'binary');
  const firstRival = ranked.findIndex(
    (suffix, at) =>
      roleOf(suffix) === 'suffix' &&
      ranked
        .slice(at)
        .some(
          (each) =>
            roleOf(each) === 'binary' &&
            openings.overlap(suffix.items.slice(1), each.items.slice(1)),
        ),
  );
  const yields = (each: Sequence, at: number): boolean =>
    firstRival >= 0 && at >= firstRival && roleOf(each) === 'suffix';
  const head = ranked.slice(0, lastBinary + 1);
  const alternatives = [
    ...head.filter((each, at) => !yields(each, at)),
    ...head.filter(yields),
    ...ranked.slice(lastBinary + 1),
  ];
  return { rule: { ...rule, body: { ...rule.body, alternatives } }, levels };
}
