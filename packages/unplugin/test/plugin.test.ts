import fs from 'node:fs';
import path from 'node:path';
import { createServer } from 'vite';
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
const saveUntil = (place, text, check) =>
  vi.waitFor(
    async () => {
      try {
        await check();
      } catch (failure) {
        place.write('my sum.ell', text);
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

  test('builds again on a change, also after an error', async () => {
    const place = project();
    const builds = [];
    onTestFinished(await watch(place, (succeeded) => builds.push(succeeded)));
    await vi.waitFor(() => expect(builds).toContain(true), { timeout: 30_000 });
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

  test('leaves ?raw to Vite', async () => {
    const server = await serve(project());
    expect((await server.ssrLoadModule('/my sum.ell?raw')).default).toBe(grammar());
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
