import { append } from '../automaton/automaton.js';
import { initialsOf, type Keyword, type KeywordTable } from '../automaton/keywords.js';
import type { Case, Statement, Step, Test, Variable } from '../code/statements.js';
import { single, union } from '../patterns/char-set.js';
import { conditionText } from './conditions.js';
import { describeSet } from './describe.js';
import type { Syntax } from './syntax.js';

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** Prints the scanner's code in a language with braces. */
export class Printer {
  /** The labels that jumps have named so far. */
  readonly labels = new Set<string>();
  private readonly syntax: Syntax;
  /** Many states make the same test, and for a Unicode property it is dear to work out. */
  private readonly conditions = new Map<string, string>();

  constructor(syntax: Syntax) {
    this.syntax = syntax;
  }

  /** `loop` is the label of the innermost loop. */
  lines(body: readonly Statement[], loop?: string): string[] {
    return body.flatMap((statement) => this.statement(statement, loop));
  }

  /** The body of a function that looks up a word of some `length` by its `first` character. */
  keywordLookup({ host, keywords }: KeywordTable, first: string): string[] {
    const { syntax } = this;
    const byInitial = new Map<number, Keyword[]>();
    for (const keyword of keywords) {
      for (const initial of initialsOf(keyword)) append(byInitial, initial, keyword);
    }
    const initialsByCode = new Map<string, number[]>();
    for (const [initial, group] of [...byInitial].sort(([a], [b]) => a - b)) {
      const tests = group.map((keyword) => {
        const { text, action } = keyword;
        const fits = `length ${syntax.equals} ${text.length}`;
        const test = text.length > 1 ? `${fits} && ${syntax.spells(keyword)}` : fits;
        return `if (${test}) return ${syntax.valueOf(action)};`;
      });
      append(initialsByCode, tests.join('\n'), initial);
    }
    const cases = [...initialsByCode].flatMap(([code, initials]) => [
      this.caseLabels(initials, 'c'),
      ...indented([...code.split('\n'), 'break;']),
    ]);
    const otherwise = `return ${syntax.valueOf(host)}; ${syntax.remark(host.display)}`;
    return [`switch (${first}) {`, ...indented(cases), '}', otherwise];
  }

  private statement(statement: Statement, loop: string | undefined): string[] {
    const { syntax } = this;
    switch (statement.kind) {
      case 'begin': {
        const { read, blanks } = statement;
        return syntax.begin(
          read,
          blanks && { set: blanks.set, test: this.test(blanks), remark: this.remark(blanks) },
        );
      }
      case 'step':
        return syntax.step(statement);
      case 'run': {
        const { step, test } = statement;
        const end = `} while (${this.test(test)});${this.remark(test)}`;
        const outside = { ...test, negated: true };
        const run = (each: Step): string[] =>
          syntax.run?.(
            each,
            test.set,
            `if (${this.test(outside)}) break;${this.remark(outside)}`,
          ) ?? ['do {', ...indented(syntax.step(each)), end];
        if (step.read?.watch === undefined) return run(step);
        // A second copy of the loop spares ordinary input the watching.
        const free = indented(run({ ...step, read: { ...step.read, watch: undefined } }));
        return [`if (${syntax.nothingFailed}) {`, ...free, '} else {', ...indented(run(step)), '}'];
      }
      case 'if': {
        const head = `if (${this.test(statement.test)})`;
        const remark = this.remark(statement.test);
        const body = this.lines(statement.body, loop);
        return body.length === 1 && /^(break|continue|goto)\b/.test(body[0]!)
          ? [`${head} ${body[0]}${remark}`]
          : [`${head} {${remark}`, ...indented(body), '}'];
      }
      case 'switch': {
        const { subject, cases } = statement;
        const print = ({ values, body }: Case): string[] => [
          this.caseLabels(values, subject),
          ...indented(this.lines(body, loop)),
        ];
        return [`switch (${subject}) {`, ...indented(cases.flatMap(print)), '}'];
      }
      case 'block': {
        const { label } = statement;
        const body = this.lines(statement.body, loop);
        return syntax.hasLabelledJumps
          ? [`${label}: {`, ...indented(body), '}']
          : [...body, `${label}:;`];
      }
      case 'loop': {
        const { label } = statement;
        const body = this.lines(statement.body, label);
        return [`${this.labels.has(label) ? `${label}: ` : ''}for (;;) {`, ...indented(body), '}'];
      }
      case 'break':
      case 'continue': {
        const { kind, label } = statement;
        if (kind === 'continue' && label === loop) return ['continue;'];
        this.labels.add(label);
        return [`${syntax.hasLabelledJumps ? kind : 'goto'} ${label};`];
      }
      case 'assign':
        return [`${statement.variable} = ${statement.value};`];
      case 'goto':
        throw new Error('the flow graph has not been structured');
      default:
        return syntax.simple(statement);
    }
  }

  private test(test: Test): string {
    if (test.kind === 'lineStart') return this.syntax.startsLine();
    if (test.kind === 'admits') return this.syntax.admits(test.terminal);
    if (test.kind === 'ahead') return (test.negated ? '!' : '') + this.syntax.follows(test.phrase);
    const key = JSON.stringify(test);
    if (!this.conditions.has(key)) this.conditions.set(key, conditionText(test, this.syntax));
    return this.conditions.get(key)!;
  }

  private remark(test: Test): string {
    if (test.kind === 'lineStart') return '';
    if (test.kind === 'admits') return ` ${this.syntax.remark(test.terminal.display)}`;
    const text =
      test.kind === 'character'
        ? describeSet(test.set, test.negated)
        : `${test.negated ? 'not ' : ''}before ${test.phrase.map((set) => describeSet(set)).join(' ')}`;
    const isPlain = test.kind === 'character' && !/\b\d\d|yy/.test(this.test(test));
    return isPlain ? '' : ` ${this.syntax.remark(text)}`;
  }

  private caseLabels(values: readonly number[], subject: Variable): string {
    const texts = values.map((value) => (subject === 'c' ? this.syntax.character(value) : value));
    const labels = texts.map((text) => `case ${text}:`).join(' ');
    const isPlain = subject !== 'c' || !/^\d/.test(`${texts[0]}`);
    return isPlain
      ? labels
      : `${labels} ${this.syntax.remark(describeSet(union(values.map(single))))}`;
  }
}
