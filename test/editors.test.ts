// The TextMate grammars must divide each example as the tools' own readers do.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { expect, test } from 'vitest';
import { descendants, readGrammar } from '../packages/core/src/index.js';
import { DIRECTIVES } from '../packages/core/src/notation/read/directives.js';
import { tokenize } from '../packages/pgen/src/notation/lexer.js';
import { projectFile, root } from './kit/index.js';

const extensionFile = (name) => JSON.parse(projectFile(path.join('editors/vscode', name)));
const { contributes } = extensionFile('package.json');

const wasm = createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm');
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(fs.readFileSync(wasm)).then(() => oniguruma),
  async loadGrammar(scope) {
    const entry = contributes.grammars.find(({ scopeName }) => scopeName === scope);
    return entry ? extensionFile(entry.path) : null;
  },
});

/** Gives a function that lists the runs of text within a scope, outside or inside target code. */
async function highlight(scopeName, text) {
  const grammar = await registry.loadGrammar(scopeName);
  const scopesAt = [];
  let state = textmate.INITIAL;
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    for (let at = 0; at <= line.length; at++) {
      scopesAt.push(tokens.findLast(({ startIndex }) => startIndex <= at).scopes.join(' '));
    }
  }
  return (scope, inCode = scope === 'meta.embedded') => {
    const marks = scopesAt.map((all) =>
      all.includes(` ${scope}`) && all.includes(' meta.embedded') === inCode ? 'x' : ' ',
    );
    const runs = [...marks.join('').matchAll(/x+/g)];
    return runs.map(({ index, 0: run }) => text.slice(index, index + run.length).trim());
  };
}

const textsOf = (parts) =>
  parts
    .flatMap((part) => part?.span ?? [])
    .toSorted((a, b) => a.start - b.start)
    .map(({ source, start, end }) => source.text.slice(start, end).trim());

const examples = (extension) =>
  fs
    .readdirSync(path.join(root, 'examples'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .flatMap(({ name }) =>
      fs.readdirSync(path.join(root, 'examples', name)).map((file) => `examples/${name}/${file}`),
    )
    .filter((file) => file.endsWith(extension))
    .map((file) => [file, projectFile(file)]);

const HARD_ELL = `(* a (* nested *) 'comment *) TOKEN RULE = 1 path /[/']\\/+/i '{' "'" '\\' '(*'
RULE /* it's { */
s<Map<string, () => '>'>>
  : LOCAL { a = '}' + "\\"}" + \`}\${{ b: '\`' }.b}\`; } '''' \\RULE { /* it's } */ \\} x = /[}']/; }
  | { y = a / 2; // it's }
    } '/' { (*p).z = b / 3; } .
t : '.' .`;

const HARD_MODULA2 = `TOKEN RULE s : { (* it's } (* too *) } *) x := p^ / 2.0 } '/' { y := {1} } .`;

const HARD_SYN = `LEXICAL ident. # it's <no> ::= rule #
<s> ::= '#' '''' '\\\\' tag: <t> /a/ IF . INIT: let x = '#';
  // <t> is next
  /a/.test(x);
  /a/: x = \`
# comment #
<t> ::= .`;

test.each([
  ...examples('.ell'),
  ['hard cases of .ell', HARD_ELL],
  ['hard cases in Modula-2', HARD_MODULA2],
])('%s', async (name, text) => {
  const { sections, declarations, precedence, rules } = readGrammar({ name, text }).grammar;
  const parts = rules.flatMap(({ body }) => descendants(body));
  const symbols = [
    ...declarations.flatMap(({ symbol, spelling, open, close }) => [symbol, spelling, open, close]),
    ...precedence.flatMap(({ operators }) => operators),
    ...parts.flatMap((part) => [part, part.precedence]),
  ];
  const code = [...sections, ...parts].map((part) => part.code);
  const runs = await highlight('source.ell', text);

  expect(runs('meta.embedded')).toEqual(textsOf([...code, ...rules.map(({ local }) => local)]));
  expect(runs('entity.name.function')).toEqual(textsOf(rules.map((rule) => rule.name)));
  expect(runs('string.regexp')).toEqual(textsOf(declarations.map(({ pattern }) => pattern)));
  const types = textsOf(rules.map(({ type }) => type));
  expect(runs('entity.name.type')).toEqual(types.map((type) => `<${type}>`));
  const literals = textsOf(symbols.filter((symbol) => symbol?.kind === 'literal'));
  expect(runs('string.quoted')).toEqual(expect.arrayContaining(literals));
});

test('designators stand out in actions, and a rule without its dot does not hide the next', async () => {
  const text = "TOKEN RULE\ns : t { s0->v1 = t1.v2 + 'x1' + 10; }\nt : PREC u .";
  const runs = await highlight('source.ell', text);
  expect(runs('variable.parameter', true)).toEqual(['s0', 't1']);
  expect(runs('entity.name.function')).toEqual(['s', 't']);
  expect(runs('keyword.control')).toEqual(['TOKEN', 'RULE', 'PREC']);
});

test('labels, node names and directives stand out, and a division is no pattern', async () => {
  const text = `TOKEN %lookahead a /a/ %push m %mode m RULE
s %as 'it' : x=a ?? ~ a %eof -> Node { y = b
  / 2; z = c / d;
  /[}]/.test(z); } .`;
  const runs = await highlight('source.ell', text);
  expect(runs('keyword.other.directive')).toEqual(['%lookahead', '%push', '%mode', '%as', '%eof']);
  expect(runs('variable.other.property')).toEqual(['x']);
  expect(runs('entity.name.class')).toEqual(['Node']);
  expect(runs('string.regexp', true)).toEqual(['/[}]/']);
});

test('every directive that the reader knows stands out', async () => {
  const { declarations, rules } = DIRECTIVES;
  const text = `TOKEN ${declarations.join(' a ')} RULE s : ${rules.join(' a ')} .`;
  const runs = await highlight('source.ell', text);
  expect(runs('keyword.other.directive')).toEqual([...declarations, ...rules]);
});

test.each(['/ b / c;', '/b/c;', '/2/d.size', '/= b / c;'])(
  'a line %s is a division',
  async (line) => {
    const runs = await highlight('source.ell', `TOKEN RULE s : { x = a\n  ${line}\n} t .`);
    expect(runs('string.regexp', true)).toEqual([]);
    expect(runs('variable.other.symbol')).toEqual(['t']);
  },
);

test.each([...examples('.syn'), ['hard cases of .syn', HARD_SYN]])('%s', async (name, text) => {
  const faults = [];
  const tokens = tokenize({ name, text }, faults);
  const ofKind = (kind) => textsOf(tokens.filter((token) => token.kind === kind));
  const heads = tokens.filter((_, at) => tokens[at + 1]?.kind === '::=');
  const runs = await highlight('source.syn', text);

  expect(faults).toEqual([]);
  expect(runs('meta.embedded')).toEqual(textsOf(tokens.map(({ code }) => code)));
  expect(runs('entity.name.function')).toEqual(textsOf(heads));
  expect(runs('string')).toEqual(ofKind('string'));
  expect(runs('constant.language')).toEqual(ofKind('keyword'));
});

test('each language of the extension has a grammar and a configuration', () => {
  for (const { id, configuration } of contributes.languages) {
    const entry = contributes.grammars.find(({ language }) => language === id);
    expect(extensionFile(entry.path).scopeName).toBe(entry.scopeName);
    expect(extensionFile(configuration).comments.blockComment).toHaveLength(2);
  }
});
