import { EOL } from 'node:os';
import { sep } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folder, ok } from '../../../test/kit/index.js';
import { build, parser } from './parsers.js';

const say = "\n/say/: put(sy, ' ');";

describe('actions', () => {
  test.each([
    ['GO /say/ TO', 'go to', 'go '],
    ['( GO ) /say/ TO', 'go to', 'to '],
    ['/say/ GO | TO', 'go', 'go '],
    ['GO* /say/ TO', 'go go to', 'go go '],
    ['GO+ /say/', 'go go', 'go go '],
    ['( GO )* /say/ TO', 'go go to', 'to '],
    ['[ GO ] /say/ TO', 'to', 'to '],
    ["{ /say/ GO ',' /say/ }* /say/ TO", 'go, go to', 'go , go to '],
    ['GO | /say/ TO*', '', 'EOF '],
    ['GO TO /say/', 'go', 'line 1: "to" expected\n'],
  ])('%s on "%s"', async (body, input, output) => {
    expect((await parser(`<s> ::= ${body} .${say}`))(input).output).toBe(output);
  });

  test('tags receive values, and may have the names of other things', async () => {
    const run = await parser(`<s> ::= line: <t> p-t: <t> sum: <t> .
      INIT: let sum: number = 0;
      EXIT: return [line, p_t, sum];
      <t> ::= GO | TO /to/ .
      INIT: let error = 1;
      /to/: error = 3;
      /to/: error = 2;
      EXIT: return error;`);
    expect(run('go to go')).toEqual({ value: [1, 2, 1], errcnt: 0, output: '' });
  });

  test("an alternative's label declares for the whole alternative", async () => {
    const run = await parser(`<s> ::= ( /new/ GO /use/ ) ( /new/ TO /use/ ) .
      /new/: const seen = sy;
      /use/: const twice = seen + sy; put(twice);`);
    expect(run('go to').output).toBe('gogototo');
  });

  test('EXIT has a scope of its own', async () => {
    const run = await parser(
      '<s> ::= GO .\nINIT: const a = 1; put(a);\nEXIT: const a = 2; return a;',
    );
    expect(run('go')).toEqual({ value: 2, errcnt: 0, output: '1' });
  });

  test('code goes on over lines that only look like its end', async () => {
    const run = await parser(`<s> ::= GO .
      EXIT:
        // one
        /* two */ class A {
        #x = 1; }
        let EXITS;
        EXITS = 1
        < 2;
        /g/.test('go') && put(EXITS, '#');
      # the end #`);
    expect(run('go').output).toBe('true#');
  });

  test('each action stands under its line', () => {
    const [{ text }] = build('<s> ::= GO /x/ .\nINIT: a();\n/x/:\n  b();').files;
    expect(text).toMatch(/\/\/ line 2: INIT\n *a\(\);[^]*\/\/ line 4: \/x\/\n *b\(\);/);
  });

  test('the names of the interface', async () => {
    const run = await parser(`<s> ::= GO /x/ ':=' '__proto__' .
      /x/: put(t_sy === keytab['go'], line, lnr, get(), get(), args[0], ASCII.length);
        put(lower[1], upper[1], digit[1], Object.keys(kartab), 'constructor' in predef);
        error('more', 7); ermsg('bad', 8); stop(0);`);
    expect(run('go!\r\nnext\n', ['arg'])).toEqual({
      value: undefined,
      errcnt: 2,
      output: 'truego!1nextundefinedarg128bB1:=,__proto__falseline 7: more expected\nline 8: bad\n',
    });
  });

  test('each run starts afresh, and imports move to the top', async () => {
    const run = await parser(
      'LEXICAL row. <s> ::= <row>* /x/ .\n/x/: rows++;\nEXIT: return report();',
      {
        ud: `let rows = 0;
        import {
          basename as run, // a comment
        } from 'node:path'
        import { EOL } from 'node:os';
        const text = \`
import nothing from 'nowhere';\`;
        const report = () => [rows, run('a/b'), text.length, typeof import.meta];`,
        ns: `import { EOL } from "node:os"
        function nextsym() { t_sy = predef[get() === undefined || !EOL ? 'EOF' : 'row']; }`,
      },
    );
    for (const rows of [2, 1])
      expect(run('x\n'.repeat(rows)).value).toEqual([rows, 'b', 31, 'object']);
  });

  test('both files may import the same names, in any form', async () => {
    const run = await parser(
      "<s> ::= .\nEXIT: return [os.EOL, join('a'), sep, all.sep, EOL, URL.name];",
      {
        ud: `import os, { EOL } from 'node:os';
        import { join } from 'node:path';
        import * as all from 'node:path';
        import type { URL } from 'node:url';`,
        ns: `import { default as os } from "node:os"
        import {\r\n\r\njoin, sep, } from 'node:path';
        import path, * as all from 'node:path';
        import { type Url, URL } from 'node:url';
        function nextsym() { t_sy = predef[path && 'EOF']; }`,
      },
    );
    expect(run('').value).toEqual([EOL, 'a', sep, sep, EOL, 'URL']);
  });

  test('text from the grammar stays text, and the module passes the type check', async () => {
    const grammar = `# \u2028 */ # <s> ::= '*/' '''' '\\\\' '\u2028x' '\${a}' '(' t: <s>* ')' { [ GO ] ',' }+ END .
      EXIT: return t;`;
    const run = await parser(grammar);
    expect(run("*/ ' \\ \u2028x ${a} ( ) , go end")).toMatchObject({ errcnt: 0 });
    const files = {
      'g.ts': build(grammar).files[0].text,
      'h.ts': build('<s> ::= .').files[0].text,
      'i.ts': build(`<s> ::= '${[...'abcdefghijklmnopqrstuvwxyz'].join("' | '")}' | GO* .`).files[0]
        .text,
    };
    ok(folder(files).typeCheck('g.ts', 'h.ts', 'i.ts'));
  });
});

describe('the default scanner', () => {
  const symbols = (lexicals, terminals) => {
    const names = lexicals.map((name) => `<${name}> /${name}/`);
    return parser(
      [
        lexicals.length > 0 ? `LEXICAL ${lexicals}.` : '',
        `<s> ::= ( ${[...names, ...terminals.map((each) => `${each} /say/`)].join(' | ')} )* .${say}`,
        ...lexicals.map((name) => `/${name}/: put('${name}:', sy, ' ');`),
      ].join('\n'),
    );
  };

  test.each([
    [['ident'], ['IF'], 'if IF if_1 toString', 'if ident:IF ident:if_1 ident:toString '],
    [[], ["':'", "':='", "'='"], '::==', ': := = '],
    [['ident'], ["'of'", "'go-to'"], 'of off go-to go', 'of ident:off go-to ident:go '],
    [['simple-real'], [], '1.5 2e-3', 'simple-real:1.5 simple-real:2e-3 '],
    [['simple-real', 'simple-integer'], ["'..'"], '1..2', 'simple-integer:1 .. simple-integer:2 '],
    [['simple-integer'], ["'.'"], '1.2', 'simple-integer:1 . simple-integer:2 '],
    [['string-const'], [], "'' 'a''b'", "string-const:'' string-const:'a''b' "],
    [['string-const'], [], "'a''", "line 1: newline not allowed in string\nstring-const:'a'' "],
    [[], ['GO'], 'go x 1 go', 'go line 1: unexpected "x"\ngo '],
    [[], ['GO'], '\uFEFF\r\n\r😀go', 'line 3: illegal character: 😀\ngo '],
  ])('%j and %j on %j', async (lexicals, terminals, input, output) => {
    expect((await symbols(lexicals, terminals))(input).output).toBe(output);
  });

  test('is not disturbed by names that the user declares', async () => {
    const run = await parser('<s> ::= GO .', { ud: 'class Map {} let line = 1, get;' });
    expect(run('go').errcnt).toBe(0);
  });

  test('takes very long lines and symbols', async () => {
    const run = await parser(
      "LEXICAL ident, string-const. <s> ::= ( <ident> | <string-const> | '+' )* .",
    );
    const input = `${'a + '.repeat(100_000)} ${'b'.repeat(2e6)} '${"''".repeat(1e6)}'`;
    expect(run(input).errcnt).toBe(0);
  });
});

describe('recovery', () => {
  const STATEMENTS = `LEXICAL ident.
    <all> ::= ( <name-list> | SET ( ON | OFF ) '!'+ )* .
    <name-list> ::= VAR { <ident> ',' }+ <list-end> .
    <list-end> ::= ';' .`;

  test.each([
    ['var a b;', 'Separating "," expected'],
    ['var a,, b;', '"ident" expected'],
    ['var a, ;', '"ident" expected'],
    ['var ;', '"ident" expected'],
    ['var a', '<list_end> expected'],
    ['var a on off ;', 'unexpected "on"'],
    ['set !', '"on" or "off" expected'],
    ['set on', '"!" expected'],
    ['off', '<all> expected'],
  ])('%j gives one message, and a later error is found too', async (input, message) => {
    const run = await parser(STATEMENTS);
    const lines = run(`${input}\nvar x;\nvar y z;`).output.replace(/^line [12]/, 'early');
    expect(lines).toBe(`early: ${message}\nline 3: Separating "," expected\n`);
  });

  test('a symbol without a type is unexpected, and not the end of the input', async () => {
    const ns = "function nextsym() { sy = get() ?? 'EOF'; t_sy = keytab[sy] ?? predef[sy]; }";
    const run = await parser('<s> ::= GO* .', { ns });
    expect(run('go\nstray\ngo').output).toBe('line 0: unexpected "stray"\n');
  });

  describe('with many symbols', () => {
    const numbers = (count) => Array.from({ length: count }, (_, index) => index);
    const sequence = (count) =>
      `<s> ::= ${numbers(count)
        .map((n) => `'a${n}'`)
        .join(' ')} .`;
    const pairs = (count) =>
      `<s> ::= ( ${numbers(count)
        .map((n) => `'a${n}' <t> 'b${n}'`)
        .join(' | ')} )* .
       <t> ::= ${numbers(count)
         .map((n) => `'c${n}'`)
         .join(' | ')} .`;

    test.each([sequence, pairs])('the parser grows as the grammar does', (grammar) => {
      const [small, large] = [100, 400].map((count) => build(grammar(count)).files[0].text.length);
      expect(large).toBeLessThan(4 * small);
    });

    test('a choice may have thousands of alternatives', async () => {
      const choice = numbers(4000).map((n) => `'a${n}' /say/`);
      const run = await parser(`<s> ::= <t> <u> .\n<u> ::= ',' <t> .
        <t> ::= ${choice.join(' | ')} | /say/ GO* .${say}`);
      expect(run('a3999, go').output).toBe('a3999 go ');
    });

    test('a remainder has every later symbol, and no earlier one', async () => {
      const run = await parser(sequence(70));
      const rest = numbers(70)
        .map((n) => `a${n}`)
        .slice(40);
      expect(run(`a0 a1 a0 ${rest.join(' ')}`).output.split('\n')).toEqual([
        'line 1: unexpected "a0"',
        ...numbers(40)
          .slice(2)
          .map((n) => `line 1: "a${n}" expected`),
        '',
      ]);
    });

    test('a remainder has the first symbols of rules and repetitions', async () => {
      const run = await parser(pairs(40));
      expect(run('a1 b2 c39 b1 a39 b39 a0 c0 a2 c0 b2').output).toBe(
        'line 1: unexpected "b2"\nline 1: <t> expected\nline 1: "b0" expected\n',
      );
    });
  });

  test('nesting is limited to 3000 rules', async () => {
    const run = await parser("<s> ::= '(' [ <s> ] ')' .");
    const nested = (depth) => run('('.repeat(depth) + ')'.repeat(depth));
    expect(nested(100_000)).toMatchObject({ errcnt: 1, output: expect.stringMatching(/3000/) });
    expect([nested(3000).errcnt, nested(3001).errcnt]).toEqual([0, 1]);
  });

  test('a stack that runs out earlier is an ordinary error too', async () => {
    const names = Array.from({ length: 200 }, (_, index) => `v${index}`);
    const run = await parser(
      `<s> ::= '(' [ <s> ] .\nINIT: let ${names};\nEXIT: return [${names}];`,
    );
    expect(run('('.repeat(5000)).output).toMatch(/^line 1: nesting is too deep.*\n$/);
  });
});
