// Bundles the package in the current folder: one file for each entry in its manifest.
// A command starts several times faster from a bundle than from a hundred modules.
import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';

const manifest = JSON.parse(await readFile('package.json', 'utf8'));

/** Embeds `import text from './file?raw'`, as Vite does for the tests. */
const rawText = {
  name: 'raw-text',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path: request, resolveDir }) => ({
      path: path.resolve(resolveDir, request.replace(/\?raw$/, '')),
      suffix: '?raw',
    }));
    bundler.onLoad({ filter: /./ }, async (file) =>
      file.suffix === '?raw'
        ? { contents: (await readFile(file.path, 'utf8')).replaceAll('\r\n', '\n'), loader: 'text' }
        : undefined,
    );
  },
};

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
  plugins: [rawText],
  logLevel: 'warning',
});
