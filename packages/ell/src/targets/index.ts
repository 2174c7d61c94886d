import type { GenerateOptions, Target } from '../options.js';
import { c } from './c/index.js';
import { modula2 } from './modula2/index.js';
import type { TargetLanguage } from './target.js';
import { typescript } from './typescript/index.js';

export const TARGETS: Readonly<Record<Target, TargetLanguage>> = {
  typescript,
  javascript: { ...typescript, name: 'JavaScript' },
  c,
  modula2,
};

export function targetOf({ target = 'typescript' }: GenerateOptions): TargetLanguage {
  return TARGETS[target];
}
