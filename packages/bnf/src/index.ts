export { flatten, type Flattened, type FlattenOptions } from './flatten.js';
export { generate, type GenerateOptions } from './generate.js';
