// A whole program, so that the machine starts cold. Like c/pl0-machine.c, it prints the main
// program's variables; the pl0 command would print every value stored.
import fs from 'node:fs';
import { compile, Machine } from '@ellkit/pl0';

const FIRST_VARIABLE = 3;

const name = process.argv[2] ?? '';
const machine = new Machine(compile({ name, text: fs.readFileSync(name, 'utf8') }).code);
if (machine.run() !== 'halted') process.exitCode = 1;
for (const variable of machine.stack.slice(FIRST_VARIABLE)) console.log(String(variable));
