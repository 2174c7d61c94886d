// Watching for repeated failure takes calls, for which a function saves registers at every token.
// A small scanner so gets a second copy without that, which hands over where watching is needed.
import { flatten, type Statement, type Step } from '../../code/statements.js';
import { Printer } from '../print.js';
import type { SimpleStatement, Syntax } from '../syntax.js';

const MOST_STATEMENTS = 1500;
/** A failure that goes back less far than this is not recorded: see `yyRetreat`. */
const SHORTEST_RETREAT = 32;

export const WATCHFUL_SCAN = 'yyScanWatchfully';
const HAND_OVER = `return ${WATCHFUL_SCAN}(self);`;

/** The code of the copy, unless the scanner is too large to have twice. */
export function quickLines(body: readonly Statement[], syntax: Syntax): string[] | undefined {
  if (flatten(body).length > MOST_STATEMENTS) return undefined;
  const simple = (statement: SimpleStatement): string[] => {
    if (statement.kind === 'reject') return [HAND_OVER];
    if (statement.kind !== 'retreat') return syntax.simple(statement);
    return statement.to === 'mark' ? [`if (p - mark >= ${SHORTEST_RETREAT}) ${HAND_OVER}`] : [];
  };
  // It shares the tables of `syntax`.
  const quick = Object.assign(Object.create(syntax) as Syntax, { simple });
  return [
    `if (!(${syntax.nothingFailed})) ${HAND_OVER}`,
    ...new Printer(quick).lines(unwatched(body)),
  ];
}

function unwatched(body: readonly Statement[]): Statement[] {
  const free = (step: Step): Step => ({
    ...step,
    read: step.read && { ...step.read, watch: undefined },
  });
  return body.map((statement) => {
    if (statement.kind === 'step') return free(statement);
    if (statement.kind === 'run') return { ...statement, step: free(statement.step) };
    if (statement.kind === 'switch') {
      return {
        ...statement,
        cases: statement.cases.map((each) => ({ ...each, body: unwatched(each.body) })),
      };
    }
    return 'body' in statement ? { ...statement, body: unwatched(statement.body) } : statement;
  });
}
