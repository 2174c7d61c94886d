// Bundles the extension and the built server into dist/, or into the folder that is given.
import path from 'node:path';
import { build } from 'esbuild';

const here = import.meta.dirname;
const outdir = path.resolve(process.argv[2] ?? path.join(here, 'dist'));
const packages = path.join(here, '../../packages');
const common = { bundle: true, platform: 'node', target: 'node20', logLevel: 'error' };

/** One extension serves every platform, so it takes the part of core that has no native module. */
const portable = {
  name: 'portable',
  setup({ onResolve }) {
    const file = path.join(packages, 'core/dist/codegen/compilers-browser.js');
    onResolve({ filter: /^#compilers$/ }, () => ({ path: file }));
  },
};

await build({
  ...common,
  entryPoints: [path.join(here, 'extension.mjs')],
  outfile: path.join(outdir, 'extension.cjs'),
  format: 'cjs',
  external: ['vscode'],
});
await build({
  ...common,
  entryPoints: [path.join(packages, 'lsp/dist/cli.js')],
  outfile: path.join(outdir, 'server.mjs'),
  format: 'esm',
  plugins: [portable],
  // The protocol's library is CommonJS, and requires Node's own modules.
  banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
});
