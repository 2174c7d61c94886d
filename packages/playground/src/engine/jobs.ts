// What the worker does. The grammar's actions are only ever text here: nothing runs them.
import { generate as generateBnf } from '@ellkit/bnf';
import {
  hasFlag,
  linkGrammar,
  printGrammar,
  type Diagnostic,
  type Generated,
  type OutputFile,
} from '@ellkit/core/internal';
import * as ell from '@ellkit/ell';
import {
  decisionReports,
  LookaheadProfile,
  observedInterpreter,
  printDecisions,
} from '@ellkit/ell/internal';
import type { Recovery, Target } from '../state.js';
import { completionsAfter, describeParse } from './input.js';
import { read, type Reading, type Written } from './reading.js';
import type { Checked, Completions, Parsed, Problem } from './results.js';

const MOST_STEPS = 2_000_000;
/** In characters. Laying out more would stall the page, which the worker cannot prevent. */
const LARGEST_PAGE = 1_500_000;

/** What is known of one grammar. Typing in the input must not work it out again. */
interface Known extends Reading, ell.Loaded {
  readonly written: Written;
  readonly scripts: Partial<Record<Recovery, string>>;
}

let latest: Known | undefined;

function load(written: Written): Known {
  if (latest?.written.grammar !== written.grammar || latest.written.notation !== written.notation) {
    const reading = read(written);
    latest = { written, ...reading, ...ell.load(reading.input), scripts: {} };
  }
  return latest;
}

/** A `draft` may have conflicts and left recursion. */
function usable(grammar: Written, kind: 'language' | 'draft'): ell.Language {
  const language = load(grammar)[kind];
  if (!language) throw new Error('The grammar has errors.');
  return language;
}

/** Search needs a generated scanner, as in a generated parser. */
function recoveryFor({ scanner }: ell.Language, wanted: Recovery): Recovery {
  return scanner ? wanted : 'classic';
}

/** Rules that derive nothing can double a tree at each level, and a full heap ends the whole tab. */
function boundedParser(
  language: ell.Language,
  recovery: Recovery,
  profile?: LookaheadProfile,
): ell.Interpreter {
  const { parse, expected } = observedInterpreter(language, recovery, profile?.observe);
  let steps = 0;
  const trace = (): void => {
    if (++steps > MOST_STEPS) throw new Error('The tree is too large to show.');
  };
  return { expected, parse: (text) => parse(text, { trace }) };
}

function problemOf(diagnostic: Diagnostic): Problem {
  const { notes, example, hint } = diagnostic;
  const details = [
    ...notes.map(({ line, column, message }) => `${line}:${column}: ${message}`),
    ...(example ? [`For example: ${example}`] : []),
    ...(hint ? [`Hint: ${hint}`] : []),
  ];
  return { ...diagnostic, details };
}

function filesOf({ files, diagnostics }: Generated, preface = ''): OutputFile[] {
  if (files.length > 0) return files;
  const reasons = diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(
      ({ line, column, message, hint }) =>
        `${line}:${column}: ${message}${hint ? `\nHint: ${hint}` : ''}`,
    );
  throw new Error(preface + reasons[0]);
}

export function check(grammar: Written): Checked {
  const { diagnostics, language, notation } = load(grammar);
  const rules = language?.analysis.grammar.nonterminals.length ?? 0;
  const looksAhead = language && hasFlag(language.analysis.grammar.written, 'lookahead');
  return {
    problems: diagnostics.map(problemOf),
    summary: `${rules} rule${rules === 1 ? '' : 's'}${looksAhead ? '' : ', no conflicts'}`,
    notation,
    hasCode: language !== undefined && hasActions(language),
  };
}

function hasActions({ analysis: { grammar, nodesOf } }: ell.Language): boolean {
  return grammar.nonterminals.some((rule) => nodesOf(rule).some(({ kind }) => kind === 'action'));
}

export function parse(grammar: Written, input: string, wanted: Recovery): Parsed {
  const language = usable(grammar, 'language');
  const profile = new LookaheadProfile();
  const result = boundedParser(language, recoveryFor(language, wanted), profile).parse(input);
  return describeParse(language, input, result, profile);
}

export function decisions(grammar: Written): string {
  return printDecisions(decisionReports(usable(grammar, 'language'))).replace(/^\w+\.\w+:/gm, '');
}

/** The grammar in ell's notation. */
export function convert(written: Written): string {
  const { grammar } = linkGrammar(load(written).input);
  if (!grammar) throw new Error('The grammar has errors.');
  return printGrammar(grammar);
}

/** The parser as a CommonJS module, for the sandbox. */
export function script(grammar: Written, recovery: Recovery): string {
  if (!usable(grammar, 'language').scanner) {
    throw new Error('The actions can run only if the grammar describes its scanner.');
  }
  const { input, scripts } = load(grammar);
  if (scripts[recovery] === undefined) {
    const generated = ell.generate(input, { target: 'javascript', extension: 'cjs', recovery });
    const preface = 'Only actions in TypeScript or JavaScript can run here.\n';
    scripts[recovery] = filesOf(generated, preface)[0]!.text;
  }
  return scripts[recovery];
}

export function complete(grammar: Written, before: string): Completions {
  const language = usable(grammar, 'language');
  return completionsAfter(language, boundedParser(language, 'search'), before);
}

export function sample(grammar: Written, seed: number): string | undefined {
  const [sentence] = ell.sample(usable(grammar, 'language'), { count: 1, seed });
  return sentence;
}

export function diagrams(grammar: Written, width: number): string {
  const page = ell.diagramPage(usable(grammar, 'draft'), { width });
  if (page.length <= LARGEST_PAGE) return page;
  throw new Error('The diagrams are too large to show here. ell diagram writes them to a file.');
}

export function sets(grammar: Written): [string, ell.RuleSets][] {
  return Object.entries(ell.sets(usable(grammar, 'draft')));
}

export function bnf(grammar: Written): string {
  return filesOf(generateBnf(load(grammar).input))[0]!.text;
}

export function code(grammar: Written, target: Target, wanted: Recovery): OutputFile[] {
  const language = usable(grammar, 'language');
  const isScript = target === 'typescript' || target === 'javascript';
  const recovery = isScript ? recoveryFor(language, wanted) : 'classic';
  return filesOf(ell.generate(load(grammar).input, { target, recovery }));
}
