export * from './folder.js';
export * from './grammars.js';
export * from './oracle.js';
export * from './programs.js';
