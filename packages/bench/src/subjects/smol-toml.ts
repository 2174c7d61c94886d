import { parse } from 'smol-toml';
import type { Subject } from '../harness/subject.js';
import { digest } from './digest.js';

export const valueBuilder = (): Subject => ({ run: (text) => parse(text), describe: digest });
