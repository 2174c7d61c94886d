// All that a generated scanner can need.
export * from './any-case.js';
export * from './comments.js';
export * from './linear-scanner.js';
export * from './runs.js';
export * from './spelling.js';
