import {
  displayReference,
  terminalsOf,
  type Grammar,
  type Reference,
  type Span,
} from '@ellkit/core/internal';
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver/node';
import { rangeOf } from '../workspace.js';

/** The named terminals, the modes, the `%define`s and the rules of a file. */
export function outline({ declarations, rules }: Grammar): DocumentSymbol[] {
  const entry = (symbol: Reference, kind: SymbolKind, whole: Span): DocumentSymbol => ({
    name: displayReference(symbol),
    kind,
    range: rangeOf(whole),
    selectionRange: rangeOf(symbol.span),
  });
  const declared = declarations.flatMap((each) => {
    if (each.kind === 'define') return entry(each.name, SymbolKind.Variable, each.span);
    if (each.kind === 'mode')
      return each.names.map((name) => entry(name, SymbolKind.Namespace, each.span));
    return terminalsOf(each)
      .filter(({ kind }) => kind === 'name')
      .map((name) => entry(name, SymbolKind.Constant, each.span));
  });
  const defined = rules.map(({ name, type, span }) => ({
    ...entry(name, SymbolKind.Function, span),
    detail: type?.text.trim(),
  }));
  return [...declared, ...defined];
}
