import { expect, test } from 'vitest';
import * as core from '../src/internal/index.js';

/** Loads the first of the files. */
function load(files, options = {}) {
  const [[name, text]] = Object.entries(files);
  return core.loadGrammar({ name, text }, { readFile: (path) => files[path], ...options });
}
function printed(files) {
  const { grammar, diagnostics } = load(files);
  expect(diagnostics).toEqual([]);
  return core.printGrammar(grammar.written).replace(/\s+/g, ' ').trim();
}
const faults = (files) =>
  load(files).diagnostics.map(
    ({ file, line, column, code }) => `${file}:${line}:${column} ${code}`,
  );

const BASE = "TOKEN n /[0-9]/ %skip / / RULE p : s * . s<T> : n | '(' s ')' .";

test('a dialect replaces rules and terminals, and keeps the imported start and types', () => {
  const dialect =
    "TOKEN %import 'lib/base.ell' n /[0-7]/ %skip / / RULE s : '-' s | %inherited | '!' .";
  expect(printed({ 'g/d.ell': dialect, 'g/lib/base.ell': BASE })).toBe(
    "TOKEN n /[0-7]/ %skip / / START p RULE s<T> : '-' s . s<T> : n | '(' s ')' . s : '!' . p : s * .",
  );
});

test.each([
  ['RULE q : p .', 'q'],
  ['START s RULE q : p .', 's'],
  ['RULE', 'p'],
  ['', 'p'],
])('the start symbol of an importer with %j is %s', (rest, start) => {
  const { grammar, diagnostics } = load({ d: `TOKEN %import 'b' ${rest}`, b: BASE });
  expect(diagnostics).toEqual([]);
  expect(grammar.starts.map(({ name }) => name)).toEqual([start]);
});

test('a file that is imported twice counts once, and a replacement holds everywhere', () => {
  const files = {
    d: "TOKEN %import 'x/b' %import 'c' RULE d : b c .",
    'x/b': "TOKEN %import '../a' RULE b : a . a : %inherited | 'b' .",
    c: "TOKEN %import './a' RULE c : a .",
    a: "GLOBAL { once } TOKEN %skip / / RULE a : 'a' .",
  };
  expect(printed(files)).toBe(
    "GLOBAL { once } TOKEN %skip / / RULE d : b c . b : a . a : 'a' . a : 'b' . c : a .",
  );
});

test('each file starts in the default mode, and its levels bind tighter', () => {
  const files = {
    d: "TOKEN %import 'b' %mode m a /a/ OPER LEFT '+' RULE s : a b .",
    b: "TOKEN b /b/ OPER LEFT '+' '*'",
  };
  expect(printed(files)).toBe(
    "TOKEN %mode m a /a/ %mode default b /b/ OPER LEFT '+' LEFT '*' RULE s : a b .",
  );
});

test('only the own symbols of the importer are reported as unused', () => {
  const { grammar } = load({ d: "TOKEN %import 'b' RULE q : 'x' . r : .", b: BASE });
  expect(core.checkUnreachable(core.analyse(grammar)).map(({ message }) => message)).toEqual([
    'r is unreachable from the start symbol',
  ]);
});

test.each([
  [{ d: "TOKEN %import 'b' RULE s : ." }, 'd:1:15 missing-import'],
  [{ d: "TOKEN %import './d' RULE s : ." }, 'd:1:15 import-cycle'],
  [{ './d': "TOKEN %import 'b' RULE s : .", b: "TOKEN %import 'd'" }, 'b:1:15 import-cycle'],
  [
    { d: "TOKEN %import 'b' %import 'c'", b: 'TOKEN RULE s : .', c: 'TOKEN s' },
    'c:1:7 import-clash',
  ],
  [{ d: "TOKEN %import 'b'", b: 'TOKEN RULE s : ; .' }, 'b:1:16 syntax-error'],
  [{ d: "TOKEN %import 'b'", b: 'TOKEN' }, 'd:1:1 no-start'],
  [{ d: "TOKEN %import 'b'", b: 'BEGIN { x } TOKEN RULE s : .' }, 'b:1:8 section-not-imported'],
  [
    { d: "TOKEN %import 'b' RULE s : t x .", b: 'TOKEN RULE t : y .' },
    'd:1:30 undeclared-symbol',
    'b:1:16 undeclared-symbol',
  ],
])('%j', (files, ...expected) => {
  expect(faults(files)).toEqual(expected);
});

test('imports that never end, or that cannot be read, are located errors', () => {
  const text = "TOKEN %import 'deeper/g' RULE s : .";
  const reason = (readFile) => load({ g: text }, { readFile }).diagnostics[0].message;
  expect(reason(() => text)).toMatch(/200 imported files are the limit/);
  expect(reason(undefined)).toMatch(/no files can be read here/);
  expect(reason(() => JSON.parse('{'))).toMatch(/^cannot import deeper\/g: .*JSON/);
});

test('a partial load joins what can be read', () => {
  const files = { d: "TOKEN %import 'b' %import 'gone' RULE q : s ; .", b: `${BASE} t : (` };
  const { grammar } = load(files, { partial: true });
  expect(grammar.nonterminals.map(({ name }) => name)).toEqual(['q', 'p', 's', 't']);
});

test('a model needs no text', () => {
  const source = { name: 'made', text: '' };
  const span = { source, start: 0, end: 0 };
  const items = [{ kind: 'name', name: 'gone', span }];
  const body = { kind: 'choice', alternatives: [{ kind: 'sequence', items, span }], span };
  const rules = [{ name: { kind: 'name', name: 's', span }, body, span }];
  const parts = { comments: {}, sections: [], declarations: [], precedence: [], start: [] };
  const { diagnostics } = core.loadGrammar({ source, ...parts, rules });
  expect(diagnostics).toMatchObject([{ code: 'undeclared-symbol', file: 'made' }]);
});

test.each([
  ['a/b/g.ell', '../../../x.ell', '../x.ell'],
  ['/a/g.ell', '../../x.ell', '/x.ell'],
  ['a/g.ell', '/lib/./x.ell', '/lib/x.ell'],
  ['C:\\a\\g.ell', 'lib/x.ell', 'C:/a/lib/x.ell'],
  ['<stdin>', 'x.ell', 'x.ell'],
])('from %s, %s is %s', (importer, path, expected) => {
  expect(core.importedPath(importer, path)).toBe(expected);
});
