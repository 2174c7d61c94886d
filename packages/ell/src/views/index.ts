export { diagramFiles } from './diagram/files.js';
export { diagramPage } from './diagram/page.js';
export type { DiagramOptions } from './diagram/rules.js';
export { sample, type SampleOptions } from './sample/sample.js';
export { printSets, sets, type RuleSets } from './sets.js';
