// Installs Ellkit as its users do. It needs the registry, or npm's cache, for other libraries.
// Nothing here builds in the repository itself, whose dist folders other tests are using.
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { proveInstall } from '../scripts/prove-install.js';
import { folder, ok, projectFile, root, testWith } from './kit/index.js';
import { SAMPLES } from './kit/samples.js';

const rootManifest = JSON.parse(projectFile('package.json'));
const manifestOf = (name) => JSON.parse(projectFile(`packages/${name}/package.json`));
const PUBLISHED = fs
  .readdirSync(path.join(root, 'packages'))
  .filter((name) => !manifestOf(name).private);
const TOOLS = Object.keys(SAMPLES);
const ESBUILD = `esbuild@${rootManifest.devDependencies.esbuild}`;
const bin = (name) => path.join(root, 'node_modules/.bin', name);

/** A package and all the Ellkit packages that it needs. */
function withNeeds(...names) {
  const all = new Set(names);
  for (const name of all) {
    for (const dependency of Object.keys(manifestOf(name).dependencies ?? {})) {
      if (dependency.startsWith('@ellkit/')) all.add(path.basename(dependency));
    }
  }
  return [...all];
}

function install(specifiers) {
  const place = folder();
  ok(place.run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers]));
  return place;
}

function expectWorking(place, tool, commands = 'node_modules/.bin') {
  const { file, text, args, use } = SAMPLES[tool];
  const command = place.at(`${commands}/${tool}`);
  place.write(file, text);
  expect(ok(place.run(command, ['--version'])).out).toBe(`${manifestOf(tool).version}\n`);
  expect(use(place, ok(place.run(command, [...args, file])))).toContain('42');
}

const STRICT = ['--strict', '--module', 'nodenext', '--allowArbitraryExtensions'];

function expectTypedLibraries(place, scope) {
  place.write(
    'main.ts',
    `
    import { formatDiagnostic, readGrammar, type Source } from '${scope}/core';
    import { generate, type GenerateOptions } from '${scope}/ell';

    const source: Source = { name: 'sum.ell', text: ${JSON.stringify(SAMPLES.ell.text)} };
    const options: GenerateOptions = { target: 'javascript' };
    // @ts-expect-error: the types are real, so they refuse this.
    export const wrong: GenerateOptions = { target: 'cobol' };
    const faults: string[] = readGrammar(source).diagnostics.map((each) => formatDiagnostic(each));
    const [parser] = generate(source, options).files;
    const { parse } = await import('data:text/javascript,' + encodeURIComponent(parser.text));
    console.log(faults.length, parse('40 + 2').value);`,
  );
  ok(place.run(bin('tsc'), [...STRICT, 'main.ts']));
  expect(ok(place.node(['main.js'])).out).toBe('0 42\n');
}

function expectTypedPlugin(place, scope) {
  place.write('sum.ell', SAMPLES.ell.text);
  place.write(
    'app.ts',
    "import { parse } from './sum.ell';\nconsole.log(parse('40 + 2').value.toFixed());",
  );
  place.write(
    'bundle.ts',
    `
    import ell from '${scope}/unplugin/esbuild';
    import { build } from 'esbuild';
    await build({ entryPoints: ['app.ts'], bundle: true, outdir: 'out', plugins: [ell()] });`,
  );
  ok(place.run(place.at('node_modules/.bin/ell-types'), ['sum.ell']));
  ok(place.run(bin('tsc'), [...STRICT, 'app.ts', 'bundle.ts']));
  ok(place.node(['bundle.js']));
  expect(ok(place.node(['out/app.js'])).out).toBe('42\n');
}

/** The repository as it stands, uncommitted changes included, in a Git repository of its own. */
function copyOfRepository() {
  const place = folder();
  const isKept = (file) =>
    !/^(?:node_modules|dist|build|\.git|\.turbo)$/.test(path.basename(path.relative(root, file)));
  fs.cpSync(root, place.dir, { recursive: true, filter: isKept });
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) =>
    ok(place.run('git', [...settings.flatMap((each) => ['-c', each]), ...args]));
  git('init', '--initial-branch=main');
  git('add', '--all');
  git('commit', '--no-verify', '--message=Copy');
  return place;
}

describe('tarballs', () => {
  const packs = folder();
  const tarball = (name) => packs.at(`ellkit-${name}-${manifestOf(name).version}.tgz`);
  const installWithNeeds = (names) => install(withNeeds(...names).map(tarball));

  beforeAll(() => {
    ok(packs.node([path.join(root, 'scripts/tarballs.js'), packs.dir]));
  });

  test.each(PUBLISHED)('%s is complete, and passes publint and attw', (name) => {
    const { exports, engines, files, license } = manifestOf(name);
    expect({ engines, files, license }).toEqual({
      engines: { node: expect.stringContaining('20.19') },
      files: expect.arrayContaining(['dist']),
      license: 'MIT',
    });
    for (const entry of Object.values(exports)) expect(entry.types).toMatch(/\.d\.ts$/);
    const packed = ok(packs.run('tar', ['-tzf', tarball(name)])).out.split('\n');
    expect(packed).toEqual(expect.arrayContaining(['package/LICENSE', 'package/README.md']));
    ok(packs.run(bin('publint'), ['run', '--strict', tarball(name)]));
    ok(packs.run(bin('attw'), ['--profile=esm-only', '--no-definitely-typed', tarball(name)]));
  });

  test.each(TOOLS)('%s works with only the packages that it needs', (tool) => {
    expectWorking(installWithNeeds([tool]), tool);
  });

  test('a TypeScript package that imports core and ell type-checks and runs', () => {
    expectTypedLibraries(installWithNeeds(['core', 'ell']), '@ellkit');
  });

  test('the plugin works with one bundler installed, and its types need no other', () => {
    expectTypedPlugin(install([...withNeeds('unplugin').map(tarball), ESBUILD]), '@ellkit');
  });
});

describe('the repository', () => {
  test('depends on just the libraries that its packages need', () => {
    const libraries = PUBLISHED.flatMap((name) =>
      Object.entries(manifestOf(name).dependencies ?? {}),
    ).filter(([name]) => !name.startsWith('@ellkit/'));
    expect(rootManifest.dependencies).toEqual(Object.fromEntries(libraries));
  });

  test('finds its pnpm also when npx has started the script', () => {
    const [pnpm] = rootManifest.scripts.setup.split(' install');
    const outer = { npm_config_package: 'typescript', npm_config_call: 'false' };
    const { out } = ok(folder().run('sh', ['-c', `${pnpm} --version`], '', outer));
    expect(`pnpm@${out.trim()}`).toBe(rootManifest.packageManager);
  });

  testWith('git')('installs from Git with the commands, the libraries and the plugin', () => {
    const place = install([`git+file://${copyOfRepository().dir}`, ESBUILD]);
    for (const tool of TOOLS) {
      fs.rmSync(place.at('Parser.js'), { force: true });
      expectWorking(place, tool);
    }
    proveInstall(place.dir, 'ellkit');
    expectTypedLibraries(place, 'ellkit');
    expectTypedPlugin(place, 'ellkit');
  });

  testWith('git')('installs from Git globally', () => {
    const prefix = folder();
    const url = `git+file://${copyOfRepository().dir}`;
    install(['--global', '--install-links', '--prefix', prefix.dir, url]);
    expectWorking(prefix, 'ell', 'bin');
  });

  testWith('git')('npm run versions raises the published packages, and only those', () => {
    const copy = copyOfRepository();
    const version = (name) => JSON.parse(copy.read(`packages/${name}/package.json`)).version;
    const bumps = PUBLISHED.map((name) => `'@ellkit/${name}': patch\n`).join('');
    copy.write('.changeset/trial.md', `---\n${bumps}---\n\nA trial.\n`);
    fs.symlinkSync(path.join(root, 'node_modules'), copy.at('node_modules'));
    ok(copy.run('npm', ['run', 'versions']));
    for (const name of fs.readdirSync(copy.at('packages'))) {
      expect(version(name) !== manifestOf(name).version, name).toBe(PUBLISHED.includes(name));
    }
    expect(JSON.parse(copy.read('package.json')).version).toBe(version('ell'));
    expect(copy.read('packages/ell/CHANGELOG.md')).toContain('A trial.');
  });
});
