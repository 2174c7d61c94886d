import { createHash } from 'node:crypto';

/** Stands for a value of any size when results are compared. */
export const digest = (value: unknown): string =>
  createHash('sha1').update(JSON.stringify(value)).digest('hex');
