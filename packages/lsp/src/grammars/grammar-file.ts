import {
  importedPath,
  readPartial,
  type Grammar,
  type Name,
  type Source,
  type Span,
} from '@ellkit/core/internal';
import { isForeign } from '../load-grammar.js';
import { isSame, occurrencesIn, type Named, type Occurrence } from './occurrences.js';

/** All that can be read of one file, whatever its errors. */
export class GrammarFile {
  readonly source: Source;
  readonly grammar: Grammar;
  /** What to check: the grammar if it has no syntax error, which saves reading it again. */
  readonly input: Grammar | Source;
  /** Each file that it names, with the place of the name. */
  readonly imports: readonly { readonly name: string; readonly span: Span }[];
  private readonly strayNames: readonly Name[];
  private found: readonly Occurrence[] | undefined;

  constructor(source: Source) {
    // To read another notation as ell's would only find nonsense.
    const readable = isForeign(source) ? { ...source, text: '' } : source;
    const { grammar, strayNames, diagnostics } = readPartial(readable, { isImported: true });
    this.source = source;
    this.grammar = grammar;
    this.input = diagnostics.length === 0 && grammar.rules.length > 0 ? grammar : source;
    this.strayNames = strayNames;
    this.imports = grammar.declarations.flatMap((each) =>
      each.kind === 'import'
        ? { name: importedPath(source.name, each.path.text), span: each.path.span }
        : [],
    );
  }

  /** In the order of the text. Most versions of a file are only checked, and never need them. */
  get occurrences(): readonly Occurrence[] {
    return (this.found ??= occurrencesIn(this.grammar, this.strayNames));
  }

  /** The name that the cursor is in, or else directly after. */
  occurrenceAt(offset: number): Occurrence | undefined {
    return this.occurrences.findLast(({ span }) => touches(span, offset));
  }

  occurrencesOf(named: Named): Occurrence[] {
    return this.occurrences.filter((each) => isSame(each, named));
  }
}

export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}
