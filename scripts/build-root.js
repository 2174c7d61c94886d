// Builds what an install from Git gets. npm installs only the root package and knows nothing of
// the workspace, so each package is built into a folder of dist, and `@ellkit/core` becomes the
// subpath `ellkit/core`. Other libraries stay outside, and are the root's dependencies.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { bundlePackage } from './bundle.js';
import { publishedPackages, root } from './workspace.js';

const dist = path.join(root, 'dist');
const packages = publishedPackages();

const siblingsAsSubpaths = {
  name: 'siblings-as-subpaths',
  setup(bundler) {
    bundler.onResolve({ filter: /^@ellkit\// }, ({ path: request }) => ({
      path: request.slice(1),
      external: true,
    }));
  },
};

/** One program for all packages, from their source. It checks nothing: that is the build's job. */
function writeDeclarations() {
  const entries = packages.flatMap(({ name, manifest }) =>
    Object.entries(manifest.exports).map(([subpath, { types }]) => [
      path.posix.join(manifest.name, subpath),
      [types.replace(/^\.\/dist\/(.*)\.d\.ts$/, `./packages/${name}/src/$1.ts`)],
    ]),
  );
  const config = {
    extends: './tsconfig.base.json',
    compilerOptions: {
      noCheck: true,
      types: [],
      rootDir: 'packages',
      outDir: 'dist',
      paths: Object.fromEntries(entries),
    },
    include: [],
    files: ['scripts/build-env.d.ts', ...entries.flatMap(([, files]) => files)],
  };
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const { diagnostics } = ts.createProgram(fileNames, options).emit(undefined, (file, text) => {
    const [name, , ...rest] = path.relative(dist, file).split(path.sep);
    const moved = text
      .replace(/(?<=(?:from |import\()['"])@ellkit\//g, 'ellkit/')
      .replace(/(?<=import\(")\.\.\/((?:\.\.\/)+\w+)\/src\//g, '$1/');
    const target = path.join(dist, name, ...rest);
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(target, moved);
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
}

rmSync(dist, { recursive: true, force: true });
for (const { name, folder, manifest } of packages) {
  await bundlePackage(folder, path.join(dist, name), [siblingsAsSubpaths]);
  for (const command of Object.keys(manifest.bin ?? {})) {
    const text = `#!/usr/bin/env node\nimport './${name}/cli.js';\n`;
    writeFileSync(path.join(dist, `${command}.js`), text, { mode: 0o755 });
  }
}
writeDeclarations();
