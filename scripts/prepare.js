// npm runs this when it installs the repository from Git.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

// For a global install, npm leaves out the development dependencies even here.
if (!existsSync('node_modules/esbuild')) {
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const here = '--global=false --location=project --prefix=scripts --no-save --ignore-scripts';
  const tools = ['esbuild', 'typescript'].map((name) => `${name}@${devDependencies[name]}`);
  execSync(`npm install ${here} ${tools.join(' ')}`);
}
await import('./build-root.js');
