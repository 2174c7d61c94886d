import type { Grammar, ModuleClause, Rule, Section } from '../../model/grammar.js';
import { placeComments } from './comments.js';
import { printDeclarations, printPrecedence } from './declarations.js';
import { printComments, printExpression, printName, printReference, words } from './expression.js';
import { LINE_WIDTH, Lines } from './lines.js';
import { printRules } from './rules.js';

/** Writes a grammar in ell's notation, so that reading the text gives the grammar again. */
export function printGrammar(grammar: Grammar): string {
  const { comments, precedence } = grammar;
  const lines = (texts: readonly string[]): string => texts.filter(Boolean).join('\n');
  const levels = printPrecedence(precedence, comments.OPER);
  const paragraphs = [
    lines(comments.top ?? []),
    lines([printModule('SCANNER', grammar.scanner), printModule('PARSER', grammar.parser)]),
    ...printSections(grammar.sections),
    lines(['TOKEN', ...printDeclarations(grammar.declarations, comments.TOKEN)]),
    levels.length > 0 ? lines(['OPER', ...levels]) : '',
    printStart(grammar),
    grammar.rules.length > 0 ? 'RULE' : '',
    ...printRules(grammar.rules, comments.RULE),
    lines(comments.end ?? []),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

function printModule(keyword: string, clause: ModuleClause | undefined): string {
  return clause ? words(keyword, clause.name && printName(clause.name), printComments(clause)) : '';
}

function printSections(sections: readonly Section[]): string[] {
  const { parts, below } = placeComments(
    sections.map((section) => ({ ...section, span: section.code?.span })),
  );
  const texts = parts.map(({ part: { kind, code }, above, beside }) =>
    [...above, words(kind, code && `{${code.raw}}`, beside.join(' '))].join('\n'),
  );
  return [...texts, below.join('\n')];
}

function printStart({ start }: Grammar): string {
  if (start.length === 0) return '';
  const lines = new Lines('START');
  start.forEach((name, index) => {
    const comma = index < start.length - 1 ? ',' : '';
    lines.fill(words(printReference(name) + comma, printComments(name)), 'START'.length);
  });
  return String(lines);
}

/** The syntax of one nonterminal, without actions, for a comment in generated code. */
export function printSyntax(rules: readonly Rule[]): string[] {
  const { name } = rules[0]!.name;
  const alternatives = rules
    .flatMap((rule) => rule.body.alternatives)
    .map((alternative) => printExpression(alternative, { syntaxOnly: true }));
  const parts = alternatives.map((text, index) => words(index === 0 ? `${name} :` : '|', text));
  const oneLine = `${parts.join(' ')} .`;
  if (oneLine.length <= LINE_WIDTH) return [oneLine];
  const margin = ' '.repeat(name.length + 1);
  return `${parts.join(`\n${margin}`)} .`
    .split('\n')
    .flatMap((line) => broken(line, margin.length + 1));
}

/** Breaks a line between its words, but never within a literal. */
function broken(line: string, margin: number): string[] {
  const [first = '', ...others] = line.match(/\s*(?:'[^']*'|"[^"]*"|\S)+/g) ?? [];
  const lines = new Lines(first);
  for (const word of others) lines.fill(word.trimStart(), margin);
  return String(lines).split('\n');
}
