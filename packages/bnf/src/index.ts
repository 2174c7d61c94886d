export { flatten, type Flattened, type FlattenOptions } from './flatten.js';
export { withDeclaredTerminals } from './implicit-terminals.js';
export { generate, type GenerateOptions } from './generate.js';
