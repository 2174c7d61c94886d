import fs from 'node:fs';
import { error, type Diagnostic, type Source, type Terminal } from '@ellkit/core/internal';
import { checkStart, CommandFailure } from '@ellkit/core/node';
import { interpreter, type Interpreter } from '@ellkit/ell';
import {
  relaidText,
  repairedText,
  type Cursor,
  type ParseEdit,
  type ParseError,
} from '@ellkit/runtime';
import { textCursor, wordCursor } from '@ellkit/scanner/internal';
import { loadFiles, type GrammarOptions } from '../load-grammar.js';
import { nameOfPath, type Workspace } from '../workspace.js';

/** One version of a grammar, ready to parse from its start symbol. */
export interface Parser {
  parse(text: string): ReturnType<Interpreter['parse']>;
  expected(text: string): string[];
  /** `text` with the edits of repairs made. */
  repaired(text: string, edits: readonly ParseEdit[]): string;
  /** The same for one error, with the lines laid out to give its tokens of `%indent`. */
  relaid(text: string, error: ParseError): string;
  /** By the names that trees and errors give them. */
  readonly terminals: ReadonlyMap<string, Terminal>;
  /** A shortest text of the terminal. */
  sampleOf(terminal: Terminal): string;
}

export interface LiveGrammarOptions extends GrammarOptions {
  /** The start symbol. The default is the first. */
  readonly start?: string;
}

/** A grammar that follows its files. While they have an error, its last sound version serves. */
export class LiveGrammar {
  parser: Parser | undefined;
  diagnostics: Diagnostic[] = [];
  /** Every file that it has asked for, found or not. */
  files: ReadonlySet<string>;
  private readonly given: readonly string[];
  private readonly workspace: Workspace;
  private readonly options: LiveGrammarOptions;
  private stamp: string | undefined;

  constructor(files: readonly string[], workspace: Workspace, options: LiveGrammarOptions) {
    this.given = files.map(nameOfPath);
    this.files = new Set(this.given);
    this.workspace = workspace;
    this.options = options;
  }

  /** Loads it again if one of its files has changed, and tells whether it did. */
  update(): boolean {
    // Stamps from before the reading make a change in the meantime count next time.
    const stamps = new Map([...this.files].map((name) => [name, this.stampOf(name)]));
    const joined = (): string =>
      [...this.files].map((name) => stamps.get(name) ?? this.stampOf(name)).join();
    if (this.stamp === joined()) return false;
    const asked = new Set(this.given);
    try {
      this.load(asked);
    } catch (failure) {
      const top = { source: { name: this.given[0]!, text: '' }, start: 0, end: 0 };
      this.diagnostics = [error(top, (failure as Error).message, { code: 'not-a-grammar' })];
    }
    this.files = asked;
    this.stamp = joined();
    return true;
  }

  private load(asked: Set<string>): void {
    const readFile = this.workspace.reader(undefined, asked);
    const sources = this.given.map((name): Source => {
      const source = readFile(name);
      if (!source) throw new CommandFailure(`cannot read ${name}: no such file or folder`);
      return source;
    });
    const { language, diagnostics } = loadFiles(sources, { ...this.options, readFile });
    this.diagnostics = diagnostics;
    if (!language) return;
    const { analysis, scanner } = language;
    const start = checkStart(analysis.grammar, this.options.start);
    const { parse, expected } = interpreter(language);
    const { terminals } = analysis.grammar;
    const scan = (text: string): Cursor =>
      scanner ? textCursor(scanner, text) : wordCursor(analysis.grammar, text);
    const numberOf = (kind: Terminal['layout']): number =>
      terminals.findIndex(({ layout }) => layout === kind);
    const layout = {
      names: terminals.map(({ display }) => display),
      newline: numberOf('newline'),
      indent: numberOf('indent'),
      dedent: numberOf('dedent'),
    };
    this.parser = {
      parse: (text) => parse(text, { start }),
      expected: (text) => expected(text, { start }),
      repaired: (text, edits) => repairedText(text, [{ edits }], scan),
      relaid: (text, error) => relaidText(text, [error], scan, layout),
      terminals: new Map(terminals.map((each) => [each.display, each])),
      sampleOf: ({ index, spelling, name }) => scanner?.samples[index] ?? spelling ?? name ?? '',
    };
  }

  private stampOf(name: string): string {
    const opened = this.workspace.opened(this.workspace.uriOf(name));
    if (opened) return opened.text;
    try {
      const { ino, size, ctimeMs } = fs.statSync(name);
      return `${ino} ${size} ${ctimeMs}`;
    } catch {
      return '';
    }
  }
}
