import {
  error,
  generatedNotice,
  hasErrors,
  type Generated,
  type GrammarInput,
} from '@ellkit/core/internal';
import { AstShapes } from './ast/shapes.js';
import { checkCapabilities } from './checks/capabilities.js';
import { checkLabelVariables } from './checks/labels.js';
import { defaultRecovery, checkModuleNames, optionConflict } from './checks/options.js';
import { lower } from './code/lower.js';
import { load, type Loaded } from './load.js';
import type { GenerateOptions, Part } from './options.js';
import { planParser } from './plan/plan.js';
import { strategyFor } from './plan/strategy.js';
import { targetOf } from './targets/index.js';

/** Turns a grammar into the files of a parser. */
export function generate(source: GrammarInput, options: GenerateOptions = {}): Generated {
  return generateFrom(loadFor(source, options), options);
}

export function loadFor(source: GrammarInput, options: GenerateOptions): Loaded {
  const { implicitTerminals, readFile } = options;
  return load(source, { actions: targetOf(options).actions, implicitTerminals, readFile });
}

export function generateFrom(
  { language, diagnostics }: Loaded,
  options: GenerateOptions,
): Generated {
  if (!language) return { files: [], diagnostics };
  const { grammar } = language.analysis;
  const { written } = grammar;
  const target = targetOf(options);
  const faults = [
    ...checkModuleNames(written, target.reservedWords),
    ...checkCapabilities(language, options),
    ...checkLabelVariables(language, options),
  ];
  const reason = optionConflict(options, written);
  if (reason)
    faults.push(
      error({ source: written.source, start: 0, end: 0 }, reason, { code: 'unsupported-option' }),
    );
  if (faults.length > 0) return { files: [], diagnostics: [...faults, ...diagnostics] };

  const recovery = options.recovery ?? defaultRecovery(written, options);
  const plan = planParser(language, strategyFor(language.analysis, recovery));
  const { analysis } = language;
  const ast = target.can('ast', options) ? AstShapes.of(analysis) : undefined;
  const program = lower(plan, {
    analysis,
    ast,
    hasTree: options.tree === true,
    keywords: target.keywords,
  });
  const all: Part[] = [
    'header',
    'body',
    'errors',
    ...(options.driver ? (['driver'] as const) : []),
  ];
  const output = target.write({
    grammar,
    scanner: language.scanner,
    analysis,
    ast,
    program,
    table: plan.table,
    tables: plan.tables,
    strategy: plan.strategy,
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
