import { error, sectionCode, type Diagnostic } from '@ellkit/core/internal';
import { allStatements, codeIn, type Procedure } from '../../code/tree.js';
import type { Facility } from '../../graph/attribute-use.js';
import type { Job } from '../target.js';

/**
 * What the parser offers to a procedure's code. A header of the user's may well declare `yyerror`,
 * as for yacc, so with one the name is the parser's only if some call gives it a token.
 */
export function offersTo(job: Job, { facilities }: Procedure, name: Facility): boolean {
  return facilities.has(name) && (name !== 'yyerror' || !mayHaveOwnYyerror(job));
}

export function offers(job: Job, name: Facility): boolean {
  const user = job.program.procedures.find(({ facilities }) => facilities.has(name));
  return user !== undefined && offersTo(job, user, name);
}

const answers = new WeakMap<Job, boolean>();

function mayHaveOwnYyerror(job: Job): boolean {
  if (!answers.has(job)) {
    const sections = (['EXPORT', 'GLOBAL'] as const).flatMap((kind) =>
      sectionCode(job.grammar.written, kind),
    );
    const hasHeader = sections.some(({ text }) => /#\s*include\s*"/.test(text));
    answers.set(
      job,
      !job.options.reentrant && hasHeader && !job.program.procedures.some(givesToken),
    );
  }
  return answers.get(job)!;
}

function givesToken({ body, variables }: Procedure): boolean {
  const statements = allStatements(body);
  const labels = statements.flatMap((each) => (each.kind === 'bind' ? each.variables : []));
  const tokens = [...variables, ...labels].filter(({ symbol }) => symbol.kind === 'terminal');
  return statements
    .flatMap(codeIn)
    .some(({ text }) =>
      Array.from(text.matchAll(/\byyerror\s*\([^;]*,\s*(\w+)\s*\)/g)).some(([, last]) =>
        tokens.some(({ name }) => name === last),
      ),
    );
}

/** The user's scanner tells no offsets. */
export function checkOffsets({ scanner, program }: Job): Diagnostic[] {
  const user = scanner ? undefined : program.procedures.find(({ knowsStart }) => knowsStart);
  if (!user) return [];
  return [
    error(user.routine.rule.span, 'in C, yystart and yyend need a generated scanner', {
      code: 'unsupported-in-target',
      hint: 'take positions from the attributes of the tokens',
    }),
  ];
}
