// Habits from other tools that the notation accepts with another meaning. All are warnings.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../limits.js';
import { sectionCode, type Grammar } from '../model/grammar.js';
import type { CodeLanguage } from '../notation/code/dialects.js';
import { checkBackslashes } from './backslashes.js';
import { bracesTest, describeBraces } from './braces.js';
import { checkGlobalObject } from './global-object.js';
import { checkJumps } from './jumps.js';
import { codeOfRules, likelyLanguage, type RuleCode } from './rule-code.js';
import { designatorCheck } from './unknown-designators.js';
import { unmatchedCheck } from './unmatched-symbols.js';

/** The traps that matter even where no action runs: braces for repetition, and escapes in literals. */
export function checkNotationHabits(grammar: Grammar): Diagnostic[] {
  const readsAsSymbols = bracesTest(grammar);
  const braces = codeOfRules(grammar).flatMap((rule) =>
    rule.actions.filter((action) => readsAsSymbols(action, rule)),
  );
  return [
    ...braces.slice(0, LIMITS.syntaxErrors).map(describeBraces),
    ...checkBackslashes(grammar),
  ];
}

/** Code that would go wrong in the parser. Without a `language`, the code itself suggests one. */
export function checkActionCode(grammar: Grammar, given?: CodeLanguage): Diagnostic[] {
  const rules = codeOfRules(grammar);
  const locals = [
    ...sectionCode(grammar, 'LOCAL'),
    ...grammar.rules.flatMap(({ local }) => local ?? []),
  ];
  const hidden = checkGlobalObject(grammar);
  if (rules.length === 0 && locals.length === 0) return hidden;
  const language = given ?? likelyLanguage(grammar);
  const readsAsSymbols = bracesTest(grammar);
  const checks = [
    jumpCheck(grammar, language),
    designatorCheck(grammar, language),
    unmatchedCheck(grammar, language),
  ];
  // In the other languages, LOCAL holds declarations and macros, whose jumps are not its own.
  const advice = (): string => 'LOCAL must run to its end; set the value in an action';
  const found = [
    hidden,
    language === 'typescript' ? locals.flatMap((code) => checkJumps(code, language, advice)) : [],
  ];
  for (const rule of rules) {
    const actions = rule.actions.filter((action) => !readsAsSymbols(action, rule));
    const faults = checks.flatMap((check) => check({ ...rule, actions }));
    if (faults.length > 0 && found.push(faults) === LIMITS.syntaxErrors) break;
  }
  return found.flat().slice(0, LIMITS.syntaxErrors);
}

function jumpCheck(grammar: Grammar, language: CodeLanguage): (rule: RuleCode) => Diagnostic[] {
  const typed = new Set(grammar.rules.flatMap(({ name, type }) => (type ? name.name : [])));
  return ({ name, actions }) => {
    const [whole, member] =
      language === 'c' ? [`*${name}0`, `${name}0->value`] : [`${name}0`, `${name}0.value`];
    const target = `${typed.has(name) ? whole : member} ${language === 'modula2' ? ':=' : '='}`;
    const advice = (value: string): string =>
      `to give ${name} its value, write  ${target} ${value};`;
    return actions.flatMap(({ code, role }) => (role ? [] : checkJumps(code, language, advice)));
  };
}
