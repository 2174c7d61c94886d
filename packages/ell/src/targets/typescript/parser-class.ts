import {
  hasFlag,
  sectionCode,
  WHY_A_SPARE,
  type CodeWriter,
  type Embedding,
} from '@ellkit/core/internal';
import type { Strategy } from '../../plan/strategy.js';
import type { Job } from '../target.js';
import type { Helper } from './rules.js';

export const RECOVERIES: Readonly<Record<Strategy, string>> = {
  classic: 'ClassicRecovery',
  search: 'SearchRecovery',
  restart: 'RestartRecovery',
};

/** Whether each token's bit in a follow mask is that of its number, so that no table is needed. */
export function isPlainShift({ program }: Job): boolean {
  return program.followBits.every((bit, token) => bit === 2 ** token);
}

/**
 * The parser extends its scanner, so that all state is in the fields of one object. Returns what
 * writes the class, which must come after the run-time that it uses.
 */
export function parserClass(
  job: Job,
  helpers: ReadonlySet<Helper>,
  embedding: Embedding,
): (writer: CodeWriter) => void {
  const { scanner, tables, options } = job;
  const use = (name: string): string => embedding.use(name);
  const recovery = use(RECOVERIES[job.strategy]);
  const predicts = tables.predictions.size > 0;
  const { procedures } = job.program;
  const tracksStarts =
    job.strategy !== 'restart' && procedures.some(({ knowsStart }) => knowsStart);
  const hasUser = procedures.some(({ facilities }) => facilities.has('yyuser'));
  const base = scanner ? 'yyScanner' : `${use('UserScanner')}<tScanAttribute>`;
  const builder = hasFlag(job.grammar.written, 'characters')
    ? 'CharacterTreeBuilder'
    : 'TreeBuilder';
  const fields = [
    WHY_A_SPARE,
    `static readonly spare: yyParser = new yyParser(${scanner ? "''" : 'undefined as never'}, {});`,
    `sites: globalThis.Int32Array = new globalThis.Int32Array(64);`,
    'depthLimit = 0;',
    'place = 0;',
    'depth = 1;',
    `readonly recovery: ${recovery};`,
    predicts && `readonly predictor: ${use('Predictor')};`,
    options.tree && `readonly tree = new ${use(builder)}(this);`,
    keepsLast(helpers) && `readonly taken: ${use('Lexeme')} = this.lexeme(0);`,
    job.ast && 'ast: unknown = undefined;',
    tracksStarts && 'readonly startOf: (start: number) => number;',
    hasUser && `readonly user: ${userType(job)};`,
  ];
  const construction = [
    scanner ? 'super(text);' : 'super(scanner, yynumbers);',
    `this.recovery = new ${recovery}(this, yytables, limits);`,
    tables.hasContextualTokens && `${use('answerScanner')}(this, yytables);`,
    tracksStarts && `this.startOf = ${use('trackStarts')}(this.recovery);`,
    hasUser && `this.user = limits.user as ${userType(job)};`,
    predicts && `this.predictor = new ${use('Predictor')}(this.recovery, yytables);`,
  ];
  const input = scanner ? 'text: string' : 'scanner: TokenSource<tScanAttribute>';
  const header = `constructor(${input}, limits: ${use('Limits')}${hasUser ? ' & { user?: unknown }' : ''}) {`;
  const methods = [
    ENTER,
    ...[...helpers].sort().map((helper) => helperText(helper, job, helpers, use)),
    scanner ? TEXT_TOKENS : USERS_TOKENS,
  ];
  return (writer) => {
    const writeAll = (lines: readonly (string | false | undefined)[]): void =>
      lines.forEach((line) => line && writer.line(line));
    writer.blank();
    writer.block(`class yyParser extends ${base} {`, () => {
      writeAll(fields);
      writer.blank();
      writer.block(header, () => writeAll(construction));
      for (const method of methods) {
        writer.blank();
        writer.lines(method);
      }
    });
  };
}

function helperText(
  helper: Helper,
  job: Job,
  helpers: ReadonlySet<Helper>,
  use: (name: string) => string,
): string {
  const { scanner, tables, strategy } = job;
  const isIn = (token: string): string =>
    `(1 << ${token}) & ${tables.sets.words === 1 ? 'set' : `yysets[set + (${token} >> 5)]!`}`;
  const [where, there] =
    strategy === 'restart' ? ['', ', 0, 0'] : [', place: number, depth: number', ', place, depth'];
  const requirement = `if (this.token !== token) this.recovery.require(token${there});`;
  switch (helper) {
    case 'at':
      return `at(set: number): number {\n  return ${isIn('this.token')};\n}`;
    case 'has':
      return `has(set: number, token: number): number {\n  return ${isIn('token')};\n}`;
    case 'require':
      return `/** Afterwards the current token is this one, if need be by a repair. */\nrequire(token: number${where}): void {\n  ${requirement}\n}`;
    case 'expect':
      return `/** Takes this token, if need be after a repair. */\nexpect(token: number${where}): void {\n  ${requirement}\n  this.next();\n}`;
    case 'from':
      return FROM;
    case 'follows':
      return `
/** Whether the token is one that the callers have said can follow. */
follows(mask: number): number {
  return ${isPlainShift(job) ? '(1 << this.token)' : 'yyfollowBits[this.token]!'} & mask;
}`;
    case 'leaf':
      return LEAF;
    case 'take':
      return [
        `take(${tables.hasContextualTokens ? 'place: number, depth: number' : ''}): void {`,
        ...(tables.hasContextualTokens ? ['  this.place = place;', '  this.depth = depth;'] : []),
        ...takenFields(helpers).map((field) => `  this.taken.${field} = this.${field};`),
        ...(keepsLast(helpers) && !scanner ? ['  this.keep();'] : []),
        '  this.next();',
        '}',
      ].join('\n');
    case 'astLeaf':
      return AST_LEAF;
    case 'endFrom':
      return END_FROM;
    case 'complain':
      return `
readonly complain = (message: string, token?: ${scanner ? '{ offset: number; text?: string }' : 'TokenPosition'}): void =>
  ${use(scanner ? 'complainInText' : 'complainAtAttribute')}(this, message, token);`;
    case 'ahead':
      return `
ahead(n: number) {
  return ${use(scanner ? 'textAhead' : 'attributeAhead')}(this, yytables, n);
}`;
  }
}

const keepsLast = (helpers: ReadonlySet<Helper>): boolean =>
  helpers.has('ahead') || helpers.has('complain');

/** What must be kept of the last token taken. */
function takenFields(helpers: ReadonlySet<Helper>): string[] {
  if (helpers.has('ahead')) return ['token', 'start', 'end', 'state', 'inserted'];
  return helpers.has('complain') ? ['token', 'start'] : [];
}

/** The type of `yyuser`. */
export function userType({ grammar }: Job): string {
  const isDeclared = sectionCode(grammar.written, 'EXPORT').some(({ mentions }) =>
    mentions.some(({ name }) => name === 'tUser'),
  );
  return isDeclared ? 'tUser' : 'unknown';
}

const AST_LEAF = `
astLeaf<Token extends string>(number: number = this.token): AstLeaf<Token> {
  const { start: offset, end, inserted } = this;
  const token = yynames[number] as Token;
  const text = this.tokenText();
  return inserted ? { token, text, offset, end, inserted } : { token, text, offset, end };
}`;

const END_FROM = `
/** Where a phrase ends. One without a token is empty, at the next. */
endFrom(start: number): number {
  return this.lastEnd > start ? this.lastEnd : start;
}`;

const ENTER = `
enter(depth: number): void {
  if (depth > this.depthLimit) this.recovery.deepen(depth);
}`;

const FROM = `
/** Notes where a call is made, and gives the depth of the rule that it calls. */
from(place: number, depth: number): number {
  this.sites[depth] = place;
  return depth + 1;
}`;

const LEAF = `
leaf(token: number = this.token): void {
  this.tree.leaf(yynames[token]!, this.tokenText(), this.inserted);
}`;

const TEXT_TOKENS = `
tokenText(): string {
  return this.inserted ? this.madeUpText(yytables.samples) : this.text.slice(this.start, this.end);
}`;

const USERS_TOKENS = `
tokenText(): string {
  return (!this.inserted && this.textAt(0)) || yytables.samples[this.token]!;
}

// A copy, because a scanner may fill the same object for every token.
tokenAttribute(): tScanAttribute {
  return { ...(this.inserted ? this.scanner.errorAttribute(yycodes[this.token]!) : this.attributeAt(0)) };
}`;
