import { expect } from 'vitest';
import { evaluate, folder } from '../../../test/kit/index.js';
import { generate, interpret, load } from '../src/index.js';

export const source = (text) => ({ name: 'g.bnf', text });
export const spaced = (rules, tokens = '') => `TOKEN ${tokens} %skip /\\s+/\nRULE\n${rules}\n`;

/** The sample grammar of Beals, LaFrance and Northcote (1969), whose statements are known. */
export const SAMPLE = `TOKEN a b c d f g h i j k l m n q r x y
RULE
S : a B | a C q r .
B : D b | D c | C j .
C : d E x | d E y .
D : i F | i .
E : f | f g | f h .
F : F n | k | l | m .
`;

export function languageOf(grammar) {
  const { language, diagnostics } = load(source(grammar));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return language;
}

export function errorsOf(grammar, text, options) {
  return interpret(languageOf(grammar), text, options).errors;
}

export function scriptOf(grammar, target = 'javascript', recovery = undefined) {
  const { files, diagnostics } = generate(source(grammar), { target, recovery });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return files[0].text;
}

export const importScript = (text) => folder({ 'Parser.js': text }).load('Parser.js');
export const parserOf = (grammar) => importScript(scriptOf(grammar));

/** The generated parser with the paper's recovery, made to note each statement where its comment stands. */
export async function tracedParserOf(grammar) {
  const traced = scriptOf(grammar, 'javascript', 'classic').replace(
    /(?:^ +\/\/ \d+\. .*\n)+/gm,
    (comments) => `steps.push([${comments.match(/(?<=^ +\/\/ )\d+/gm)}]);\n`,
  );
  const { parse, steps } = await evaluate(`${traced}\nexport const steps = [];`);
  return (text) => ({ errors: parse(text).errors, steps: steps.splice(0) });
}
