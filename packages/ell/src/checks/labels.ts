import { error, note, type Diagnostic } from '@ellkit/core/internal';
import { labelledUses, type Use } from '../ast/shapes.js';
import { labelsOf, usesAsVariable } from '../code/labels.js';
import { actionsIn } from '../graph/attribute-use.js';
import type { Language } from '../language.js';
import type { GenerateOptions } from '../options.js';
import { targetOf } from '../targets/index.js';

/** Labels that actions need, and that cannot be variables of the target language. */
export function checkLabelVariables(
  { analysis }: Language,
  options: GenerateOptions,
): Diagnostic[] {
  const target = targetOf(options);
  const typeOf = (use: Use): string =>
    use.kind === 'call' ? `rule ${use.nonterminal.type?.text.trim() ?? ''}` : 'terminal';
  return [...analysis.reachable]
    .flatMap(({ body }) => body.alternatives)
    .flatMap((alternative) => {
      const keywords = [...labelledUses(alternative)].flatMap(([name, [use]]) => {
        const action =
          target.keywords.has(name) &&
          actionsIn(alternative).find((code) => usesAsVariable(code, name, target.actions));
        if (!action) return [];
        return error(
          use!.label!.span,
          `the label ${name} is a word of ${target.name}, so no action can name it`,
          {
            code: 'keyword-label',
            notes: [note(action.span, 'this one does')],
            hint: 'choose another label, or use the designator',
          },
        );
      });
      const mixed = labelsOf(alternative, target.keywords).flatMap(({ name, uses }) => {
        const odd = uses.find((use) => typeOf(use) !== typeOf(uses[0]!));
        if (!odd || target.can('unions', options)) return [];
        return error(
          odd.span,
          `the label ${name} stands for attributes of two types, which ${target.name} cannot hold in one variable`,
          {
            code: 'mixed-label',
            notes: [note(uses[0]!.span, 'the other')],
            hint: 'give each symbol a label of its own',
          },
        );
      });
      return [...keywords, ...mixed];
    });
}
