// Compiles the program on standard input with one of the generated compilers, and runs it.
import { readFileSync } from 'node:fs';
import { decode } from '@ellkit/core';
import { Machine } from '@ellkit/pl0';
import { compilers } from './compilers.js';

function fail(message, status) {
  console.error(message);
  process.exit(status);
}

const tool = process.argv[2];
if (!Object.hasOwn(compilers, tool)) fail('usage: node main.js ell|pgen|floyd < program.pl0', 2);

const { code, errors } = compilers[tool](decode(readFileSync(0)));
if (errors.length > 0) fail(errors.join('\n'), 1);

const machine = new Machine(code, { onStore: (value) => console.log(`${value}`) });
if (machine.run() === 'failed') fail(machine.fault.message, 1);
