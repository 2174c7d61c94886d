import type { Program } from './program.js';
import { flatten, type Statement } from './statements.js';

/** The variables and the run-time support that a program uses. Compilers object to unused ones. */
export interface Needs {
  readonly locals: readonly ('mark' | 'found' | 'state')[];
  readonly tokens: boolean;
  readonly comments: boolean;
  readonly exactKeywords: boolean;
  readonly anyCaseKeywords: boolean;
}

export function needsOf({ body, tables }: Program): Needs {
  const statements = flatten(body);
  const has = (kind: Statement['kind']): boolean => statements.some((each) => each.kind === kind);
  const switchesOn = (variable: string): boolean =>
    statements.some((each) => each.kind === 'switch' && each.subject === variable);
  const spelled = tables
    .flatMap(({ groups }) => groups.flatMap(({ keywords }) => keywords))
    .filter(({ text }) => text.length > 1);
  return {
    locals: (['mark', 'found', 'state'] as const).filter((local) =>
      local === 'mark' ? has('mark') : switchesOn(local),
    ),
    tokens: has('token'),
    comments: has('comment'),
    exactKeywords: spelled.some(({ anyCase }) => !anyCase),
    anyCaseKeywords: spelled.some(({ anyCase }) => anyCase),
  };
}
