import type { CodeWriter } from '@ellkit/core/internal';
import type { Job } from '../target.js';
import type { RulePrinter } from './rules.js';

/** The parser extends its scanner, so that all state is in the fields of one object. */
export function writeParserClass(writer: CodeWriter, job: Job, rules: RulePrinter): void {
  const { scanner, options } = job;
  const recovery = job.recovery === 'search' ? 'yySearchRecovery' : 'yyClassicRecovery';
  const base = scanner ? 'yyScanner' : 'yyScannerAdapter<tScanAttribute>';
  writer.blank();
  writer.block(`class yyParser extends ${base} {`, () => {
    writer.lines(`
sites: Int32Array = new Int32Array(64);
depthLimit = 0;
readonly recovery: ${recovery};`);
    if (scanner) writer.line('readonly locator = new yyLocator(this.text);');
    if (options.tree) writer.line('readonly tree = new yyTreeBuilder(this);');
    writer.blank();
    writer.lines(scanner ? withGeneratedScanner(recovery) : withUsersScanner(recovery));
    if (options.tree) {
      const isInserted = scanner ? 'this.start === this.end' : 'this.recovery.inserted';
      writer.blank();
      writer.block('leaf(): void {', () =>
        writer.line(`this.tree.leaf(yynames[this.token]!, this.tokenText(), ${isInserted});`),
      );
    }
    for (const procedure of job.program.procedures) rules.procedure(procedure);
  });
}

const withGeneratedScanner = (recovery: string): string => `
constructor(text: string, limits: yyLimits) {
  super(text);
  this.recovery = new ${recovery}(this, new yyLocator(text), yytables, limits);
}

tokenText(): string {
  return this.start < this.end ? this.text.slice(this.start, this.end) : yytables.samples[this.token]!;
}`;

const withUsersScanner = (recovery: string): string => `
constructor(scanner: TokenSource<tScanAttribute>, limits: yyLimits) {
  super(scanner, yynumbers);
  this.recovery = new ${recovery}(this, this, yytables, limits);
}

tokenText(): string {
  return (!this.recovery.inserted && this.textOf()) || yytables.samples[this.token]!;
}

// A copy, because a scanner may fill the same object for every token.
tokenAttribute(): tScanAttribute {
  const { scanner } = this;
  return { ...(this.recovery.inserted ? scanner.errorAttribute(yycodes[this.token]!) : scanner.attribute) };
}`;
