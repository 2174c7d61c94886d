import { error, note, type Diagnostic } from '../diagnostics/diagnostic.js';
import { designators } from '../model/designators.js';
import type { Name, Sequence } from '../model/expression.js';
import { hasFlag } from '../model/grammar.js';
import type { Nonterminal, ResolvedGrammar, SymbolUse } from '../model/resolved.js';
import { descendants } from '../model/walk.js';

const NODE_FIELDS = ['type', 'offset', 'end'];

/** Labels that would hide a designator, or a field that every node of an `%ast` has. */
export function checkLabels({ written, nonterminals }: ResolvedGrammar): Diagnostic[] {
  const reserved = hasFlag(written, 'ast') ? NODE_FIELDS : [];
  return nonterminals.flatMap((rule) =>
    rule.body.alternatives.flatMap((alternative) => clashesIn(rule, alternative, reserved)),
  );
}

function clashesIn(
  rule: Nonterminal,
  alternative: Sequence<SymbolUse>,
  reserved: readonly string[],
): Diagnostic[] {
  const parts = descendants<SymbolUse>(alternative);
  const labels = new Set(parts.flatMap((part): Name | [] => ('label' in part && part.label) || []));
  if (labels.size === 0) return [];
  const places = new Map([[`${rule.name}0`, rule.span]]);
  for (const [{ span }, name] of designators<SymbolUse>(alternative)) places.set(name, span);
  const hint = 'choose another label';
  return [...labels].flatMap(({ name, span }) => {
    if (reserved.includes(name)) {
      const message = `${name} cannot be a label: every node has a field of that name`;
      return error(span, message, { code: 'reserved-label', hint });
    }
    const place = places.get(name);
    if (!place) return [];
    const notes = [note(place, `this is ${name}`)];
    return error(span, `the label ${name} clashes with a designator`, {
      code: 'label-clash',
      notes,
      hint,
    });
  });
}
