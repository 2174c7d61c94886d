// What the worker does. The grammar's actions are only ever text here: nothing runs them.
import { generate as generateBnf } from '@ellkit/bnf';
import type { Diagnostic, Generated, OutputFile, Source } from '@ellkit/core/internal';
import * as ell from '@ellkit/ell';
import type { Recovery, Target } from '../state.js';
import { completionsAfter, describeParse } from './input.js';
import type { Completions, Parsed, Problem } from './results.js';

const MOST_STEPS = 2_000_000;
/** In characters. Laying out more would stall the page, which the worker cannot prevent. */
const LARGEST_PAGE = 1_500_000;

const sourceOf = (text: string): Source => ({ name: 'grammar.ell', text });

let latest: { readonly grammar: string; readonly loaded: ell.Loaded } | undefined;

function load(grammar: string): ell.Loaded {
  if (latest?.grammar !== grammar) latest = { grammar, loaded: ell.load(sourceOf(grammar)) };
  return latest.loaded;
}

/** A `draft` may have conflicts and left recursion. */
function usable(grammar: string, kind: 'language' | 'draft'): ell.Language {
  const language = load(grammar)[kind];
  if (!language) throw new Error('The grammar has errors.');
  return language;
}

/** Search needs a generated scanner, as in a generated parser. */
function recoveryFor({ scanner }: ell.Language, wanted: Recovery): Recovery {
  return scanner ? wanted : 'classic';
}

/** Rules that derive nothing can double a tree at each level, and a full heap ends the whole tab. */
function boundedParser(language: ell.Language, recovery: Recovery): ell.Interpreter {
  const { parse, expected } = ell.interpreter(language, { recovery });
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

function filesOf({ files, diagnostics }: Generated): OutputFile[] {
  if (files.length > 0) return files;
  const reasons = diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(
      ({ line, column, message, hint }) =>
        `${line}:${column}: ${message}${hint ? `\nHint: ${hint}` : ''}`,
    );
  throw new Error(reasons[0]);
}

export function check(grammar: string): { problems: Problem[]; summary: string } {
  const { diagnostics, language } = load(grammar);
  const rules = language?.analysis.grammar.nonterminals.length ?? 0;
  return {
    problems: diagnostics.map(problemOf),
    summary: `${rules} rule${rules === 1 ? '' : 's'}, no conflicts`,
  };
}

export function parse(grammar: string, input: string, wanted: Recovery): Parsed {
  const language = usable(grammar, 'language');
  const recovery = recoveryFor(language, wanted);
  return describeParse(language, input, boundedParser(language, recovery).parse(input));
}

export function complete(grammar: string, before: string): Completions {
  const language = usable(grammar, 'language');
  return completionsAfter(language, boundedParser(language, 'search'), before);
}

export function sample(grammar: string, seed: number): string | undefined {
  const [sentence] = ell.sample(usable(grammar, 'language'), { count: 1, seed });
  return sentence;
}

export function diagrams(grammar: string, width: number): string {
  const page = ell.diagramPage(usable(grammar, 'draft'), { width });
  if (page.length <= LARGEST_PAGE) return page;
  throw new Error('The diagrams are too large to show here. ell diagram writes them to a file.');
}

export function sets(grammar: string): [string, ell.RuleSets][] {
  return Object.entries(ell.sets(usable(grammar, 'draft')));
}

export function bnf(grammar: string): string {
  return filesOf(generateBnf(sourceOf(grammar)))[0]!.text;
}

export function code(grammar: string, target: Target, wanted: Recovery): OutputFile[] {
  const language = usable(grammar, 'language');
  const isScript = target === 'typescript' || target === 'javascript';
  const recovery = isScript ? recoveryFor(language, wanted) : 'classic';
  return filesOf(ell.generate(sourceOf(grammar), { target, recovery }));
}
