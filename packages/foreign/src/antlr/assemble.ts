// Finds the files of a grammar, and merges them as ANTLR does.
import {
  baseName,
  error,
  importedPath,
  LIMITS,
  note,
  type Diagnostic,
  type ReadFile,
  type Source,
} from '@ellkit/core/internal';
import { readFile } from './read-file.js';
import { isTokenName, type GrammarFile, type Rule, type Word } from './syntax.js';

export interface Assembly {
  /** The parser or combined grammar. */
  readonly main: GrammarFile;
  /** The grammar that has the lexer; missing if there is only a parser grammar. */
  readonly lexer?: GrammarFile;
  /** All of them, `main` first. */
  readonly files: readonly GrammarFile[];
  readonly parserRules: readonly Rule[];
  readonly lexerRules: readonly Rule[];
}

export function assemble(
  sources: readonly Source[],
  read: ReadFile | undefined,
  diagnostics: Diagnostic[],
): Assembly | undefined {
  const distinct = [...new Map(sources.map((source) => [source.name, source])).values()];
  const given = distinct.flatMap((source) => readFile(source, diagnostics) ?? []);
  if (given.length < distinct.length) return undefined;
  const isImported = (file: GrammarFile): boolean =>
    given.some((other) => other !== file && other.imports.some((name) => isNamed(file, name.text)));
  const roots = given.filter((file) => !isImported(file));
  const main = [...roots, ...given].find(({ kind }) => kind !== 'lexer');
  if (!main) {
    const { text, span } = given[0]!.name;
    const hint = 'give the parser grammar; its tokenVocab finds this one';
    diagnostics.push(error(span, `${text} is only a lexer`, { code: 'no-start', hint }));
    return undefined;
  }

  const shelf = new Shelf(given, read, diagnostics);
  const parserFiles = shelf.withImports(main);
  const hasOwnLexer =
    main.kind === 'combined' &&
    parserFiles.some(({ rules }) => rules.some(({ name }) => isTokenName(name.text)));
  const separate = hasOwnLexer
    ? undefined
    : main.tokenVocab
      ? shelf.find(main.tokenVocab)
      : roots.find(({ kind }) => kind === 'lexer');
  const lexerFiles = separate ? shelf.withImports(separate) : parserFiles;
  if (!shelf.isComplete) return undefined;

  const files = [...new Set([...parserFiles, ...lexerFiles])];
  for (const { name } of given.filter((file) => !files.includes(file))) {
    const hint = 'give one grammar, with the files that its import and tokenVocab name';
    const message = `${name.text} is no part of the grammar ${main.name.text}`;
    diagnostics.push(error(name.span, message, { code: 'unrelated-grammar', hint }));
  }
  for (const file of files) checkDuplicates(file, diagnostics);
  return {
    main,
    lexer: separate ?? (main.kind === 'combined' ? main : undefined),
    files,
    parserRules: mergeRules(parserFiles).filter(({ name }) => !isTokenName(name.text)),
    lexerRules: mergeRules(lexerFiles).filter(({ name }) => isTokenName(name.text)),
  };
}

function isNamed({ name }: GrammarFile, wanted: string): boolean {
  return (
    name.text === baseName(wanted) || baseName(name.span.source.name) === `${baseName(wanted)}.g4`
  );
}

/** An importer's rule hides an imported one, and an earlier import a later one. */
function mergeRules(files: readonly GrammarFile[]): Rule[] {
  const rules = new Map<string, Rule>();
  for (const rule of files.flatMap((file) => file.rules))
    if (!rules.has(rule.name.text)) rules.set(rule.name.text, rule);
  return [...rules.values()];
}

function checkDuplicates({ rules }: GrammarFile, diagnostics: Diagnostic[]): void {
  const seen = new Map<string, Word>();
  for (const { name } of rules) {
    const first = seen.get(name.text);
    if (!first) seen.set(name.text, name);
    else {
      const notes = [note(first.span, 'the other rule')];
      const details = { code: 'duplicate-symbol', notes, hint: 'join the two with |' };
      diagnostics.push(error(name.span, `${name.text} has two rules`, details));
    }
  }
}

/** The files that were given, and those that have been found beside them. */
class Shelf {
  isComplete = true;
  private readonly files: GrammarFile[];
  private readonly asked = new Map<string, GrammarFile | undefined>();
  private readonly read: ReadFile | undefined;
  private readonly diagnostics: Diagnostic[];

  constructor(
    given: readonly GrammarFile[],
    read: ReadFile | undefined,
    diagnostics: Diagnostic[],
  ) {
    this.files = [...given];
    this.read = read;
    this.diagnostics = diagnostics;
  }

  /** Depth first, each once. */
  withImports(root: GrammarFile): GrammarFile[] {
    const found = new Set<GrammarFile>();
    const visit = (file: GrammarFile | undefined): void => {
      if (!file || found.has(file)) return;
      found.add(file);
      for (const name of file.imports) visit(this.find(name));
    };
    visit(root);
    return [...found];
  }

  find(name: Word): GrammarFile | undefined {
    if (!this.asked.has(name.text))
      this.asked.set(
        name.text,
        this.files.find((file) => isNamed(file, name.text)) ?? this.fetch(name),
      );
    const file = this.asked.get(name.text);
    this.isComplete &&= file !== undefined;
    return file;
  }

  private fetch({ text, span }: Word): GrammarFile | undefined {
    const path = importedPath(span.source.name, `${text}.g4`);
    let found: Source | string | undefined;
    let reason = this.read ? 'there is no such file' : 'no files can be read here';
    try {
      if (this.asked.size < LIMITS.imports) found = this.read?.(path);
      else reason = `${LIMITS.imports} imported files are the limit`;
    } catch (failure) {
      reason = failure instanceof Error ? failure.message : String(failure);
    }
    if (found !== undefined)
      return readFile(
        typeof found === 'string' ? { name: path, text: found } : found,
        this.diagnostics,
      );
    const hint = 'put it beside this file, or give the two together';
    this.diagnostics.push(
      error(span, `cannot read ${path}: ${reason}`, { code: 'missing-import', hint }),
    );
    return undefined;
  }
}
