import { Embedding } from '@ellkit/core/internal';
import defaultScanner from '../runtime/default-scanner.ts?embed';
import program from '../runtime/program.ts?embed';
import progress from '../runtime/progress.ts?embed';
import symbolSet from '../runtime/symbol-set.ts?embed';

/** The names of the run-time support that keep their spelling, because the user's code sees them. */
const PUBLISHED = 'sy t_sy lnr errcnt line lower upper digit ASCII get put ermsg error stop'.split(
  ' ',
);

/** All that the parser declares for the user's code. */
export const USER_NAMES = [...PUBLISHED, 'args', 'keytab', 'kartab', 'predef'];

const ALWAYS_USED = [
  ...['setOf', 'symbolTable', 'runOnText', 'isProgram', 'runAsProgram'],
  ...['attempt', 'useScanner', 'enter', 'testsym', 'is', 'isIn', 'missing', 'accept'],
];

interface Runtime {
  /** For the top level of the module. */
  readonly shared: string;
  /** For the function that runs one parse. */
  readonly perParse: string;
}

export function embedRuntime(needs: { defaultScanner: boolean; loopGuards: boolean }): Runtime {
  const embedding = new Embedding([...PUBLISHED, 'nextsym']);
  const shared = [...symbolSet, ...program];
  const sharedIds = new Set(shared.map(({ id }) => id));
  const perParse = [...defaultScanner, ...progress].filter(({ id }) => !sharedIds.has(id));
  embedding.add([...shared, ...perParse]);
  for (const name of [...PUBLISHED, ...ALWAYS_USED]) embedding.use(name);
  if (needs.defaultScanner) embedding.use('nextsym');
  if (needs.loopGuards) for (const name of ['counting', 'advances']) embedding.use(name);
  const inFunction = embedding.takeLocal(perParse);
  return { shared: embedding.text(), perParse: inFunction };
}
