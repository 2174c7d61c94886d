export { generate, type Options } from './generate.js';
export { toEll, type Translation } from './to-ell.js';
