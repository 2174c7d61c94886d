import {
  designators,
  displayReference,
  error,
  labelsIn,
  note,
  warning,
  type Diagnostic,
  type Grammar,
  type Reference,
  type ResolvedGrammar,
} from '@ellkit/core/internal';
import { alternativeOf, symbolsOf } from '../plain-rule.js';
import { operatorTest, symbolKey } from '../precedence.js';
import { fitsBraces, fitsPrologue, numberedReferences } from './c-code.js';

/** Finds what Bison would refuse, so that the message points at the user's own text. */
export function checkForBison(original: ResolvedGrammar, flat: Grammar): Diagnostic[] {
  return [
    ...checkOperators(original),
    ...checkCode(flat),
    ...checkNumbers(flat),
    ...checkAttributes(flat),
  ];
}

function checkOperators(grammar: ResolvedGrammar): Diagnostic[] {
  const { precedence, rules } = grammar.written;
  const ruleNames = new Set(grammar.nonterminals.map(({ name }) => name));
  const firstPlaces = new Map<number | string, Reference>();
  const faults = precedence
    .flatMap((level) => level.operators)
    .flatMap((operator) => {
      const display = displayReference(operator);
      if (ruleNames.has(display)) {
        return error(operator.span, `${display} has a rule, so it cannot be an operator`, {
          code: 'operator-has-rule',
        });
      }
      const first = firstPlaces.get(symbolKey(grammar, operator));
      firstPlaces.set(symbolKey(grammar, operator), first ?? operator);
      if (!first) return [];
      const notes = [note(first.span, 'the first one')];
      return error(operator.span, `${display} is given a precedence twice`, {
        code: 'duplicate-precedence',
        notes,
      });
    });
  const isOperator: (symbol: Reference) => boolean = operatorTest(grammar);
  const unranked = rules
    .flatMap((rule) => rule.body.alternatives)
    .flatMap((alternative) => alternative.precedence ?? [])
    .filter((symbol) => !isOperator(symbol))
    .map((symbol) =>
      warning(symbol.span, `${displayReference(symbol)} has no precedence, so PREC is left out`, {
        code: 'missing-precedence',
        hint: 'list it after OPER',
      }),
    );
  return [...faults, ...unranked];
}

function checkCode({ sections, rules }: Grammar): Diagnostic[] {
  const unfitSections = sections.flatMap(({ kind, code }) =>
    code && !(kind === 'BEGIN' ? fitsBraces : fitsPrologue)(code.text) ? code : [],
  );
  const unfitActions = rules
    .flatMap((rule) => alternativeOf(rule).items)
    .flatMap((item) => (item.kind === 'action' && !fitsBraces(item.code.text) ? item.code : []));
  return [...unfitSections, ...unfitActions].map(({ span }) =>
    error(span, 'Bison cannot find the end of this code', {
      code: 'unbalanced-code',
      hint: 'braces must pair up in an action, strings and comments must end, and %} ends a prologue',
    }),
  );
}

function checkNumbers({ rules }: Grammar): Diagnostic[] {
  return rules.flatMap((rule) => {
    const alternative = alternativeOf(rule);
    const action = alternative.items.at(-1);
    if (action?.kind !== 'action') return [];
    const symbols = symbolsOf(alternative).map(displayReference);
    const stray = numberedReferences(action.code.text).find(
      ({ number }) => number > symbols.length,
    );
    if (!stray) return [];
    const converted = [rule.name.name, ':', ...symbols, '.'].join(' ');
    return error(action.span, `${stray.written} lies past the end of this action's rule`, {
      code: 'designator-out-of-range',
      hint: `in plain BNF, that rule is  ${converted}`,
    });
  });
}

/** One warning does: the cure is the same for all actions. */
function checkAttributes({ rules }: Grammar): Diagnostic[] {
  for (const rule of rules) {
    const alternative = alternativeOf(rule);
    const action = alternative.items.at(-1);
    if (action?.kind !== 'action') continue;
    const known = new Set([
      `${rule.name.name}0`,
      ...designators(alternative).values(),
      ...labelsIn(alternative).map(({ name }) => name),
    ]);
    const used = action.code.mentions.find(({ name }) => known.has(name));
    if (!used) continue;
    const hint = 'attributes are not converted: here and in other actions, write $$ and $1';
    return [
      warning(action.span, `Bison does not know the designator ${used.name}`, {
        code: 'unknown-designator',
        hint,
      }),
    ];
  }
  return [];
}
