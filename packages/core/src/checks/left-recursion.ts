import { restCanBeEmpty } from '../analysis/emptiness.js';
import type { Analysis } from '../analysis/facts.js';
import { findLoopRules, selfCallAt, type LeftRecursion } from '../analysis/left-recursion.js';
import { error, type Diagnostic } from '../diagnostics/diagnostic.js';
import { hasFlag } from '../model/grammar.js';
import type { Nonterminal } from '../model/resolved.js';
import { printExpression } from '../notation/print/expression.js';
import { describeCycle } from './cycles.js';

const LONGEST_LOOP = 400;

export function describeLeftRecursion(
  analysis: Analysis,
  { members, cycle }: LeftRecursion,
): Diagnostic {
  const rule = members[0]!;
  const { chain, notes } = describeCycle(analysis, cycle);
  const isDirect = rule.body.alternatives.some(
    (alternative) => selfCallAt('left', alternative, rule) === cycle[0],
  );
  const loop = isDirect ? asLoop(rule) : undefined;
  const enabled = hasFlag(analysis.grammar.written, 'leftrec');
  const leftrec = enabled ? 'or, for %leftrec,' : 'or add %leftrec after TOKEN and';
  const hint = loop
    ? `write it as a loop,  ${loop}  or add %leftrec after TOKEN`
    : `write a loop such as  a : b ( c ) * .  ${leftrec} let ${rule.name} itself come first in an outermost alternative, as in  a : a c | b .${members.length > 1 ? '  With %lookahead, left recursion may also be indirect' : ''}`;
  return error(cycle[0]!.span, `${rule.name} is left-recursive: ${chain}`, {
    code: 'left-recursion',
    notes,
    hint,
  });
}

/** `e : t ( '+' t ) * .` for `e : e '+' t | t .` */
function asLoop({ name, rules }: Nonterminal): string | undefined {
  const seeds: string[] = [];
  const tails: string[] = [];
  for (const alternative of rules.flatMap((rule) => rule.body.alternatives)) {
    const items = alternative.items.filter(({ kind }) => kind !== 'action');
    const recurs = items[0]?.kind === 'name' && items[0].name === name;
    const text = printExpression(
      { ...alternative, items: items.slice(recurs ? 1 : 0) },
      { syntaxOnly: true },
    );
    (recurs ? tails : seeds).push(text);
  }
  const start = seeds.length > 1 ? `( ${seeds.join(' | ')} )` : seeds[0];
  const loop = [`${name} :`, start, `( ${tails.join(' | ')} ) * .`].filter(Boolean).join(' ');
  return seeds.length > 0 && !tails.includes('') && loop.length <= LONGEST_LOOP ? loop : undefined;
}

/** What `%leftrec` cannot turn into a loop. */
export function checkLoopRules(analysis: Analysis): Diagnostic[] {
  return [...findLoopRules(analysis)].flatMap(([{ name }, { extensions }]) =>
    extensions.flatMap(({ alternative, left }) => {
      const diagnostics: Diagnostic[] = [];
      if (alternative.items[0] !== left) {
        diagnostics.push(
          error(
            alternative.items[0]!.span,
            `an action stands before the left-recursive call of ${name}`,
            {
              code: 'action-before-recursion',
              hint: `move it after ${name}: until then the parser cannot know that this alternative applies`,
            },
          ),
        );
      }
      if (restCanBeEmpty(analysis, left)) {
        diagnostics.push(
          error(
            alternative.span,
            `this left-recursive alternative can be empty after ${name}, so it never ends`,
            {
              code: 'empty-cycle',
              hint: `let it read at least one token after ${name}`,
            },
          ),
        );
      }
      return diagnostics;
    }),
  );
}
