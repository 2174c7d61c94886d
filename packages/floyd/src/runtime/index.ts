// What a generated parser can take from here.
export * from './classic-machine.js';
export * from './search.js';
