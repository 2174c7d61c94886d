import { error, type Diagnostic, type Grammar, type ResolvedGrammar } from '@ellkit/core/internal';
import { alternativeOf } from './plain-rule.js';

/**
 * Reports the nonterminals that derive no sentence. Core finds them along with FIRST and FOLLOW,
 * whose cost grows with rules times terminals. On flat rules, counting does it in linear time.
 */
export function checkBarrenRules(original: ResolvedGrammar, flat: Grammar): Diagnostic[] {
  const users = new Map<string, { owner: string; unproven: number }[]>(
    flat.rules.map(({ name }) => [name.name, []]),
  );
  const productive = new Set<string>();
  for (const rule of flat.rules) {
    const user = { owner: rule.name.name, unproven: 0 };
    for (const item of alternativeOf(rule).items) {
      if (item.kind !== 'name' || !users.has(item.name)) continue;
      users.get(item.name)!.push(user);
      user.unproven++;
    }
    if (user.unproven === 0) productive.add(user.owner);
  }
  for (const name of productive) {
    for (const user of users.get(name)!) if (--user.unproven === 0) productive.add(user.owner);
  }
  const hint = 'every alternative leads back to it, or to another rule that derives none';
  return original.nonterminals
    .filter(({ name }) => !productive.has(name))
    .map(({ name, span }) =>
      error(span, `${name} derives no sentence`, { code: 'unproductive-rule', hint }),
    );
}
