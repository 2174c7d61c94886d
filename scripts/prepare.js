// npm runs this when it installs the repository from Git.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { manifestIn, publishedPackages, root } from './workspace.js';

const STAMP = path.join(root, 'dist/.built');

const within = (folder) => [
  folder,
  ...readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)),
];

/** npm runs this script twice for one install, and pnpm runs it at every setup. */
function isUpToDate() {
  if (!existsSync(STAMP)) return false;
  const inputs = [
    ...within(path.join(root, 'scripts')).filter(
      (file) => !file.includes('node_modules', root.length),
    ),
    ...publishedPackages().flatMap(({ folder }) => [
      path.join(folder, 'package.json'),
      ...within(path.join(folder, 'src')),
    ]),
  ];
  const built = statSync(STAMP).mtimeMs;
  return inputs.every((file) => statSync(file).mtimeMs < built);
}

if (!isUpToDate()) {
  // For a global install, npm leaves out the development dependencies even here.
  if (!existsSync('node_modules/esbuild')) {
    const { devDependencies } = manifestIn(root);
    const here = '--global=false --location=project --prefix=scripts --no-save --ignore-scripts';
    const tools = ['esbuild', 'typescript'].map((name) => `${name}@${devDependencies[name]}`);
    execSync(`npm install ${here} ${tools.join(' ')}`);
  }
  await import('./build-root.js');
  writeFileSync(STAMP, '');
}
