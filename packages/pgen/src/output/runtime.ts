import { embedModules } from '@ellkit/core/internal';
import decodeText from '../../../core/src/text/decode.ts?raw';
import scannerText from '../runtime/default-scanner.ts?raw';
import hostText from '../runtime/host.ts?raw';
import programText from '../runtime/program.ts?raw';
import stateText from '../runtime/state.ts?raw';
import setText from '../runtime/symbol-set.ts?raw';

/** The names of the run-time support that keep their spelling, because the user's code sees them. */
const PUBLISHED = 'sy t_sy lnr errcnt line lower upper digit ASCII get put ermsg error stop'.split(
  ' ',
);

/** All that the parser declares for the user's code. */
export const USER_NAMES = [...PUBLISHED, 'args', 'keytab', 'kartab', 'predef'];

/** Lines that only let a module be checked on its own. */
const SCAFFOLDING = /^(?:declare |\/[/*] eslint-).*\n/gm;
const CUT = '// ---\n';

interface Runtime {
  /** For the top level of the module. */
  readonly shared: string;
  /** For the function that runs one parse. */
  readonly state: string;
  readonly defaultScanner: string;
}

/** The modules refer to each other, so they are renamed together and then cut apart again. */
export function embedRuntime(): Runtime {
  const modules = [setText, hostText, decodeText, programText, CUT, stateText, CUT, scannerText];
  const [shared, state, defaultScanner] = embedModules(
    modules.map((text) => text.replace(SCAFFOLDING, '')),
    [...PUBLISHED, 'nextsym'],
  )
    .replace(/^export /gm, '')
    .split(CUT) as [string, string, string];
  return { shared, state, defaultScanner };
}
