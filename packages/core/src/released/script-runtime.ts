import { Embedding } from '../codegen/embed.js';
import { cursorAttribute } from '../codegen/script-interface.js';
import type { Mention } from '../model/expression.js';
import { describesScanner, sectionCode, type Grammar } from '../model/grammar.js';
import { embedModules } from './embed-modules.js';
import scannerAdapter from './scanner-adapter.ts?raw';

/**
 * A parser's run-time text: the error types, `yyLocator` or for the user's scanner
 * `yyScannerAdapter`, and the generator's own `modules`.
 */
export function scriptRuntime(
  grammar: Grammar,
  modules: readonly string[],
  published: readonly string[] = [],
): string {
  const names = ['ParseEdit', 'ParseError', 'quoteStray'];
  if (describesScanner(grammar)) names.push('Locator');
  const shared = new Embedding(names);
  for (const name of names) shared.use(name);
  const text = embedModules(
    [shared.text(), ...(describesScanner(grammar) ? [] : [scannerAdapter]), ...modules],
    ['ParseEdit', 'ParseError', 'TokenPosition', 'TokenSource', ...published],
  );
  // These modules come as plain text, so only the commonest built-in names can be protected.
  const userCode = [...sectionCode(grammar, 'EXPORT'), ...sectionCode(grammar, 'GLOBAL')];
  const userNames = new Set(userCode.flatMap(({ mentions }) => mentions.map(({ name }) => name)));
  return text.replace(/(?<![\w.])(?:Array|JSON|Map|Math|Reflect|Set)(?=[<(]|\.\w)/g, (name) =>
    userNames.has(name) ? `globalThis.${name}` : name,
  );
}

/**
 * The attribute of the current token of a generated scanner, with only the fields that `uses`
 * select. The parser class must have `tokenText()` and `locator`.
 */
export function tokenAttribute(uses: readonly Mention[]): { type: string; value: string } {
  return cursorAttribute(uses, {
    text: ['string', 'this.tokenText()'],
    offset: ['number', 'this.start'],
    end: ['number', 'this.end'],
    line: ['number', 'this.locator.locate(this.start).line'],
    column: ['number', 'this.locator.locate(this.start).column'],
    inserted: ['boolean', 'this.start === this.end'],
  });
}
