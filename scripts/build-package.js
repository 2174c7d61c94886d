// Bundles the package in the current folder.
import { rm } from 'node:fs/promises';
import { bundlePackage } from './bundle.js';

if (!process.argv.includes('--keep')) await rm('dist', { recursive: true, force: true });
await bundlePackage(process.cwd(), 'dist');
