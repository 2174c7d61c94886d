// Builds what an install from Git gets. npm installs only the root package and knows nothing of
// the workspace, so each command is bundled from its source with the Ellkit packages that it uses.
// Other libraries stay outside, and are the root's dependencies.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { embedForEsbuild } from './embed.js';
import { rawText } from './raw-text.js';

const readManifest = async (folder) =>
  JSON.parse(await readFile(path.join(folder, 'package.json'), 'utf8'));

const workspaceSource = {
  name: 'workspace-source',
  setup(bundler) {
    bundler.onResolve({ filter: /^@ellkit\// }, ({ path: request }) => {
      const [, name, entry = ''] = request.split('/');
      return { path: path.resolve('packages', name, 'src', entry, 'index.ts') };
    });
    bundler.onResolve({ filter: /^#compilers$/ }, () => ({
      path: path.resolve('packages/core/src/codegen/compilers-node.ts'),
    }));
  },
};

const { bin } = await readManifest('.');
for (const [command, outfile] of Object.entries(bin)) {
  const { version } = await readManifest(`packages/${command}`);
  await build({
    entryPoints: { [command]: `packages/${command}/src/cli.ts` },
    outdir: path.dirname(outfile),
    // What a command imports late, such as the readers of other notations, stays a file of its own.
    splitting: true,
    banner: { js: '#!/usr/bin/env node' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    define: { PACKAGE_VERSION: JSON.stringify(version) },
    plugins: [embedForEsbuild, rawText, workspaceSource],
    logLevel: 'warning',
  });
}
