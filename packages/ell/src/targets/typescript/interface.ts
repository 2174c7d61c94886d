import { hasFlag, scriptString, type CodeWriter, type ScriptModule } from '@ellkit/core/internal';
import { triviaNames } from '@ellkit/scanner/internal';
import type { Procedure } from '../../code/tree.js';
import { allSteps } from '../../graph/steps.js';
import type { Names } from '../names.js';
import type { Job } from '../target.js';
import { RECOVERIES, userType } from './parser-class.js';
import type { RulePrinter } from './rules.js';

const quotedName = ({ routine }: Procedure): string => scriptString(routine.rule.name);

/** The names of the skipped pieces that `parse` returns. Only a tree comes with any. */
export function triviaOf({ scanner, options, grammar }: Job): string[] {
  return scanner && (options.tree || hasFlag(grammar.written, 'ast')) ? triviaNames(scanner) : [];
}

/** The types of `parse`. With several start symbols they depend on the one chosen. */
export function writeInterfaceTypes(writer: CodeWriter, job: Job, rules: RulePrinter): void {
  const { starts } = job.program;
  const typeOf = ({ routine }: Procedure): string => rules.typeOf(routine.rule).text;
  const isGeneric = starts.length > 1;
  const trivia = triviaOf(job);
  const parameter = isGeneric ? '<Start extends StartName = StartName>' : '';
  const value = isGeneric ? 'StartAttributes[Start]' : typeOf(starts[0]!);
  writer.blank();
  writer.line(`export type StartName = ${starts.map(quotedName).join(' | ')};`);
  if (isGeneric) {
    writer.blank();
    writer.block('export interface StartAttributes {', () => {
      for (const start of starts) writer.line(`${quotedName(start)}: ${typeOf(start)};`);
    });
  }
  writer.blank();
  writer.lines(`
export interface ParseOptions${parameter} {
  start?: ${isGeneric ? 'Start' : 'StartName'};
  /** What the start symbol's attribute holds at first. */
  inherited?: ${value};
  /** The default is 100. */
  maxErrors?: number;
  /** The most rules open at once. The default is 3000. */
  maxDepth?: number;${hasUser(job) ? `\n  /** What actions know as \`yyuser\`. */\n  user?: ${userType(job)};` : ''}
}

export interface ParseResult${parameter} {
  value: ${value};
  errors: ParseError[];${job.options.tree ? '\n  tree: TreeNode;' : ''}${trivia.length > 0 ? '\n  trivia: TriviaLeaf[];' : ''}${job.ast ? `\n  ast: AstRules[${isGeneric ? 'Start' : 'StartName'}];` : ''}
}`);
  if (trivia.length > 0) {
    writer.blank();
    writer.lines(`
/** Skipped text that the grammar names. */
export interface TriviaLeaf {
  token: ${trivia.map((name) => scriptString(name)).join(' | ')};
  text: string;
  offset: number;
  end: number;
}`);
  }
  if (job.options.tree) writeTreeTypes(writer, job);
  rules.astTypes?.write(writer);
}

function hasUser(job: Job): boolean {
  return (
    userType(job) !== 'unknown' ||
    job.program.procedures.some(({ facilities }) => facilities.has('yyuser'))
  );
}

function writeTreeTypes(writer: CodeWriter, { program }: Job): void {
  const childrenOf = new Map<string, Set<string>>();
  for (const procedure of program.procedures) {
    const children = childrenOf.get(quotedName(procedure)) ?? new Set(['TreeLeaf']);
    childrenOf.set(quotedName(procedure), children);
    const { steps, left } = procedure.routine;
    for (const use of [left, ...allSteps(steps).map((step) => step.kind === 'call' && step.use)]) {
      if (use) children.add(`TreeNodes[${scriptString(use.nonterminal.name)}]`);
    }
  }
  writer.blank();
  writer.line('/** The node of each rule. It spans its first to its last leaf. */');
  writer.block('export interface TreeNodes {', () => {
    for (const [rule, children] of childrenOf) {
      const members = `rule: ${rule}; offset: number; end: number`;
      writer.line(`${rule}: { ${members}; children: (${[...children].join(' | ')})[] };`);
    }
  });
  writer.blank();
  writer.line('export type TreeNode = TreeNodes[keyof TreeNodes];');
}

export function writeEntryPoints(
  module: ScriptModule,
  job: Job,
  rules: RulePrinter,
  names: Names,
): void {
  writeParse(module, job, rules, names);
  if (job.strategy !== 'classic') writeExpected(module.writer, job);
  if (job.ast) {
    module.writer.blank();
    module.writer.lines(`
/** Visits the nodes of \`ast\` in the order of the text, however deep it is. */
function yywalk(ast: AstRules[keyof AstRules] | AstNode | readonly AstRules[keyof AstRules][] | undefined, visitor: AstVisitor): void {
  ${module.embedding.use('walkAst')}(ast, visitor);
}
export { yywalk as walk };`);
  }
  if (job.scanner) module.writeApplyEdits();
  module.writeRestOfInterface();
}

function writeParse(module: ScriptModule, job: Job, rules: RulePrinter, names: Names): void {
  const { writer, embedding } = module;
  const { starts, followBits } = job.program;
  const [input, type] = module.input;
  const [parameter, argument] =
    starts.length > 1
      ? [`<Start extends StartName = ${quotedName(starts[0]!)}>`, '<Start>']
      : ['', ''];
  const signature = `(${input}: ${type}, options: ParseOptions${argument} = {}): ParseResult${argument}`;
  const run = ({ routine, own, hasFollowMask }: Procedure): void => {
    const { text, isRecord } = rules.typeOf(routine.rule);
    const inherited = isRecord ? '{ ...(options.inherited as object) }' : 'options.inherited';
    const call = `${names.procedure(routine)}(yy, 1${hasFollowMask ? `, ${followBits[0]} /* <EOF> */` : ''}`;
    if (!own) writer.line(`${job.ast ? 'yy.ast = ' : ''}${call});`);
    const value = own ? `${call}, ${inherited} as ${text})` : inherited;
    writer.line(
      `return { value: ${value}, errors: yy.recovery.finish()${job.options.tree ? ', tree: yy.tree.root()' : ''}${job.ast ? ', ast: yy.ast' : ''}${triviaOf(job).length > 0 ? ', trivia: yy.trivia' : ''} } as ParseResult${argument};`,
    );
  };
  writer.blank();
  writer.line('/** Faulty input is repaired, so there is always a value. */');
  writer.block(`export function parse${parameter}${signature} {`, () => {
    module.writeParsePrologue();
    const driver = `${embedding.use(RECOVERIES[job.strategy])}.parse`;
    writer.line(`const create = () => new yyParser(${input}, options);`);
    byStart(writer, starts, (start) =>
      writer.block(
        `return ${driver}(create, ${job.table.entryOf(start.routine)}, (yy) => {`,
        () => run(start),
        '});',
      ),
    );
  });
}

function writeExpected(writer: CodeWriter, { program, table }: Job): void {
  writer.blank();
  writer.line(
    '/** The tokens that can follow `text`; none if it has an error. It runs no action. */',
  );
  writer.block(
    'export function expected(text: string, options: { start?: StartName } = {}): string[] {',
    () => {
      writer.line('const { recovery } = new yyParser(text, {});');
      byStart(writer, program.starts, ({ routine }) =>
        writer.line(`return recovery.expectedAtEnd(${table.entryOf(routine)});`),
      );
    },
  );
}

function byStart(
  writer: CodeWriter,
  starts: readonly Procedure[],
  write: (start: Procedure) => void,
): void {
  writer.block(`switch (options.start ?? ${quotedName(starts[0]!)}) {`, () => {
    for (const start of starts) {
      writer.line(`case ${quotedName(start)}:`);
      writer.indent(() => write(start));
    }
    writer.line('default:');
    writer.indent(() =>
      writer.line('throw new globalThis.RangeError(`${options.start} is not a start symbol`);'),
    );
  });
}
