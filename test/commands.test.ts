// What the five commands promise alike.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { commandPath, folder, ok, projectFile, root, testWith } from './kit/index.js';
import { SAMPLES } from './kit/samples.js';

const ESCAPE = '\u001b';
const NOBODY = 65534;
/** The options with which each command answers on standard output. */
const PRINTING = { ell: ['sets'], bnf: [], pgen: ['--ell'], floyd: ['list'], pl0: [] };

const windowsLines = (text) => text.replaceAll('\n', '\r\n');
const WINDOWS_FORMS = {
  'UTF-8 with a byte-order mark': (text) => `\uFEFF${windowsLines(text)}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${windowsLines(text)}`, 'utf16le'),
  'Latin-1': (text) => Buffer.from(windowsLines(text), 'latin1'),
};

/** Root may write anywhere, so the command gives up that right as soon as its code is loaded. */
function asOrdinaryUser(place, tool, args) {
  const url = (file) => JSON.stringify(pathToFileURL(file).href);
  place.write('user.js', `if (process.getuid() === 0) process.setuid(${NOBODY});`);
  place.write(
    'command.js',
    `import ${url(path.join(root, 'packages/core/dist/node/index.js'))};
     import './user.js';
     import ${url(commandPath(tool))};`,
  );
  fs.chmodSync(place.dir, 0o755);
  return place.node(['command.js', ...args]);
}

describe.each(Object.entries(SAMPLES))('%s', (tool, { file, text, faulty, args, use }) => {
  const refusal = (message) => ({ status: 2, out: '', err: `${tool}: error: ${message}\n` });
  const located = (line) =>
    new RegExp(`^${file}:${line}:\\d+: error( \\d+)?: .+\\n +\\d+ \\|.*\\n +\\|.*\\^`);

  test('--help has examples, and --version is that of the package', () => {
    const place = folder();
    const { out, err } = ok(place.tool(tool, ['--help']));
    expect(out).toMatch(new RegExp(`^Usage: ${tool} [^]*\\nExamples:\\n  ${tool} .+\\n  .+`));
    expect(err).toBe('');
    const { version } = JSON.parse(projectFile(`packages/${tool}/package.json`));
    expect(ok(place.tool(tool, ['--version'])).out).toBe(`${version}\n`);
  });

  test('wrong usage, a missing file and a folder give status 2', () => {
    const place = folder({ [`inner/${file}/x`]: '' });
    const usage = place.tool(tool, ['--nonsense', file]);
    expect(usage).toMatchObject({ status: 2, out: '' });
    expect(usage.err).toMatch(
      new RegExp(`^${tool}: error: unknown option '--nonsense'\\n[^]*--help`),
    );
    expect(place.tool(tool, [file])).toEqual(
      refusal(`cannot read ${file}: no such file or folder`),
    );
    expect(place.tool(tool, [`inner/${file}`])).toEqual(
      refusal(`cannot read inner/${file}: it is a folder`),
    );
  });

  test.each([
    ['a faulty', faulty, 2],
    ['an empty', '', 1],
    [
      'a binary',
      Buffer.from(Array.from({ length: 4096 }, (_, at) => (at * at * 31 + at * 27) % 255)),
      1,
    ],
  ])('%s file gives status 1 and a short, located message', (_, content, line) => {
    const place = folder({ [file]: content });
    const { status, out, err } = place.tool(tool, [file]);
    expect({ status, out }).toEqual({ status: 1, out: '' });
    expect(err).toMatch(located(line));
    expect(err).not.toMatch(/(?![\t\n])\p{Cc}/u);
    expect(err.length).toBeLessThan(4000);
    expect(place.list().filter((name) => !name.endsWith('.syn.er'))).toEqual([file]);
  });

  testWith('script')('colour needs a terminal, and NO_COLOR turns it off', () => {
    const place = folder({ [file]: faulty });
    const line = `'${process.execPath}' '${commandPath(tool)}' ${file}`;
    const onTerminal = (NO_COLOR) =>
      place.run('script', ['-qec', line, '/dev/null'], '', { TERM: 'xterm', NO_COLOR }).out;
    expect(onTerminal('')).toContain(`${ESCAPE}[31merror`);
    expect(onTerminal('1').replaceAll('\r', '')).toMatch(located(2));
    const piped = place.run('sh', ['-c', line], '', { TERM: 'xterm', NO_COLOR: '', CI: 'true' });
    expect(piped.err).toMatch(located(2));
  });

  test('a closed pipe ends it quietly', async () => {
    const place = folder({ [file]: text });
    const child = spawn(process.execPath, [commandPath(tool), ...PRINTING[tool], file], {
      cwd: place.dir,
    });
    child.stdout.destroy();
    const [err, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect({ status, err: err.join('') }).toEqual({ status: 0, err: '' });
  });

  test('a path may have blanks', () => {
    const place = folder({ [`my own files/${file}`]: text });
    const result = ok(place.tool(tool, [...args, `my own files/${file}`]));
    expect(use(place, result, 'my own files')).toContain('42');
  });

  test('files as Windows editors save them give the same output', () => {
    const outcome = (content) => {
      const place = folder({ [file]: content });
      const result = ok(place.tool(tool, [file]));
      return {
        ...result,
        files: place
          .list()
          .filter((name) => name !== file)
          .map(place.read),
      };
    };
    const plain = outcome(text);
    for (const [form, save] of Object.entries(WINDOWS_FORMS)) {
      expect(outcome(save(text)), form).toEqual(plain);
    }
  });

  if (tool === 'bnf' || tool === 'pl0') {
    test('output that cannot be written gives status 2', () => {
      const place = folder({ [file]: text, 'read-only': '' });
      const line = `'${process.execPath}' '${commandPath(tool)}' ${file} 1< read-only`;
      const { status, err } = place.run('sh', ['-c', line]);
      expect(status).toBe(2);
      expect(err).toMatch(new RegExp(`^${tool}: error: cannot write standard output: .+\\n$`));
    });
  } else {
    test('a read-only output folder gives status 2', () => {
      const place = folder({ [file]: text });
      fs.mkdirSync(place.at('locked'), 0o555);
      const { status, err } = asOrdinaryUser(place, tool, ['-o', 'locked', file]);
      expect(status).toBe(2);
      expect(err).toMatch(
        new RegExp(`^${tool}: error: cannot write locked/.+: permission denied\\n$`),
      );
      expect(fs.readdirSync(place.at('locked'))).toEqual([]);
    });
  }
});
