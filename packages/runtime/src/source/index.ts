// The run-time as text, for the generators to copy.
import declarations from '../index.ts?embed';

export const RUNTIME_SOURCE = declarations;
export { C_RUNTIME } from './c.js';
