import { error, note, type Diagnostic } from '../diagnostics/diagnostic.js';
import { designators } from '../model/designators.js';
import { hasFlag } from '../model/grammar.js';
import { displayReference } from '../model/quote.js';
import type { Nonterminal, ResolvedGrammar, SymbolUse } from '../model/resolved.js';
import { descendants } from '../model/walk.js';

/** The eleventh `x` and the first `x1` would both be `x11`. */
export function checkDesignators({ written, nonterminals }: ResolvedGrammar): Diagnostic[] {
  // A grammar with %lookahead may come from elsewhere, with names that only code would confuse.
  const hasCode = ({ body }: Nonterminal): boolean =>
    descendants<SymbolUse>(body).some(({ kind }) => kind === 'action');
  const checked = hasFlag(written, 'lookahead') ? nonterminals.filter(hasCode) : nonterminals;
  return checked.flatMap(clashesIn);
}

/** The alternatives of a rule share their variables, so a clash between two of them counts. */
function clashesIn(rule: Nonterminal): Diagnostic[] {
  const owners = new Map([[`${rule.name}0`, { symbol: rule.name, span: rule.span }]]);
  return rule.body.alternatives
    .flatMap((alternative) => [...designators<SymbolUse>(alternative)])
    .flatMap(([node, designator]) => {
      const symbol = displayReference((node as SymbolUse).written);
      const owner = owners.get(designator);
      if (!owner) owners.set(designator, { symbol, span: node.span });
      if (!owner || owner.symbol === symbol) return [];
      const message = `the designator ${designator} would stand for both ${owner.symbol} and ${symbol}`;
      return error(node.span, message, {
        code: 'designator-clash',
        notes: [note(owner.span, `this is ${designator} too`)],
        hint: 'rename the symbol that ends in a digit',
      });
    });
}
