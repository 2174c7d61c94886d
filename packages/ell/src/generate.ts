import {
  error,
  generatedNotice,
  hasErrors,
  type CodeLanguage,
  type Generated,
  type Grammar,
  type Source,
} from '@ellkit/core/internal';
import { canSearch, checkModuleNames, optionConflict } from './checks/options.js';
import { lower } from './code/lower.js';
import { load, type Loaded } from './language.js';
import type { GenerateOptions, Part, Target } from './options.js';
import { planParser } from './plan/plan.js';
import { c } from './targets/c/index.js';
import { modula2 } from './targets/modula2/index.js';
import type { TargetLanguage } from './targets/target.js';
import { typescript } from './targets/typescript/index.js';

const TARGETS: Readonly<Record<Target, TargetLanguage>> = {
  typescript,
  javascript: typescript,
  c,
  modula2,
};

/** Turns a grammar into the files of a parser. */
export function generate(source: Source | Grammar, options: GenerateOptions = {}): Generated {
  return generateFrom(loadFor(source, options), options);
}

export function loadFor(
  source: Source | Grammar,
  { target, implicitTerminals, readFile }: GenerateOptions,
): Loaded {
  const actions: CodeLanguage = target === 'c' || target === 'modula2' ? target : 'typescript';
  return load(source, { actions, implicitTerminals, readFile });
}

export function generateFrom(
  { language, diagnostics }: Loaded,
  options: GenerateOptions,
): Generated {
  if (!language) return { files: [], diagnostics };
  const { grammar } = language.analysis;
  const { written } = grammar;
  const target = TARGETS[options.target ?? 'typescript'];
  const faults = checkModuleNames(written, target.reservedWords);
  const reason = optionConflict(options, written);
  if (reason)
    faults.push(
      error({ source: written.source, start: 0, end: 0 }, reason, { code: 'unsupported-option' }),
    );
  if (faults.length > 0) return { files: [], diagnostics: [...faults, ...diagnostics] };

  const recovery = options.recovery ?? (canSearch(written, options) ? 'search' : 'classic');
  const plan = planParser(language, recovery);
  const program = lower(plan, written);
  const all: Part[] = [
    'header',
    'body',
    'errors',
    ...(options.driver ? (['driver'] as const) : []),
  ];
  const output = target.write({
    grammar,
    scanner: language.scanner,
    program,
    table: plan.table,
    recovery,
    parserName: written.parser?.name ?? 'Parser',
    scannerName: written.scanner?.name ?? 'Scanner',
    notice: generatedNotice('ell', written.source.name),
    parts: new Set(options.parts ?? all),
    options,
  });
  return {
    files: hasErrors(output.diagnostics) ? [] : output.files,
    diagnostics: [...diagnostics, ...output.diagnostics],
  };
}
