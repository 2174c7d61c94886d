import {
  designators,
  labelsIn,
  listOf,
  warning,
  type Diagnostic,
  type Expression,
  type Name,
  type Rule,
  type Sequence,
} from '@ellkit/core/internal';

type Meanings = Map<string, Expression | string | number>;

/** Warns of each action in `rules`, all made from `original`, whose designators change meaning. */
export function checkLostDesignators(
  owner: Name,
  original: Sequence,
  rules: readonly Rule[],
): Diagnostic[] {
  let before: Meanings | undefined;
  return rules.flatMap(({ name, body }) => {
    const alternative = body.alternatives[0]!;
    const actions = alternative.items.filter((item) => item.kind === 'action');
    if (actions.length === 0) return [];
    const intended = (before ??= meanings(owner, original));
    const actual = meanings(name, alternative);
    return actions.flatMap(({ code, span }) => {
      const lost = [...new Set(code.mentions.map((mention) => mention.name))].filter(
        (word) => intended.has(word) && intended.get(word) !== actual.get(word),
      );
      if (lost.length === 0) return [];
      const message =
        name.name === owner.name
          ? `this action loses ${listOf(lost)}, because parts of ${owner.name} move to other rules`
          : `this action moves to the rule ${name.name}, away from ${listOf(lost)}`;
      const hint = 'attributes are not converted: write this rule in plain BNF';
      return warning(span, message, { code: 'lost-designator', hint });
    });
  });
}

/** What each designator stands for: a symbol's node, or the name of the left-hand side. */
function meanings({ name }: Name, alternative: Sequence): Meanings {
  const found: Meanings = new Map([[`${name}0`, name]]);
  for (const [node, designator] of designators(alternative)) found.set(designator, node);
  // A label keeps its meaning in a rule that has all its uses.
  for (const { name } of labelsIn(alternative)) found.set(name, (Number(found.get(name)) || 0) + 1);
  return found;
}
