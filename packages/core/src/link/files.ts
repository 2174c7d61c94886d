import { error, note, type Diagnostic } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../limits.js';
import type { Literal } from '../model/expression.js';
import type { Grammar } from '../model/grammar.js';
import type { Source } from '../text/source.js';
import { importedPath, normalPath } from './paths.js';

/**
 * Gives the text of an imported file, or `undefined` if there is none; or throws with the reason.
 * Where one file can have two paths, it returns a source with the same name for both.
 */
export type ReadFile = (path: string) => Source | string | undefined;

/** One file of a grammar. */
export interface GrammarFile {
  readonly grammar: Grammar;
  readonly imports: GrammarFile[];
  /** All that it imports, directly or not. */
  readonly below: Set<GrammarFile>;
}

/** Reads a grammar's imports, and theirs, each once. */
export class FileGatherer {
  /** In the order of their first import. */
  readonly files: GrammarFile[] = [];
  /** The imported texts, also those with syntax errors. */
  readonly sources: Source[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly readFile: ReadFile | undefined;
  private readonly read: (source: Source) => Grammar | undefined;
  private readonly byName = new Map<string, GrammarFile | undefined>();
  /** The files whose imports are being read, each with the `%import` that is its turn. */
  private readonly open: { file: GrammarFile; path: Literal }[] = [];

  constructor(readFile: ReadFile | undefined, read: (source: Source) => Grammar | undefined) {
    this.readFile = readFile;
    this.read = read;
  }

  gather(grammar: Grammar): GrammarFile {
    const file: GrammarFile = { grammar, imports: [], below: new Set() };
    this.files.push(file);
    this.byName.set(normalPath(grammar.source.name), file);
    for (const declaration of grammar.declarations) {
      if (declaration.kind !== 'import') continue;
      this.open.push({ file, path: declaration.path });
      const imported = this.follow(grammar.source, declaration.path);
      this.open.pop();
      if (!imported || file.imports.includes(imported)) continue;
      file.imports.push(imported);
      for (const each of [imported, ...imported.below]) file.below.add(each);
    }
    return file;
  }

  private follow(importer: Source, path: Literal): GrammarFile | undefined {
    const wanted = importedPath(importer.name, path.text);
    const source = this.byName.has(wanted) ? undefined : this.fetch(wanted, path);
    const name = source ? normalPath(source.name) : wanted;
    if (source && !this.byName.has(name)) {
      this.sources.push(source);
      this.byName.set(name, undefined);
      const grammar = this.read(source);
      return grammar && this.gather(grammar);
    }
    const known = this.byName.get(name);
    const at = this.open.findIndex(({ file }) => file === known);
    if (at < 0) return known;
    const cycle = this.open.slice(at);
    const names = [...cycle, cycle[0]!].map(({ file }) => file.grammar.source.name);
    this.diagnostics.push(
      error(path.span, `these imports form a cycle: ${names.join(' → ')}`, {
        code: 'import-cycle',
        notes: cycle.slice(0, -1).map((step) => note(step.path.span, 'it is imported here')),
        hint: 'move what they share to a file of its own',
      }),
    );
    return undefined;
  }

  private fetch(name: string, { span }: Literal): Source | undefined {
    const refuse = (reason: string, hint?: string): undefined => {
      this.diagnostics.push(
        error(span, `cannot import ${name}: ${reason}`, { code: 'missing-import', hint }),
      );
      return undefined;
    };
    if (!this.readFile)
      return refuse('no files can be read here', 'a library reads them with its option readFile');
    if (this.sources.length >= LIMITS.imports)
      return refuse(`${LIMITS.imports} imported files are the limit`);
    try {
      const found = this.readFile(name);
      if (found === undefined)
        return refuse('there is no such file', 'the path is relative to the importing file');
      return typeof found === 'string' ? { name, text: found } : found;
    } catch (failure) {
      return refuse(failure instanceof Error ? failure.message : String(failure));
    }
  }
}
