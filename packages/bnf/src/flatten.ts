import {
  inSourceOrder,
  joinSpans,
  sourcesOf,
  type CodeLanguage,
  type Diagnostic,
  type Grammar,
  type Rule,
} from '@ellkit/core/internal';
import { anyTokenLister } from './any-token.js';
import { Expander } from './expander.js';
import { checkLostDesignators } from './lost-designators.js';
import { lostVariablesCheck } from './lost-variables.js';
import { NameSupply } from './names.js';
import { plainRule } from './plain-rule.js';

export interface FlattenOptions {
  /** Make repetitions right-recursive, so that an LL(1) grammar stays LL(1). */
  readonly right?: boolean;
  /** The language of the target code. Without it, the code itself suggests one. */
  readonly language?: CodeLanguage;
  /** Leave a `%test` that opens an alternative in its place, as ell needs it. */
  readonly keepGuards?: boolean;
}

export interface Flattened {
  /**
   * Each rule has one alternative: symbols, then any `%test` and `%check`, then at most one action.
   * `%eof` counts as a symbol, and `~` has become a rule for each of its terminals.
   * Spans point at the original text; those of a new rule, at the construct that it stands for.
   */
  readonly grammar: Grammar;
  /** Warnings of actions that are parted from their designators or variables. */
  readonly diagnostics: Diagnostic[];
}

/** Turns EBNF into plain BNF with the same language and the same order of actions. */
export function flatten(grammar: Grammar, options: FlattenOptions = {}): Flattened {
  const settings = {
    names: new NameSupply(grammar),
    right: options.right ?? false,
    keepsGuards: options.keepGuards ?? false,
    terminalsOf: anyTokenLister(grammar),
  };
  const checkLostVariables = lostVariablesCheck(grammar, options.language, options.right ?? false);
  const rules: Rule[] = [];
  const warnings: Diagnostic[][] = [];
  const waiting: Rule[][] = [];
  grammar.rules.forEach((rule, ruleIndex) => {
    const { name, type, alias, local, comments, heading, body } = rule;
    const expander = new Expander(name.name, settings);
    body.alternatives.forEach((alternative, index) => {
      const own = plainRule(name, expander.expand(alternative));
      const helpers = expander.takeRules();
      warnings.push(
        checkLostDesignators(name, alternative, [own, ...helpers]),
        checkLostVariables(own, helpers),
      );
      waiting.push(helpers);
      rules.push({
        name,
        body: own.body,
        span: own.span,
        // These hold for all rules of a nonterminal, and a declaration must not be repeated.
        ...(index === 0 && { type, alias, local, heading }),
        ...(index === body.alternatives.length - 1 && {
          comments,
          span: joinSpans(own.span, rule.span),
        }),
      });
    });
    // New rules wait, so that neighbouring rules for one name stay together.
    if (grammar.rules[ruleIndex + 1]?.name.name === name.name) return;
    for (const helper of waiting.splice(0).flat()) rules.push(helper);
  });
  return {
    grammar: { ...grammar, rules },
    diagnostics: inSourceOrder(warnings.flat(), sourcesOf(grammar)),
  };
}
