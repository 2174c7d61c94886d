import { describesScanner, sectionCode, type SectionKind } from '../model/grammar.js';
import type { Nonterminal, ResolvedGrammar } from '../model/resolved.js';
import { Embedding } from './embed.js';
import { commentText } from './escape.js';
import { writeScriptSections, writeTokenNames, writeTypeAliases } from './script-interface.js';
import { CodeWriter } from './writer.js';

const ERROR_TYPES = ['ParseEdit', 'ParseError'];
const SCANNER_TYPES = ['TokenPosition', 'TokenSource'];

/** The comment on a parser that is made only to stay alive. */
export const WHY_A_SPARE =
  '/** An engine discards the code it has compiled for a class that has no object left. */';

/** What the TypeScript modules of ell and floyd have in common, part by part. */
export class ScriptModule {
  readonly writer = new CodeWriter();
  readonly embedding: Embedding;
  /** The name and type of the first parameter of `parse`. */
  readonly input: readonly [name: string, type: string];
  private readonly grammar: ResolvedGrammar;
  private readonly published: readonly string[];
  private readonly hasBegin: boolean;

  /** `published` are further types of the run-time that the module exports. */
  constructor(grammar: ResolvedGrammar, notice: string, published: readonly string[] = []) {
    const isText = describesScanner(grammar.written);
    this.grammar = grammar;
    this.published = [...ERROR_TYPES, ...(isText ? [] : SCANNER_TYPES), ...published];
    this.embedding = new Embedding(this.published);
    this.input = isText ? ['text', 'string'] : ['scanner', 'TokenSource<tScanAttribute>'];
    this.hasBegin = sectionCode(grammar.written, 'BEGIN').length > 0;
    this.writer.line(`// ${commentText(notice)}`);
  }

  /** EXPORT and GLOBAL, and the types that the run-time shares with the user. */
  writeHead(typedRules: readonly Nonterminal[]): void {
    const { writer } = this;
    writeScriptSections(writer, this.grammar.written);
    writeTypeAliases(writer, typedRules);
    writer.blank();
    writer.lines(this.embedding.take(this.published));
  }

  heading(title: string): void {
    this.writer.blank();
    this.writer.line(`// ---- ${title} `.padEnd(100, '-'));
    this.writer.line();
  }

  /** The first statements of `parse`. */
  writeParsePrologue(): void {
    const { writer } = this;
    const [isRight, what] =
      this.input[0] === 'text'
        ? ["typeof text !== 'string'", 'a string']
        : ["typeof scanner?.getToken !== 'function'", 'a scanner'];
    writer.line(`if (${isRight}) throw new globalThis.TypeError('the input must be ${what}');`);
    if (this.hasBegin) writer.line('if (!yybegun) yybegin();');
  }

  /** For a generated scanner. An `applyEdits` of the user's has the name first. */
  writeApplyEdits(): void {
    const { writer } = this;
    const exports = sectionCode(this.grammar.written, 'EXPORT');
    const globals = sectionCode(this.grammar.written, 'GLOBAL');
    const isTaken =
      exports.some(({ mentions }) => mentions.some(({ name }) => name === 'applyEdits')) ||
      globals.some(({ text }) => /\bexport\b[^;=(]*\bapplyEdits\b/.test(text));
    if (isTaken) return;
    const layout = this.grammar.terminals.flatMap(({ layout, index }) =>
      layout ? [`${layout}: ${index}`] : [],
    );
    const apply = this.embedding.use(layout.length > 0 ? 'relaidText' : 'repairedText');
    const tokens = layout.length > 0 ? `, { names: yynames, ${layout.join(', ')} }` : '';
    writer.blank();
    writer.lines(`
/** The text with the edits of its errors made. */
function yyapplyEdits(text: string, errors: readonly { edits: readonly ParseEdit[] }[]): string {
  return ${apply}(text, errors, (repaired) => new yyScanner(repaired)${tokens});
}
export { yyapplyEdits as applyEdits };`);
  }

  /** `close`, what runs BEGIN, and the names of the tokens. */
  writeRestOfInterface(): void {
    const { writer, hasBegin } = this;
    writer.blank();
    writer.line('/** Runs CLOSE. The next parse runs BEGIN again. */');
    writer.block('export function close(): void {', () => {
      if (hasBegin) writer.line('yybegun = false;');
      this.writeSection('CLOSE');
    });
    if (hasBegin) {
      writer.blank();
      writer.line('let yybegun = false;');
      writer.blank();
      writer.block('function yybegin(): void {', () => {
        writer.line('yybegun = true;');
        this.writeSection('BEGIN');
      });
    }
    writer.blank();
    writeTokenNames(writer, this.grammar);
  }

  /** Everything of the run-time must have been asked for by now. */
  writeRuntime(): void {
    this.heading('Run-time');
    this.writer.lines(this.embedding.text());
  }

  /** Each piece of a section gets a scope of its own. */
  private writeSection(kind: SectionKind): void {
    for (const code of sectionCode(this.grammar.written, kind)) {
      this.writer.block('{', () => this.writer.code(code));
    }
  }
}
