// Packs every built package into the given folder, and proves the tarballs in an empty project.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { proveInstall } from './prove-install.js';
import { manifestIn, publishedPackages, root } from './workspace.js';

const destination = path.resolve(process.argv[2] ?? path.join(root, 'build/tarballs'));
const packages = publishedPackages();
const tarballs = packages.map(({ name, manifest }) =>
  path.join(destination, `ellkit-${name}-${manifest.version}.tgz`),
);
const quoted = (paths) => paths.map((each) => `"${each}"`).join(' ');

// A tarball of an earlier version would be installed too by `*.tgz`.
if (!process.argv[2]) rmSync(destination, { recursive: true, force: true });

const project = mkdtempSync(path.join(os.tmpdir(), 'ellkit-proof-'));
try {
  // pnpm, unlike npm, turns `workspace:^` into versions.
  const pnpm = `npx -y --prefer-offline --call= -p ${manifestIn(root).packageManager} pnpm`;
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`).join(' ');
  execSync(`${pnpm} ${filters} pack --pack-destination ${quoted([destination])}`, { cwd: root });

  writeFileSync(path.join(project, 'package.json'), '{ "type": "module" }');
  execSync(`npm install --prefer-offline --no-audit --no-fund ${quoted(tarballs)}`, {
    cwd: project,
  });
  proveInstall(project, '@ellkit');
  console.log(`These tarballs install and work in an empty project:\n${tarballs.join('\n')}`);
} catch (failure) {
  console.error(`${failure.message}\n${failure.stdout ?? ''}`);
  process.exitCode = 1;
} finally {
  rmSync(project, { recursive: true, force: true });
}
