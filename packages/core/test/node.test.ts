import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folder, root, testWith } from '../../../test/kit/index.js';
import {
  CommandFailure,
  pathFrom,
  readSource,
  wholeNumber,
  writeFiles,
} from '../src/node/index.js';
import { generatedNotice } from '../src/codegen/files.js';

const generated = (body) => `// ${generatedNotice('ell', 'g.ell')}\n${body}`;

describe('readSource', () => {
  const text = 'größe\r\n';
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(text, 'latin1')],
  ])('decodes %s', (_, bytes) => {
    const name = folder({ 'a b.txt': bytes }).at('a b.txt');
    expect(readSource(name)).toEqual({ name, text });
  });

  test('keeps a character that lies across two chunks', () => {
    const long = `a${'ö'.repeat(100_000)}`;
    expect(readSource(folder({ long }).at('long')).text).toBe(long);
  });

  test('says why a file cannot be read', () => {
    const place = folder({ file: '' });
    expect(readSource(place.at('file')).text).toBe('');
    expect(() => readSource(place.at('none'))).toThrow(CommandFailure);
    expect(() => readSource(place.at('none'))).toThrow(/none: no such file or folder$/);
    expect(() => readSource(place.dir)).toThrow(`cannot read ${place.dir}: it is a folder`);
    expect(() => readSource(place.at('file/x'))).toThrow(/is not a folder$/);
  });
});

describe('writeFiles', () => {
  const file = (name, replace) => ({ name, text: 'new', replace });

  test('makes the folder, but only if there is something to put in it', () => {
    const place = folder();
    expect(writeFiles([], place.at('empty'))).toEqual([]);
    expect(writeFiles([file('a')], place.at('x/y'))).toEqual([place.at('x/y/a')]);
    expect(place.read('x/y/a')).toBe('new');
    expect(place.list()).toEqual(['x']);
  });

  test('replaces what was generated or may always be replaced, and keeps a prototype', () => {
    const place = folder({ a: generated('old'), b: 'mine', c: 'mine' });
    writeFiles([file('a'), file('b', 'always'), file('c', 'never'), file('d', 'never')], place.dir);
    expect(place.list().map(place.read)).toEqual(['new', 'new', 'mine', 'new']);
  });

  test.each([
    ["the user's file", [file('mine')], /will not replace .*mine/],
    ['an input', [file('input', 'always')], /it is an input/],
    ['a folder', [file('sub', 'always')], /it is not a file/],
    ['one name twice', [file('twice'), file('twice')], /two of the output files/],
    ['a place that does not exist', [file('none/x')], /no such file or folder/],
  ])('writes nothing if one file is %s', (_, files, message) => {
    const place = folder({ old: generated('old'), mine: 'mine', input: 'input', 'sub/x': '' });
    const write = () =>
      writeFiles([file('old'), file('fresh'), ...files], place.dir, [place.at('input')]);
    expect(write).toThrow(message);
    expect(place.list()).toEqual(['input', 'mine', 'old', 'sub']);
    expect(['input', 'mine', 'old'].map(place.read)).toEqual(['input', 'mine', generated('old')]);
  });

  test('writes through symbolic links, also dangling ones, but not to an input', () => {
    const place = folder({ real: generated('old'), input: generated('') });
    for (const [link, to] of [
      ['a', 'real'],
      ['b', 'later'],
      ['c', 'input'],
      ['loop', 'loop'],
    ]) {
      fs.symlinkSync(to, place.at(link));
    }
    writeFiles([file('a'), file('b')], place.dir);
    expect(['real', 'later'].map(place.read)).toEqual(['new', 'new']);
    expect(fs.readlinkSync(place.at('b'))).toBe('later');
    expect(() => writeFiles([file('c')], place.dir, [place.at('input')])).toThrow(/an input/);
    expect(() => writeFiles([file('loop')], place.dir)).toThrow(/too many symbolic links/);
  });

  test('keeps the permissions of a file that it replaces', () => {
    const place = folder({ script: generated('old') });
    fs.chmodSync(place.at('script'), 0o750);
    writeFiles([file('script')], place.dir);
    expect(fs.statSync(place.at('script')).mode & 0o777).toBe(0o750);
  });

  test('takes the longest name that the file system does', () => {
    const place = folder();
    writeFiles([file('n'.repeat(255))], place.dir);
    expect(place.list()).toEqual(['n'.repeat(255)]);
  });

  test('says so if the folder is a file', () => {
    expect(() => writeFiles([file('a')], folder({ x: '' }).at('x'))).toThrow(/is not a folder/);
  });
});

test('pathFrom leads from the output folder to a file', () => {
  expect(pathFrom('out/js', 'src/g.ell')).toBe('../../src/g.ell');
});

test('wholeNumber takes only digits, within its bounds', () => {
  expect(['1', '010'].map(wholeNumber(1, 10))).toEqual([1, 10]);
  for (const text of ['0', '11', '', '-1', '1.5', '1e1', ' 2']) {
    expect(() => wholeNumber(1, 10)(text)).toThrow('from 1 to 10');
  }
});

describe('runCommand', () => {
  const built = (entry) => pathToFileURL(`${root}/packages/core/dist/${entry}`).href;
  const place = folder({
    'demo.js': `
      import { error, warning } from '${built('index.js')}';
      import { print, readChunk, readSource, report, runCommand } from '${built('node/index.js')}';
      await runCommand({
        name: 'demo', version: '1.2.3', description: 'Shows a file.', examples: [['demo a', 'show a']],
        define(program, finish) {
          program.argument('[file]').option('--flood').option('--chunk').action((file, options) => {
            while (options.flood) print('line\\n');
            if (options.chunk) readChunk();
            const source = readSource(file);
            if (source.text === 'crash') throw new TypeError('oops');
            print(source.text);
            const make = source.text === 'bad' ? error : warning;
            finish(report([make({ source, start: 1, end: 3 }, 'look')]));
          });
        },
      });`,
  });
  const demo = (args, input) => place.node(['demo.js', ...args], input);

  test('a warning exits with 0 and an error with 1', () => {
    expect(demo([], 'good')).toMatchObject({ status: 0, out: 'good' });
    const { status, err } = demo(['-'], 'bad');
    expect(status).toBe(1);
    expect(err).toBe('<stdin>:1:2: error: look\n    1 | bad\n      |  ^~\n');
  });

  test.each([
    [['--nope'], '', "demo: error: unknown option '--nope'\nRun demo --help for the options.\n"],
    [['none'], '', 'demo: error: cannot read none: no such file or folder\n'],
    [[], 'crash', 'demo: error: internal fault: oops\n'],
  ])('%j on %j exits with 2, and no stack trace', (args, input, err) => {
    expect(demo(args, input)).toEqual({ status: 2, out: '', err });
  });

  test('prints its help, with the examples, and its version', () => {
    expect(demo(['-h'])).toMatchObject({
      status: 0,
      out: expect.stringContaining('demo a  show a'),
    });
    expect(demo(['--version'])).toEqual({ status: 0, out: '1.2.3\n', err: '' });
  });

  testWith('bash')('ends quietly when its reader goes, and names an input that is a folder', () => {
    const shell = (line) => place.run('bash', ['-o', 'pipefail', '-c', line, process.execPath]);
    expect(shell('"$0" demo.js --flood | head -1')).toEqual({ status: 0, out: 'line\n', err: '' });
    expect(shell('"$0" demo.js --chunk < .').err).toBe(
      'demo: error: cannot read <stdin>: it is a folder\n',
    );
  });
});
