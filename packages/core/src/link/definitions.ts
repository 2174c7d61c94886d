import { error, note, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Reference } from '../model/expression.js';
import type { Grammar } from '../model/grammar.js';
import { displayReference } from '../model/quote.js';
import type { GrammarFile } from './files.js';

/** Which files define each name of one kind, and whose definition holds. */
export class Definitions {
  private readonly places = new Map<string, Map<GrammarFile, Reference>>();

  constructor(files: readonly GrammarFile[], definedBy: (grammar: Grammar) => Reference[]) {
    for (const file of files) {
      for (const symbol of definedBy(file.grammar)) {
        const key = displayReference(symbol);
        const places = this.places.get(key) ?? new Map<GrammarFile, Reference>();
        if (!places.has(file)) places.set(file, symbol);
        this.places.set(key, places);
      }
    }
  }

  /** The files that define `symbol` and whose definition no importer replaces; if given, `among` these. */
  holders(symbol: Reference, among?: ReadonlySet<GrammarFile>): GrammarFile[] {
    const files = [...(this.places.get(displayReference(symbol))?.keys() ?? [])].filter(
      (file) => among?.has(file) ?? true,
    );
    return files.filter((file) => !files.some(({ below }) => below.has(file)));
  }

  holds(file: GrammarFile, symbol: Reference): boolean {
    return this.holders(symbol).includes(file);
  }

  /** An error for each name that comes from two files, neither of which imports the other. */
  clashes(): Diagnostic[] {
    return [...this.places].flatMap(([key, places]) => {
      const symbol = [...places.values()][0]!;
      const [first, second] = this.holders(symbol).map((file) => places.get(file)!.span);
      // A literal means the same wherever it is declared.
      if (!first || !second || symbol.kind === 'literal') return [];
      return error(
        second,
        `${key} comes from two files: ${first.source.name} and ${second.source.name}`,
        {
          code: 'import-clash',
          notes: [note(first, 'the other definition')],
          hint: `rename one of the two, or define ${key} in the importing grammar, which replaces both`,
        },
      );
    });
  }
}
