// A command starts several times faster from a bundle than from a hundred modules.
import { build } from 'esbuild';
import { embedForEsbuild } from './embed.js';
import { rawText } from './raw-text.js';
import { manifestIn } from './workspace.js';

const targets = (entry) =>
  typeof entry === 'string' ? [entry] : Object.values(entry ?? {}).flatMap(targets);

/** Bundles the package in `folder`: one file for each entry in its manifest. */
export async function bundlePackage(folder, outdir, plugins = []) {
  const manifest = manifestIn(folder);
  const entryPoints = [
    ...targets(manifest.exports),
    ...targets(manifest.imports),
    ...(manifest.bin ? ['./dist/cli.js'] : []),
  ]
    .filter((file) => /^\.\/dist\/.*\.js$/.test(file))
    .map((file) => file.replace('./dist/', 'src/').replace(/\.js$/, '.ts'));

  await build({
    absWorkingDir: folder,
    entryPoints: [...new Set(entryPoints)],
    outdir,
    outbase: 'src',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'node20',
    packages: 'external',
    external: ['node:*', '#*'],
    define: { PACKAGE_VERSION: JSON.stringify(manifest.version) },
    plugins: [embedForEsbuild, rawText, ...plugins],
    logLevel: 'warning',
  });
}
