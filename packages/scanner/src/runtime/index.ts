// All that a generated scanner can need.
export * from './any-case.js';
export * from './comments.js';
export * from './driver.js';
export * from './indentation.js';
export * from './linear-scanner.js';
export * from './rivals.js';
export * from './runs.js';
export * from './spelling.js';
export * from './table.js';
export * from './trivia.js';
