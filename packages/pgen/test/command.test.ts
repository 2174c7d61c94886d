import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folder, ok } from '../../../test/kit/index.js';
import { toEll } from '../src/index.js';
import { program } from './parsers.js';

const GRAMMAR = "<s> ::= GO /x/ .\n/x/: put('went');\n";

describe('pgen', () => {
  test('writes beside the grammar, and with -i the intermediate files', () => {
    const place = folder({ 'my dir/a b.syn': GRAMMAR });
    ok(place.tool('pgen', ['-i', 'my dir/a b.syn']));
    const parts = { tb: "['go', 1]", fs: 'yyFirst1', rs: 'Generated', co: 'function p_s(' };
    for (const [extension, text] of Object.entries(parts)) {
      expect(place.read(`my dir/a b.syn.${extension}`)).toContain(text);
    }
    expect(place.read('my dir/a b.ts')).toContain("put('went');");
  });

  test('with -nug and -o, a stack trace shows the files that the user wrote', () => {
    const place = folder({
      'g.syn': '<s> ::= .\nEXIT: fail();',
      'g.ns': "function nextsym() { t_sy = predef['EOF']; }",
      'g.ud': "\nfunction fail(): void { throw new Error('no'); }",
    });
    ok(place.tool('pgen', ['-nug', '--js', '-o', 'out', 'g.syn']));
    const { err } = place.node(['--enable-source-maps', 'out/g.js']);
    expect(err).toContain(`${place.at('g.ud')}:2:31`);
    expect(err).toContain(`${place.at('g.syn')}:2:7`);
  });

  test('keeps its messages in a file for as long as there are any', () => {
    const place = folder({ 'g.syn': '<s> ::= GO* GO .' });
    const { status, err } = place.tool('pgen', ['g.syn']);
    expect([status, place.list(), place.read('g.syn.er')]).toEqual([1, ['g.syn', 'g.syn.er'], err]);
    place.write('g.syn', GRAMMAR);
    ok(place.tool('pgen', ['g.syn']));
    expect(place.list()).toEqual(['g.syn', 'g.ts']);
  });

  test.each([
    [['none.syn'], /cannot read none.syn/],
    [['-n', 'g.syn'], /cannot read g.ns/],
    [['g.syn'], /will not replace g.ts/],
    [['--ell', '--js', 'g.syn'], /cannot be used with/],
  ])('%j exits 2 and changes nothing', (args, cause) => {
    const place = folder({ 'g.syn': GRAMMAR, 'g.ts': 'mine' });
    const { status, err } = place.tool('pgen', args);
    expect([status, place.list(), place.read('g.ts')]).toEqual([2, ['g.syn', 'g.ts'], 'mine']);
    expect(err).toMatch(cause);
  });

  test("--ell prints the grammar in ell's notation", () => {
    const text = `LEXICAL a-name. <a-list> ::= { <a-name> /x/ ',' }* .\n/x/: f();
      <s> ::= BEGIN x: <a-list> '''' .`;
    const { out } = ok(folder({ 'g.syn': text }).tool('pgen', ['--ell', 'g.syn']));
    expect(out).toBe(toEll({ name: 'g.syn', text }).text);
    expect(out.replace(/\s+/g, ' ')).toBe(
      `TOKEN a_name ',' \\BEGIN = , 'begin' "'" START s RULE a_list : [ a_name || ',' ] . s : \\BEGIN a_list "'" . `,
    );
  });
});

describe('a parser as a program', () => {
  const place = program(`LEXICAL string-const. <s> ::= <string-const>* /x/ .
    /x/: put(sy); console.log(args.length); if (args[0]) stop(Number(args[0]));`);

  test('exits 1 after errors, and keeps the order of put and console.log', () => {
    expect(place.node(['g.js'], "'a' b 'c'")).toEqual({
      status: 1,
      out: `'a'0\nline 1: unexpected "b"\n'c'0\n`,
      err: '',
    });
  });

  test('exits with the status of stop, also when it is started through a link', () => {
    fs.symlinkSync(place.at('g.js'), place.at('link.js'));
    expect(place.node(['link', '7'], "'a' 'b'")).toMatchObject({ status: 7, out: "'a'1\n" });
  });

  test('reads UTF-16', () => {
    expect(ok(place.node(['g.js'], Buffer.from("\uFEFF'é'", 'utf16le'))).out).toBe("'é'0\n");
  });

  test('runs nothing when it is imported', () => {
    place.write('main.js', "import './g.js';");
    expect(ok(place.node(['main.js'], "'a'")).out).toBe('');
  });
});
