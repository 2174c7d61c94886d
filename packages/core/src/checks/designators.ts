import { error, note, type Diagnostic } from '../diagnostics/diagnostic.js';
import { designators } from '../model/designators.js';
import type { ResolvedGrammar, SymbolUse } from '../model/resolved.js';
import { displayReference } from '../model/quote.js';

/** The eleventh `x` and the first `x1` would both be `x11`. */
export function checkDesignators({ nonterminals }: ResolvedGrammar): Diagnostic[] {
  return nonterminals.flatMap((rule) =>
    rule.body.alternatives.flatMap((alternative) => {
      const owners = new Map([[`${rule.name}0`, { symbol: rule.name, span: rule.span }]]);
      return [...designators<SymbolUse>(alternative)].flatMap(([node, designator]) => {
        const symbol = displayReference((node as SymbolUse).written);
        const owner = owners.get(designator);
        owners.set(designator, { symbol, span: node.span });
        if (!owner) return [];
        return error(
          node.span,
          `the designator ${designator} would stand for both ${owner.symbol} and ${symbol}`,
          {
            notes: [note(owner.span, `this is ${designator} too`)],
            hint: 'rename the symbol that ends in a digit',
          },
        );
      });
    }),
  );
}
