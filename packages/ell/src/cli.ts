import { runCommand } from '@ellkit/core/node';
import { defineFormat } from './commands/format.js';
import { defineGenerate, expandAttachedFlags } from './commands/generate.js';
import { defineImport } from './commands/import.js';
import { defineParse } from './commands/parse.js';
import { defineTest } from './commands/test.js';
import { defineViews } from './commands/views.js';

await runCommand(
  {
    name: 'ell',
    version: PACKAGE_VERSION,
    description: 'Generates a recursive-descent parser that repairs faulty input.',
    examples: [
      ['ell calc.ell', 'Parser.ts, scanner included'],
      ['ell --mjs -p calc.ell', 'JavaScript; run it with node ParserDrv.mjs'],
      ['ell -c -p calc.ell && cc *.c', 'a program in C'],
      ['ell -cdi calc.ell', 'only Parser.h and Parser.c, as in a Cocktail Makefile'],
      ['ell parse calc.ell input.txt', 'the syntax tree, with nothing generated'],
      ['ell --js --tree Java.g4', 'a parser from an ANTLR grammar'],
      ['ell diagram calc.ell > calc.html', 'syntax diagrams'],
    ],
    define(program, finish) {
      defineGenerate(program, finish);
      defineParse(program, finish);
      defineViews(program, finish);
      defineImport(program, finish);
      defineFormat(program, finish);
      defineTest(program, finish);
    },
  },
  expandAttachedFlags(process.argv.slice(2)),
);
