import { generate } from '@ellkit/bnf';
import type { Subject } from '../harness/subject.js';

export const flattener = (): Subject => ({
  run: (text) => generate({ name: 'large.ell', text }).files[0],
});
