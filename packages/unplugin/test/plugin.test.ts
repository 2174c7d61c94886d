import fs from 'node:fs';
import path from 'node:path';
import { build as viteBuild, createServer } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folder, ok, root } from '../../../test/kit/index.js';
import ell from '../src/rollup.js';
import { BUNDLERS, viteOptions } from './bundlers.js';

const grammar = (action = 'sum0 += Number(number2.text);') => `TOKEN number /[0-9]+/ %skip /\\s+/
RULE
sum<number> : number { sum0 = Number(number1.text); }
  ( '+' number { ${action} } ) * .
`;
const FAULTY = 'TOKEN RULE\nsum : nothing .';
const MAIN = "import { parse } from './my sum.ell';\nconsole.log(parse('2 + 3').value);\n";
const project = (text = grammar(), files = {}) =>
  folder({ 'my sum.ell': text, 'main.js': MAIN, ...files });
const output = (place) => ok(place.node(['out/main.js'])).out;
const CLEAN = { errors: [], warnings: [] };

/** Saves again at each try, because a watcher may start to look only some time after a build. */
const saveUntil = (place, text, check, file = 'my sum.ell') =>
  vi.waitFor(
    async () => {
      try {
        await check();
      } catch (failure) {
        place.write(file, text);
        throw failure;
      }
    },
    { timeout: 30_000, interval: 400 },
  );

describe.each(Object.entries(BUNDLERS))('%s', (_, { build, watch }) => {
  test('follows %import, and shows a fault in the file that has it', async () => {
    const place = project("TOKEN %import 'base.ell'", { 'base.ell': grammar() });
    expect(await build(place)).toEqual(CLEAN);
    expect(output(place)).toBe('5\n');
    place.write('base.ell', FAULTY);
    expect(JSON.stringify((await build(place)).errors)).toMatch(/base\.ell/);
  });

  test('imports a grammar as its parser, and leaves only its types beside it', async () => {
    const place = project();
    expect(await build(place)).toEqual(CLEAN);
    expect(output(place)).toBe('5\n');
    expect(place.list()).toEqual(['main.js', 'my sum.d.ell.ts', 'my sum.ell', 'out']);
    expect(place.read('my sum.d.ell.ts')).toContain('value: number;');
  });

  test('reads UTF-16 with CRLF, and resolves imports from the folder of the grammar', async () => {
    const text = `GLOBAL { import { twice } from './twice.js'; }\n${grammar('sum0 = twice(sum0);')}`;
    const place = folder({
      'main.js': MAIN.replace('./', './inner/'),
      'inner/my sum.ell': Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
      'inner/twice.js': 'export const twice = (n) => 2 * n;',
    });
    expect(await build(place)).toEqual(CLEAN);
    expect(output(place)).toBe('4\n');
  });

  test('maps a stack trace to the grammar', async () => {
    const place = project(grammar("throw new Error('stop');"));
    await build(place);
    const { err } = place.node(['--enable-source-maps', 'out/main.js']);
    expect(err).toContain(`${fs.realpathSync(place.at('my sum.ell'))}:4:24`);
  });

  test('reports every error, at its place', async () => {
    const place = project("TOKEN number /[0-9]+/\nRULE\nsum : 'é' numbr\n  other .\n");
    const { errors } = await build(place);
    const column = build === BUNDLERS.esbuild.build ? 11 : 10;
    expect(errors[0]).toMatchObject({
      file: expect.stringMatching(/my sum\.ell$/),
      line: 3,
      column,
    });
    expect(errors[0].text).toMatch(/numbr[^]*sum : 'é' numbr[^]*hint: .*number/);
    expect(errors.map(({ text }) => text).join()).toContain('other');
    expect(place.list()).not.toContain('my sum.d.ell.ts');
  });

  test('reports a warning at its place, and builds', async () => {
    const place = project(`${grammar()}spare : number .\n`);
    expect(await build(place)).toMatchObject({
      errors: [],
      warnings: [{ text: expect.stringContaining('spare'), line: 5, column: 0 }],
    });
    expect(output(place)).toBe('5\n');
  });

  test('imports ANTLR, ABNF and EBNF', async () => {
    const place = folder({
      'Pair.g4': "grammar Pair; import Base; one : A 'b' EOF ;",
      'Base.g4': "lexer grammar Base; A : 'a' ;",
      'pair.abnf': 'two = "a" "b"\n',
      'pair.ebnf': "three ::= 'a' 'b'\n",
      'main.js': `import * as a from './Pair.g4';
        import * as b from './pair.abnf';
        import * as c from './pair.ebnf';
        console.log([a, b, c].map(({ parse }) => parse('ab').tree.rule + parse('a').errors.length).join());`,
    });
    expect(await build(place, { tree: true })).toEqual(CLEAN);
    expect(output(place)).toBe('one1,two1,three1\n');
    expect(place.list()).toContain('Pair.d.g4.ts');
  });

  test('passes on the options', async () => {
    const main = `import * as parser from './my sum.ell';
      console.log(parser.parse('1').tree.rule, Object.keys(parser).includes('expected'));`;
    const place = project(grammar(), { 'main.js': main });
    expect(await build(place, { tree: true, recovery: 'classic', types: false })).toEqual(CLEAN);
    expect(output(place)).toBe('sum false\n');
    expect(place.list()).not.toContain('my sum.d.ell.ts');
  });

  test("keeps a file of the user's that has the name of the types", async () => {
    const place = project(grammar(), { 'my sum.d.ell.ts': '// mine\n' });
    expect(await build(place)).toMatchObject({
      errors: [],
      warnings: [{ text: expect.stringMatching(/will not replace .*; move it\n/) }],
    });
    expect(place.read('my sum.d.ell.ts')).toBe('// mine\n');
  });

  test('builds again when the grammar or its import changes, also after an error', async () => {
    const place = project("TOKEN %import 'base.ell'", { 'base.ell': grammar() });
    const builds = [];
    onTestFinished(await watch(place, (succeeded) => builds.push(succeeded)));
    await vi.waitFor(() => expect(builds).toContain(true), { timeout: 30_000 });
    await saveUntil(place, FAULTY, () => expect(builds.at(-1)).toBe(false), 'base.ell');
    await saveUntil(place, grammar(), () => expect(builds.at(-1)).toBe(true), 'base.ell');
    await saveUntil(place, FAULTY, () => expect(builds.at(-1)).toBe(false));
    await saveUntil(place, grammar('sum0 *= 21;'), () => expect(builds.at(-1)).toBe(true));
    await vi.waitFor(() => expect(output(place)).toBe('42\n'), { timeout: 30_000 });
  });
});

describe("Vite's development server", () => {
  async function serve(place) {
    const settings = { ...viteOptions(place), server: { middlewareMode: true, ws: false } };
    const server = await createServer(settings);
    onTestFinished(() => server.close());
    return server;
  }

  test('serves the parser, then a located error, then the changed parser', async () => {
    const place = project();
    const server = await serve(place);
    const value = async () => (await server.ssrLoadModule('/my sum.ell')).parse('2 + 3').value;
    expect(await value()).toBe(5);
    await saveUntil(place, FAULTY, () =>
      expect(server.transformRequest('/my sum.ell')).rejects.toMatchObject({
        plugin: 'ellkit',
        loc: { line: 2, column: 6 },
      }),
    );
    await saveUntil(place, grammar('sum0 *= 21;'), async () => expect(await value()).toBe(42));
  });

  test('bundles a dependency that imports a grammar', async () => {
    const place = folder({
      'main.js': "export { parse } from 'sums';",
      'node_modules/sums/package.json': '{ "name": "sums", "type": "module", "main": "index.js" }',
      'node_modules/sums/index.js': "export { parse } from './sum.ell';",
      'node_modules/sums/sum.ell': grammar(),
    });
    const server = await serve(place);
    const { code } = await server.transformRequest('/main.js');
    const [url, file] = /\/(node_modules\/\.vite\/deps\/sums\.js)[^"']*/.exec(code);
    await server.transformRequest(url);
    await vi.waitFor(() => place.read(file), { timeout: 30_000 });
    expect((await place.load(file)).parse('2 + 3').value).toBe(5);
  });

  test('leaves ?raw to Vite', async () => {
    const server = await serve(project());
    expect((await server.ssrLoadModule('/my sum.ell?raw')).default).toBe(grammar());
  });
});

test('Vite builds a Web Worker that imports a grammar', async () => {
  const place = project(grammar(), {
    'page.js': "new Worker(new URL('./main.js', import.meta.url), { type: 'module' });",
  });
  await viteBuild({
    ...viteOptions(place),
    build: { rolldownOptions: { input: place.at('page.js') } },
  });
  const worker = fs.readdirSync(place.at('dist/assets')).find((name) => name.startsWith('main'));
  expect(ok(place.node([`dist/assets/${worker}`])).out).toBe('5\n');
});

describe('Jest', () => {
  const jest = path.join(root, 'packages/unplugin/node_modules/jest/bin/jest.js');
  const transform = path.join(root, 'packages/unplugin/dist/jest.js');
  const run = (place, config, ...flags) => {
    const all = { transform: { '\\.ell$': [transform, { tree: true }] }, ...config };
    const args = ['--config', JSON.stringify(all), '--cacheDirectory', place.at('.cache')];
    return place.node([...flags, jest, '--runInBand', '--no-watchman', ...args]);
  };
  const CHECK = "test('sum', () => expect(parse('2 + 3')).toMatchObject({ value: 5, tree: {} }));";

  test('requires a grammar, sees a change to its import, and shows faults at their place', () => {
    const place = project("TOKEN %import 'base.ell'", {
      'package.json': '{}',
      'base.ell': grammar(),
      'sum.test.js': `const { parse } = require('./my sum.ell');\n${CHECK}`,
    });
    expect(ok(run(place)).err).toContain('1 passed');
    place.write('base.ell', grammar("throw new Error('stop');"));
    expect(run(place).err).toMatch(/stop[^]*base\.ell:4:24/);
    place.write('base.ell', FAULTY);
    expect(run(place).err).toMatch(/base\.ell:2:7: error: /);
  });

  test('imports a grammar in an ES module', () => {
    const place = project(grammar(), {
      'sum.test.js': `import { parse } from './my sum.ell';\n${CHECK}`,
    });
    for (const extensionsToTreatAsEsm of [['.ell'], []]) {
      const { err } = ok(run(place, { extensionsToTreatAsEsm }, '--experimental-vm-modules'));
      expect(err).toContain('1 passed');
    }
  });
});

describe('types', () => {
  const { build } = BUNDLERS.Rollup;
  const command = path.join(root, 'packages/unplugin/bin/ell-types.js');

  test('are written again only when they change', async () => {
    const place = project();
    const stamp = () => fs.statSync(place.at('my sum.d.ell.ts')).mtimeMs;
    ok(place.node([command, '--tree', 'my sum.ell']));
    const before = stamp();
    await build(place, { tree: true });
    expect(stamp()).toBe(before);
    await build(place);
    expect(place.read('my sum.d.ell.ts')).not.toContain('TreeNode');
  });

  test('are not written into an installed package', async () => {
    const place = folder({
      'main.js': MAIN.replace('./', './node_modules/sums/'),
      'node_modules/sums/my sum.ell': grammar(),
    });
    expect(await build(place)).toEqual(CLEAN);
    expect(fs.readdirSync(place.at('node_modules/sums'))).toEqual(['my sum.ell']);
  });

  test('ell-types goes on after a faulty grammar, and refuses what it must not touch', () => {
    const place = project(grammar(), { 'bad.ell': FAULTY });
    const run = (...args) => place.node([command, ...args]);
    expect(run('bad.ell', 'my sum.ell')).toMatchObject({
      status: 1,
      err: expect.stringMatching(/^bad\.ell:2:7: error: /),
    });
    expect(place.list()).toContain('my sum.d.ell.ts');
    place.write('my sum.d.ell.ts', '// mine\n');
    for (const file of ['my sum.ell', 'main.js', 'gone.ell']) expect(run(file).status).toBe(2);
    expect(place.read('my sum.d.ell.ts')).toBe('// mine\n');
  });
});

test('a slip in the options is refused', () => {
  expect(() => ell({ trees: true })).toThrow("no option 'trees'");
  expect(() => ell({ recovery: 'best' })).toThrow('must be "classic" or "search"');
});
