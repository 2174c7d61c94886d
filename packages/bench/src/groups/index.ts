import type { Group } from './group.js';
import { imported } from './imported.js';
import { languages } from './languages.js';
import { native } from './native.js';
import { mistakes } from './mistakes.js';
import { modula2, repair } from './repair.js';
import { scaling } from './scaling.js';
import { size } from './size.js';
import { c, floyd, json, keywords, tree, value } from './speed.js';
import { bnf, ell, machine, pl0 } from './tools.js';

/** In the order in which they run. */
export const GROUPS: readonly Group[] = [
  ...[imported, languages],
  ...[json, keywords, value, tree, c, native, floyd, scaling, size],
  ...[mistakes, modula2, repair],
  ...[ell, bnf, pl0, machine],
];
