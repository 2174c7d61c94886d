import { SourceMap } from 'node:module';
import { describe, expect, test } from 'vitest';
import { folder, ok } from '../../../test/kit/index.js';
import { plainCode } from '../src/notation/code/action.js';
import { loadCompilers } from '../src/codegen/compilers-browser.js';
import { scriptFiles } from '../src/codegen/script-files.js';
import { CodeWriter } from '../src/codegen/writer.js';

/** The code between the outermost braces of a grammar's text. */
function action(text, name = 'g.ell') {
  const source = { name, text };
  return plainCode({ source, start: text.indexOf('{') + 1, end: text.lastIndexOf('}') });
}

function written(write) {
  const writer = new CodeWriter();
  write(writer);
  return writer;
}

const inFunction = (code) =>
  written((writer) => writer.block('export function f(): void {', () => writer.code(code)));

const filesOf = (writer, options) =>
  scriptFiles(writer, {
    name: 'P',
    notice: 'Notice',
    grammar: { name: 'g', text: '' },
    ...options,
  });

describe('CodeWriter', () => {
  test('indents blocks, fills lines, and writes one blank line between paragraphs', () => {
    const writer = written((writer) => {
      writer.blank();
      writer.block('a {', () => {
        writer.lines('\nb\n\n  c\n');
        writer.blank();
        writer.blank();
        writer.fill(['one,', 'two,', 'three,'], 12);
      });
    });
    expect(writer.toString()).toBe('a {\n  b\n\n    c\n\n  one, two,\n  three,\n}\n');
  });

  test.each(['\n', '\r\n', '\r'])('moves code to the margin and knows its origin (%j)', (end) => {
    const code = action(['x : {', '      if (a)', '        b();', '  } .'].join(end));
    const { output } = inFunction(code);
    expect(output.slice(1, -1).map(({ text }) => text)).toEqual(['  if (a)', '    b();']);
    for (const { text, origin } of output.slice(1, -1)) {
      expect(origin.source.text.startsWith(text.slice(origin.column), origin.offset)).toBe(true);
    }
  });

  test('leaves the blanks in a template alone', () => {
    expect(inFunction(action('{ s = `a  \n\n      b`; }')).toString()).toContain(
      '`a  \n\n      b`',
    );
  });

  test('does not let a closing comment swallow what comes after the code', () => {
    const wrapped = (text) => written((writer) => writer.code(action(text), 'f(', ');')).toString();
    expect(wrapped('{ a > 1 }')).toBe('f(a > 1);\n');
    expect(wrapped('{ a > 1 // why\n}')).toBe('f(a > 1 // why\n);\n');
    expect(wrapped('{ }')).toBe('f();\n');
  });
});

describe('scriptFiles', () => {
  test('strips types with their doc comments, and declares the exports', () => {
    const writer = written((writer) =>
      writer.lines(`// Notice
/**
 * A type.
 */
export interface A {
  x: number;
}

/** A class. */
export class C {
  /** Not there. */
  declare z: number;
  private readonly y: number = 1;
}`),
    );
    const { files } = filesOf(writer, { javascript: true, declarations: true });
    expect(files.map(({ name }) => name)).toEqual(['P.js', 'P.d.ts']);
    expect(files[0].text).toBe('// Notice\n\n/** A class. */\nexport class C {\n  y = 1;\n}\n');
    expect(files[1].text).toMatch(/^\/\/ Notice\n[^/]*\/\*\*[^]*interface A[^]*declare class C/);
  });

  test.each([
    ['x : {\n  f(1,\n    2 3) }', 3, 7],
    ['x : { let a = ; }', 1, 15],
    ['x :\n { if (a) { }', 2, 4],
  ])('blames the grammar for the syntax error in %j', (text, line, column) => {
    const { files, diagnostics } = filesOf(inFunction(action(text)), { javascript: true });
    expect(files).toEqual([]);
    expect(diagnostics).toMatchObject([{ severity: 'error', file: 'g.ell', line, column }]);
  });

  test('refuses a namespace whose values would be lost', () => {
    const faults = (text) =>
      filesOf(
        written((writer) => writer.code(action(text))),
        { javascript: true },
      ).diagnostics;
    expect(faults('{\nnamespace N {\n  export const a = 1;\n}\n}')).toMatchObject([{ line: 2 }]);
    expect(faults('{ namespace N { export type A = 1; }\nexport const a = 1; }')).toEqual([]);
  });

  test.each([false, true])('maps a word to its column (javascript: %s)', (javascript) => {
    const text = 'x :\n  A { const n: Array<number> = boom(); } .';
    const { files } = filesOf(inFunction(action(text)), { javascript, sourceMap: true });
    const column = files[0].text.split('\n')[1].indexOf('boom');
    expect(new SourceMap(JSON.parse(files[1].text)).findEntry(1, column)).toMatchObject({
      originalSource: 'g.ell',
      originalLine: 1,
      originalColumn: text.split('\n')[1].indexOf('boom'),
    });
  });

  test('makes a stack trace show the grammar, whatever its name', () => {
    const code = action('x :\n\n  { throw new Error("boom"); } .', 'c# 100%.ell');
    const { files } = filesOf(inFunction(code), { javascript: true, sourceMap: true });
    const place = folder(Object.fromEntries(files.map(({ name, text }) => [name, text])));
    place.write(
      'main.js',
      'import { f } from "./P.js"; try { f() } catch (e) { console.log(e.stack) }',
    );
    expect(ok(place.node(['--enable-source-maps', 'main.js'])).out).toContain('c# 100%.ell:3:11');
  });

  test('a browser can strip types too', () => {
    const { code } = loadCompilers().transform('let a: 1;', { transforms: ['typescript'] });
    expect(code).toBe('let a;');
  });
});
