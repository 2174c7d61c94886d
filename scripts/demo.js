// What `npm start` shows: generates the TypeScript calculator and runs it on its sample input.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

const at = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

function runNode(shownAs, args, input = '') {
  console.log(`$ ${shownAs}`);
  const { status, error } = spawnSync(process.execPath, args, {
    cwd: at('examples/calc'),
    input,
    stdio: ['pipe', 'inherit', 'inherit'],
  });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

const options = ['--js', '-o', 'build', 'calc-ts.ell'];
console.log('$ cd examples/calc');
runNode(`ell ${options.join(' ')}`, [at('packages/ell/bin/ell.js'), ...options]);
runNode('node main.js < sample.txt', ['main.js'], fs.readFileSync(at('examples/calc/sample.txt')));
console.log('\nTo type your own lines: node examples/calc/main.js');
