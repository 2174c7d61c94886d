// Uses an installed Ellkit as a newcomer would, and throws if anything fails.
import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { publishedPackages, root } from './workspace.js';

const GRAMMAR = `TOKEN number /[0-9]+/ %skip /\\s+/
RULE sum<number> : number { sum0 = Number(number1.text); }
  ( '+' number { sum0 += Number(number2.text); } ) * .
`;

/** `scope` is `@ellkit` after an install from tarballs, and `ellkit` after one from Git. */
export function proveInstall(project, scope) {
  const options = { cwd: project, encoding: 'utf8' };
  const node = (...args) => execFileSync(process.execPath, args, options);
  const command = (name, args) =>
    execSync(`${path.join('node_modules', '.bin', name)} ${args}`, options);

  const packages = publishedPackages();
  for (const { manifest } of packages) {
    for (const name of Object.keys(manifest.bin ?? {})) {
      assert.equal(command(name, '--version').trim(), manifest.version, `${name} --version`);
    }
  }

  writeFileSync(path.join(project, 'sum.ell'), GRAMMAR);
  command('ell', 'sum.ell');
  const entries = packages.flatMap(({ name, manifest }) =>
    Object.keys(manifest.exports).map((subpath) => path.posix.join(scope, name, subpath)),
  );
  const program = `
    ${entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n')}
    import { interpreter, load } from '${scope}/ell';
    import { readForeign } from '${scope}/foreign';
    import { parse } from './Parser.js';

    const { language } = load(readForeign({ name: 'a.abnf', text: 'pair = "a" "b"\\n' }));
    // @ts-expect-error: the types are real, so they refuse this.
    export const wrong: number = language?.analysis.grammar.written.source.name;
    console.log(parse('40 + 2').value, interpreter(language!).parse('ab').tree.rule);`;
  writeFileSync(path.join(project, 'proof.mts'), program);
  // The plugin's types name the bundlers, which are not installed, so libraries go unchecked.
  const flags = ['--strict', '--skipLibCheck', '--ignoreConfig', '--module', 'nodenext'];
  node(path.join(root, 'node_modules/typescript/bin/tsc'), ...flags, 'proof.mts');
  assert.equal(node('proof.mjs'), '42 pair\n');
}
