import { expect } from 'vitest';
import { folder } from '../../../test/kit/index.js';
import { generate } from '../src/index.js';

export function build(text, { ns, ud, ...options } = {}) {
  return generate(
    { name: 'g.syn', text },
    {
      scanner: ns === undefined ? undefined : { name: 'g.ns', text: ns },
      declarations: ud === undefined ? undefined : { name: 'g.ud', text: ud },
      ...options,
    },
  );
}

/** A folder that holds the parser as g.js. */
export function program(text, options) {
  const { files, diagnostics } = build(text, { javascript: true, ...options });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return folder({ 'g.js': files[0].text });
}

/** The `run` of the generated parser. */
export async function parser(text, options) {
  return (await program(text, options).load('g.js')).run;
}

export const messages = (text, options) =>
  build(text, options).diagnostics.map(
    ({ line, column, severity, message }) => `${line}:${column} ${severity}: ${message}`,
  );
