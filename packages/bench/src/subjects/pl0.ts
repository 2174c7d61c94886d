import { compile } from '@ellkit/pl0';
import type { Subject } from '../harness/subject.js';

export const compiler = (): Subject => ({
  run(text) {
    const { code, diagnostics } = compile({ name: 'program.pl0', text });
    return diagnostics.some(({ severity }) => severity === 'error') ? undefined : code;
  },
});
