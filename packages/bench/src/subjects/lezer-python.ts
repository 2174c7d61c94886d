import { parser } from '@lezer/python';
import type { Subject } from '../harness/subject.js';
import { throwingRecogniser } from './generated.js';

export const treeBuilder = (): Subject<true> =>
  throwingRecogniser(parser.configure({ strict: true }));
