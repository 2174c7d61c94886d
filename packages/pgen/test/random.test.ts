import { analyse, readGrammar, resolve } from '@ellkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyGrammar,
  evaluate,
  LETTERS,
  ll1Grammar,
  nearlyLL1Grammar,
  recognise,
  runs,
  textbookSets,
  withInputs,
} from '../../../test/kit/index.js';
import { toEll } from '../src/index.js';
import { build } from './parsers.js';

// pgen reads a keyword in either case as the same word, so a capital is spelt as two letters.
const spelt = (token) => (LETTERS.indexOf(token) < 26 ? token : `z${token.toLowerCase()}`);

/** A random grammar in pgen's notation. It has no way to write an empty alternative but `( )`. */
function print(grammar) {
  const rules = Object.entries(grammar).map(([name, rule]) => {
    const definitions = [];
    const body = ({ choice }) => choice.map((each) => item(each) || '( )').join(' | ');
    const item = (part) => {
      if (part.token) return `'${spelt(part.token)}'`;
      if (part.call) return `<${part.call}>`;
      if (part.sequence) return part.sequence.map(item).join(' ');
      if (part.choice) return `( ${body(part)} )`;
      if (part.option) return `[ ${body(part.option)} ]`;
      if (part.star || part.plus)
        return `( ${item(part.star ?? part.plus)} )${part.star ? '*' : '+'}`;
      if (part.list && part.separator.token)
        return `{ ${item(part.list)} ${item(part.separator)} }+`;
      if (part.list)
        return item({ sequence: [part.list, { star: { sequence: [part.separator, part.list] } }] });
      definitions.push(`/a${part.action}/: put(${part.action}, ' ');\n`);
      return `( ) /a${part.action}/`;
    };
    return `<${name}> ::= ${body(rule)} .\n${definitions.join('')}`;
  });
  return `<top> ::= <${Object.keys(grammar)[0]}> .\n${rules.join('')}`;
}

const errorsIn = (grammar) =>
  build(print(grammar)).diagnostics.filter(({ severity }) => severity === 'error');

test('a parser accepts exactly its language, and runs the actions of the derivation', async () => {
  const agrees = fc.asyncProperty(withInputs(ll1Grammar), async ({ grammar, inputs }) => {
    const { files, diagnostics } = build(print(grammar), { javascript: true });
    // Only for lists is pgen stricter than LL(1).
    for (const { message } of diagnostics.filter(({ severity }) => severity === 'error'))
      expect(message).toMatch(/^Restriction 2.*follow {2}\{/);
    fc.pre(files.length > 0);
    const { run } = await evaluate(files[0].text);
    for (const { tokens, actions } of inputs) {
      const { errcnt, output } = run(tokens.map(spelt).join(' '));
      expect(errcnt === 0).toBe(recognise(grammar, tokens).accepted);
      if (actions) expect(output).toBe(actions.map((number) => `${number} `).join(''));
    }
  });
  await fc.assert(agrees, { ...runs(80, 5), maxSkipsPerRun: 1 });
});

/** Whether an option or repetition holds a part that can be empty: ambiguous, but harmlessly. */
function repeatsNothing(grammar) {
  const canBeEmpty = (part) => textbookSets({ ...grammar, part }).nullable.has('#part');
  const search = (part) => {
    const body = part.option ?? part.star ?? part.plus;
    if (body && canBeEmpty(body)) return true;
    if (part.list && canBeEmpty({ sequence: [part.list, part.separator] })) return true;
    return Object.values(part).some((inner) => typeof inner === 'object' && search(inner));
  };
  return search(grammar);
}

test('a grammar that is not LL(1) is refused, with an input for each restriction', () => {
  const refused = fc.property(fc.oneof(anyGrammar, nearlyLL1Grammar), (grammar) => {
    const errors = errorsIn(grammar);
    if (!textbookSets(grammar).isLL1 && !repeatsNothing(grammar)) expect(errors).not.toEqual([]);
    for (const { message, example } of errors) {
      if (message.startsWith('Restriction')) expect(example).toContain('•');
    }
  });
  fc.assert(refused, runs(200, 5));
});

test("the translation to ell's notation keeps the first sets", () => {
  const keeps = fc.property(anyGrammar, (grammar) => {
    const reading = readGrammar({
      name: 'g.ell',
      text: toEll({ name: 'g.syn', text: print(grammar) }).text,
    });
    const resolution = resolve(reading.grammar);
    expect([...reading.diagnostics, ...resolution.diagnostics]).toEqual([]);
    const { terminals, nonterminals } = resolution.grammar;
    const truth = textbookSets(grammar).first;
    const { facts } = analyse(resolution.grammar);
    for (const { name, body } of nonterminals.slice(1)) {
      const first = terminals.filter(({ index }) => (facts(body).first >> BigInt(index)) & 1n);
      expect(new Set(first.map(({ spelling }) => spelling))).toEqual(
        new Set([...truth.get(`#${name}`)].map(spelt)),
      );
    }
  });
  fc.assert(keeps, runs(80, 5));
});

test('any text gets files or an error', () => {
  const pieces = `<s> <t> ::= . | ( ) [ ] { } + * ',' GO x : /x/ INIT EXIT LEXICAL # ' \n`.split(
    ' ',
  );
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(' '));
  const settles = fc.property(text, (middle) => {
    const { files, diagnostics } = build(`<s> ::= ${middle} .`);
    expect(files.length === 0).toBe(diagnostics.some(({ severity }) => severity === 'error'));
  });
  fc.assert(settles, runs(1000, 5));
});
