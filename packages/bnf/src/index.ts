export { flatten, type Flattened, type FlattenOptions } from './flatten.js';
