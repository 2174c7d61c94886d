import {
  warning,
  type Action,
  type Diagnostic,
  type Grammar,
  type Section,
} from '@ellkit/core/internal';
import type { Flattened } from '../flatten.js';
import { fitsPrologue } from './c-code.js';
import { filterActions } from './filter-actions.js';

/**
 * Keeps only the target code that Bison is to get. This comes before flattening, because the empty
 * rule for an action that is left out would only cause conflicts.
 */
export function selectCode(grammar: Grammar, withActions: boolean): Flattened {
  const diagnostics: Diagnostic[] = [];
  const leaveOut = ({ span }: Pick<Action, 'span'>, what: string, hint: string): false => {
    diagnostics.push(
      warning(span, `${what} is left out: Bison cannot take it`, { code: 'code-left-out', hint }),
    );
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
