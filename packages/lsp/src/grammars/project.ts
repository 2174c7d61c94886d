import path from 'node:path';
import { nameOf, type Workspace } from '../workspace.js';
import { GrammarFile } from './grammar-file.js';
import type { Named, Occurrence } from './occurrences.js';
import { findGrammars } from './search.js';

/** The grammars of a workspace, and which of them imports which. */
export class Project {
  readonly workspace: Workspace;
  /** The folders that the editor has open. */
  roots: readonly string[] = [];
  private readonly files = new Map<string, GrammarFile>();
  /** The files on disk that had an `%import` at the last search. */
  private importers: string[] | undefined;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  file(name: string): GrammarFile | undefined {
    const source = this.workspace.read(name);
    if (!source) return undefined;
    if (this.files.get(name)?.source.text !== source.text)
      this.files.set(name, new GrammarFile(source));
    return this.files.get(name);
  }

  /** Has the disk searched again when that is next needed. */
  forgetSearch(): void {
    this.importers = undefined;
  }

  /** `file`, then all that it imports, directly or not. */
  withImports(file: GrammarFile): GrammarFile[] {
    const found = new Map([[file.source.name, file]]);
    for (const { imports } of found.values()) {
      for (const { name } of imports) {
        const imported = found.has(name) ? undefined : this.file(name);
        if (imported) found.set(name, imported);
      }
    }
    return [...found.values()];
  }

  /** The largest grammar that `file` is a part of, as its files. The first imports the others. */
  largestGrammarWith(file: GrammarFile): GrammarFile[] | undefined {
    return this.grammars()
      .filter((files) => files.indexOf(file) > 0)
      .sort((a, b) => b.length - a.length)[0];
  }

  /**
   * The files in which a name of `file` means the same, and those that share a grammar with them.
   * Two grammars that import one file share a name only if that file has it.
   */
  scopeOf(file: GrammarFile, named: Named): GrammarFile[] {
    const grammars = [this.withImports(file), ...this.grammars()];
    const scope = new Set([file]);
    for (const each of scope) {
      if (each.occurrencesOf(named).length === 0) continue;
      for (const other of grammars.filter((files) => files.includes(each)).flat()) scope.add(other);
    }
    return [...scope];
  }

  /** A definition in an importing file replaces those that it imports, so the nearest file counts. */
  definitionsOf(file: GrammarFile, named: Named): Occurrence[] {
    const nearest = (files: GrammarFile[]): Occurrence[] | undefined =>
      files
        .map((each) => each.occurrencesOf(named).filter(({ defines }) => defines))
        .find((found) => found.length > 0);
    return nearest(this.withImports(file)) ?? nearest(this.scopeOf(file, named)) ?? [];
  }

  /** Each file that has an `%import`, with all that it imports. */
  private grammars(): GrammarFile[][] {
    const open = this.workspace.documents.keys().map(nameOf);
    const folders = open.filter((name) => path.isAbsolute(name)).map((name) => path.dirname(name));
    const hasImport = (name: string): boolean =>
      this.workspace.read(name)?.text.includes('%import') ?? false;
    this.importers ??= findGrammars([...folders, ...this.roots]).filter(hasImport);
    return [...new Set([...open.filter(hasImport), ...this.importers])].flatMap((name) => {
      const file = this.file(name);
      return file ? [this.withImports(file)] : [];
    });
  }
}
