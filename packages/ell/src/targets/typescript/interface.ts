import {
  scriptString,
  sectionCode,
  type CodeWriter,
  type SectionKind,
} from '@ellkit/core/internal';
import type { Procedure } from '../../code/tree.js';
import { allSteps } from '../../graph/steps.js';
import type { Job } from '../target.js';
import type { RulePrinter } from './rules.js';

const quotedName = ({ routine }: Procedure): string => scriptString(routine.rule.name);

/** The types of `parse`. With several start symbols they depend on the one chosen. */
export function writeInterfaceTypes(writer: CodeWriter, job: Job, rules: RulePrinter): void {
  const { starts } = job.program;
  const typeOf = ({ routine }: Procedure): string => rules.typeOf(routine.rule).text;
  const isGeneric = starts.length > 1;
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
  maxDepth?: number;
}

export interface ParseResult${parameter} {
  value: ${value};
  errors: ParseError[];${job.options.tree ? '\n  tree: TreeNode;' : ''}
}`);
  if (job.options.tree) writeTreeTypes(writer, job);
}

function writeTreeTypes(writer: CodeWriter, { program }: Job): void {
  const childrenOf = new Map<string, Set<string>>();
  for (const procedure of program.procedures) {
    const children = childrenOf.get(quotedName(procedure)) ?? new Set(['TreeLeaf']);
    childrenOf.set(quotedName(procedure), children);
    for (const step of allSteps(procedure.routine.steps)) {
      if (step.kind === 'call') children.add(`TreeNodes[${scriptString(step.routine.rule.name)}]`);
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

export function writeEntryPoints(writer: CodeWriter, job: Job, rules: RulePrinter): void {
  const hasBegin = sectionCode(job.grammar.written, 'BEGIN').length > 0;
  const section = (kind: SectionKind): void => {
    for (const code of sectionCode(job.grammar.written, kind))
      writer.block('{', () => writer.code(code));
  };
  if (hasBegin) {
    writer.blank();
    writer.line('let yybegun = false;');
    writer.blank();
    writer.block('function yybegin(): void {', () => {
      writer.line('yybegun = true;');
      section('BEGIN');
    });
  }
  writeParse(writer, job, rules, hasBegin);
  if (job.recovery === 'search') writeExpected(writer, job);
  writer.blank();
  writer.line('/** Runs CLOSE. The next parse runs BEGIN again. */');
  writer.block('export function close(): void {', () => {
    if (hasBegin) writer.line('yybegun = false;');
    section('CLOSE');
  });
}

function writeParse(writer: CodeWriter, job: Job, rules: RulePrinter, hasBegin: boolean): void {
  const { starts } = job.program;
  const [input, type] = job.scanner
    ? ['text', 'string']
    : ['scanner', 'TokenSource<tScanAttribute>'];
  const [parameter, argument] =
    starts.length > 1
      ? [`<Start extends StartName = ${quotedName(starts[0]!)}>`, '<Start>']
      : ['', ''];
  const signature = `(${input}: ${type}, options: ParseOptions${argument} = {}): ParseResult${argument}`;
  writer.blank();
  writer.line('/** Faulty input is repaired, so there is always a value. */');
  writer.block(`export function parse${parameter}${signature} {`, () => {
    if (job.scanner)
      writer.line(
        "if (typeof text !== 'string') throw new TypeError('the input must be a string');",
      );
    if (hasBegin) writer.line('if (!yybegun) yybegin();');
    writer.lines(`
const parser = new yyParser(${input}, options);
let value: unknown = options.inherited;
parser.next();`);
    byStart(writer, starts, ({ routine, own, hasFollowMask }) => {
      const { text, isRecord } = rules.typeOf(routine.rule);
      if (isRecord) writer.line('value = { ...(value as object) };');
      const method = `parser.${rules.nameOf(routine)}`;
      const call = `${method}(1${hasFollowMask ? `, ${job.program.followBits[0]}` : ''}`;
      writer.line(own ? `value = ${call}, value as ${text});` : `${call});`);
      writer.line('break;');
    });
    const tree = job.options.tree ? ', tree: parser.tree.root()' : '';
    writer.line(
      `return { value, errors: parser.recovery.finish()${tree} } as ParseResult${argument};`,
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
      writer.line('throw new RangeError(`${options.start} is not a start symbol`);'),
    );
  });
}
