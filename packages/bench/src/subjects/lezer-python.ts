import { parser } from '@lezer/python';
import type { Subject } from '../harness/subject.js';
import { throwingRecogniser } from './generated.js';

export function treeBuilder(): Subject<true> {
  const strict = parser.configure({ strict: true });
  return throwingRecogniser({ parse: (text) => strict.parse(text) });
}
