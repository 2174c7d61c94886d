// Bundles the package in the current folder: one file for each entry in its manifest.
// A command starts several times faster from a bundle than from a hundred modules.
import { readFile, rm } from 'node:fs/promises';
import { build } from 'esbuild';
import { embedForEsbuild } from './embed.js';
import { rawText } from './raw-text.js';

const manifest = JSON.parse(await readFile('package.json', 'utf8'));

const targets = (entry) =>
  typeof entry === 'string' ? [entry] : Object.values(entry ?? {}).flatMap(targets);

const entryPoints = [
  ...targets(manifest.exports),
  ...targets(manifest.imports),
  ...(manifest.bin ? ['./dist/cli.js'] : []),
]
  .filter((file) => /^\.\/dist\/.*\.js$/.test(file))
  .map((file) => file.replace('./dist/', 'src/').replace(/\.js$/, '.ts'));

if (!process.argv.includes('--keep')) await rm('dist', { recursive: true, force: true });
await build({
  entryPoints: [...new Set(entryPoints)],
  outdir: 'dist',
  outbase: 'src',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'node20',
  packages: 'external',
  external: ['node:*', '#*'],
  define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
  plugins: [embedForEsbuild, rawText],
  logLevel: 'warning',
});
