export * from './ts/cursor.js';
export * from './ts/decode.js';
export * from './ts/locator.js';
export * from './ts/parse-error.js';
export * from './ts/user-scanner.js';
