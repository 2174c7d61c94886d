export type { ForeignOptions, Notation } from '@ellkit/core/internal';
export { readForeign } from './read.js';
