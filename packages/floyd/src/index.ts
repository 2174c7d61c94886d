export { generate, type GenerateOptions } from './generate.js';
export { interpret, type InterpretOptions, type Step } from './interpret.js';
export { list, type Listing } from './listings/list.js';
export { load, type Language, type Loaded } from './load.js';
