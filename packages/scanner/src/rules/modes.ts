import {
  error,
  nearestName,
  warning,
  type Diagnostic,
  type ModeCommand,
  type ResolvedGrammar,
} from '@ellkit/core/internal';
import { SCANNER_LIMITS } from '../limits.js';
import { isOptional } from '../patterns/regular.js';
import type { Command, Rule } from './rule.js';

export function commandsFor(
  written: readonly ModeCommand[],
  numbers: ReadonlyMap<string, number>,
  diagnostics: Diagnostic[],
): Command[] {
  return written.map((command) => {
    if (command.kind === 'pop') return { kind: 'pop' };
    const { name, span } = command.mode;
    if (!numbers.has(name)) {
      const nearest = nearestName(name, [...numbers.keys()]);
      const hint = nearest ? `did you mean ${nearest}?` : `open it with  %mode ${name}`;
      diagnostics.push(
        error(span, `there is no mode named ${name}`, { code: 'unknown-mode', hint }),
      );
    }
    return { kind: command.kind, mode: numbers.get(name) ?? 0 };
  });
}

export function checkModeCount({ modes, written }: ResolvedGrammar): Diagnostic[] {
  const names = written.declarations.flatMap((each) => (each.kind === 'mode' ? each.names : []));
  const excess = names.find(({ name }) => name === modes[SCANNER_LIMITS.modes]);
  const message = `more than ${SCANNER_LIMITS.modes} modes, the limit`;
  return excess ? [error(excess.span, message, { code: 'too-many-modes' })] : [];
}

/** Warns of each mode that no chain of commands leads to from `default`. */
export function checkEntered(
  { modes, written }: ResolvedGrammar,
  rulesByMode: readonly (readonly Rule[])[],
): Diagnostic[] {
  const entered = new Set([0]);
  for (const mode of entered) {
    for (const command of rulesByMode[mode]!.flatMap(({ action }) => action.commands)) {
      if (command.kind !== 'pop') entered.add(command.mode);
    }
  }
  const names = written.declarations.flatMap((each) => (each.kind === 'mode' ? each.names : []));
  return modes.flatMap((mode, number) => {
    if (entered.has(number)) return [];
    const { span } = names.find(({ name }) => name === mode)!;
    const hint = `write  %push ${mode}  or  %goto ${mode}  after the terminal that starts it`;
    return [warning(span, `nothing enters the mode ${mode}`, { code: 'unused-mode', hint })];
  });
}

/** The rule that changes the mode without taking any text, where nothing else matches. */
export function emptyRuleIn(rules: readonly Rule[]): Rule | undefined {
  return rules.find(({ action, body }) => action.commands.length > 0 && isOptional(body));
}

/** Refuses empty matches that could follow each other for ever. Those that only pop come to an end. */
export function checkEmptyRules(rulesByMode: readonly (readonly Rule[])[]): Diagnostic[] {
  const emptyRules = rulesByMode.map(emptyRuleIn);
  const isEndless = (first: Rule, mode: number): boolean => {
    const stack = [mode];
    let rule: Rule | undefined = first;
    for (let count = 0; rule; count++, rule = emptyRules[stack.at(-1)!]) {
      if (count > emptyRules.length) return true;
      const { commands } = rule.action;
      for (const command of commands) {
        if (command.kind !== 'push') stack.pop();
        if (command.kind !== 'pop') stack.push(command.mode);
        // It has gone below where it started, and must not climb back.
        else if (stack.length === 0) return commands.some(({ kind }) => kind !== 'pop');
      }
    }
    return false;
  };
  const endless = emptyRules.find((rule, mode) => rule && isEndless(rule, mode));
  if (!endless) return [];
  const message = `${endless.display} matches the empty string, and could change modes for ever`;
  const hint = 'make it take at least one character';
  return [error(endless.span, message, { code: 'unusable-pattern', hint })];
}
