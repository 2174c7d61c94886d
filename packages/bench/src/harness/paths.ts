import path from 'node:path';
import { fileURLToPath } from 'node:url';

const benchFolder = fileURLToPath(new URL('../..', import.meta.url));

export const benchFile = (name: string): string => path.join(benchFolder, name);
export const projectFile = (name: string): string => path.join(benchFolder, '../..', name);
