import {
  warning,
  type Action,
  type Choice,
  type Diagnostic,
  type Grammar,
  type Item,
  type Section,
} from '@ellkit/core';
import type { Flattened } from '../flatten.js';
import { fitsPrologue } from './c-code.js';

/**
 * Keeps only the target code that Bison is to get. This comes before flattening, because the empty
 * rule for an action that is left out would only cause conflicts.
 */
export function selectCode(grammar: Grammar, withActions: boolean): Flattened {
  const diagnostics: Diagnostic[] = [];
  const leaveOut = ({ span }: Pick<Action, 'span'>, what: string, hint: string): false => {
    diagnostics.push(warning(span, `${what} is left out: Bison cannot take it`, { hint }));
    return false;
  };
  const localHint = 'declare its variables in GLOBAL, or in the actions';

  const keepsSection = ({ kind, code }: Section): boolean => {
    if (!code || code.text.trim() === '') return false;
    if (kind === 'GLOBAL' && !withActions && !fitsPrologue(code.text)) {
      return leaveOut(code, kind, 'the prologue is read as C');
    }
    if (!withActions) return kind === 'GLOBAL';
    if (kind === 'LOCAL') return leaveOut(code, kind, localHint);
    return kind !== 'CLOSE' || leaveOut(code, kind, 'run this code after yyparse');
  };
  const keepsAction = (action: Action): boolean =>
    action.role
      ? leaveOut(action, `%${action.role}`, 'the parser will accept what this would refuse')
      : withActions;

  const sections = grammar.sections.filter(keepsSection);
  const rules = grammar.rules.map((rule) => {
    if (withActions && rule.local?.text.trim()) leaveOut(rule.local, 'LOCAL', localHint);
    return { ...rule, local: undefined, body: filterActions(rule.body, keepsAction) };
  });
  return { grammar: { ...grammar, sections, rules }, diagnostics };
}

function filterActions(root: Choice, keeps: (action: Action) => boolean): Choice {
  const choice = (part: Choice): Choice => ({
    ...part,
    alternatives: part.alternatives.map((alternative) => ({
      ...alternative,
      items: alternative.items.flatMap((item) => filtered(item) ?? []),
    })),
  });
  const filtered = (item: Item): Item | undefined => {
    switch (item.kind) {
      case 'name':
      case 'literal':
        return item;
      case 'action':
        return keeps(item) ? item : undefined;
      case 'choice':
        return choice(item);
      case 'option':
        return { ...item, body: choice(item.body) };
      case 'repetition': {
        const body = filtered(item.body);
        return body && { ...item, body };
      }
      case 'list': {
        const [body, separator] = [filtered(item.body), filtered(item.separator)];
        if (body && separator) return { ...item, body, separator };
        const rest = body ?? separator;
        return rest && { kind: 'repetition', body: rest, minimum: body ? 1 : 0, span: item.span };
      }
    }
  };
  return choice(root);
}
