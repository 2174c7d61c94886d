import luaparse from 'luaparse';
import type { Subject } from '../harness/subject.js';
import { throwingRecogniser } from './generated.js';

export const treeBuilder = (): Subject<true> =>
  throwingRecogniser({
    parse: (text) => luaparse.parse(text, { luaVersion: '5.3', ranges: true }),
  });
