// What a command says once about a part of the grammar that it passes over.
import { hasFlag, type Grammar } from '@ellkit/core/internal';
import { printError } from '@ellkit/core/node';
import type { Language } from '../language.js';
import type { GenerateOptions } from '../options.js';
import { targetOf } from '../targets/index.js';

export function noteTests({ analysis: { grammar, nodesOf } }: Language): void {
  const hasTest = grammar.nonterminals
    .flatMap(nodesOf)
    .some((node) => node.kind === 'action' && node.role);
  if (hasTest)
    printError('ell: note: this command runs no code, so it takes every %test as true\n');
}

export function noteAst(grammar: Grammar, options: GenerateOptions): void {
  const target = targetOf(options);
  if (!hasFlag(grammar, 'ast') || target.can('ast', options)) return;
  printError(`ell: note: %ast builds nothing in ${target.name}\n`);
}
