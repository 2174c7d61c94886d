import type { Declaration, Grammar, ModuleClause, Pattern, Rule } from '../model/grammar.js';
import {
  printComments,
  printExpression,
  printName,
  printReference,
  words,
} from './print-expression.js';

const LINE_WIDTH = 80;
/** A longer name is not allowed to push all other rules to the right. */
const WIDEST_ALIGNED_HEAD = 24;

/** Writes a grammar in ell's notation, so that reading the text gives the grammar again. */
export function printGrammar(grammar: Grammar): string {
  const { comments, precedence, start } = grammar;
  const keyword = (name: 'TOKEN' | 'OPER' | 'RULE'): string =>
    words(name, printComments({ comments: comments[name] }));
  const levels = precedence.map((level) =>
    words(
      ' ',
      level.associativity.padEnd(5),
      level.operators.map(printReference).join(' '),
      printComments(level),
    ),
  );
  const startNames = start.map((name) => printExpression(name)).join(', ');
  const paragraphs = [
    comments.top ?? [],
    [printModule('SCANNER', grammar.scanner), printModule('PARSER', grammar.parser)],
    ...grammar.sections.map((section) => [
      words(section.kind, section.code && `{${section.code.raw}}`, printComments(section)),
    ]),
    [keyword('TOKEN'), ...printDeclarations(grammar.declarations)],
    levels.length > 0 || comments.OPER ? [keyword('OPER'), ...levels] : [],
    [startNames && `START ${startNames}`],
    [keyword('RULE')],
    ...printRules(grammar.rules),
  ];
  const texts = paragraphs.map((lines) => lines.filter(Boolean).join('\n'));
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

function printModule(keyword: string, clause: ModuleClause | undefined): string {
  return clause ? words(keyword, clause.name && printName(clause.name), printComments(clause)) : '';
}

/** Bare symbols share lines; anything longer gets its own. */
function printDeclarations(declarations: readonly Declaration[]): string[] {
  const lines: string[] = [];
  let lineIsShared = false;
  for (const declaration of declarations) {
    const text = words(printDeclaration(declaration), printComments(declaration));
    const isBare = declaration.kind === 'token' && text === printReference(declaration.symbol);
    if (isBare && lineIsShared && lines.at(-1)!.length + text.length < LINE_WIDTH) {
      lines.push(`${lines.pop()} ${text}`);
    } else lines.push(`  ${text}`);
    lineIsShared = isBare;
  }
  return lines;
}

function printDeclaration(declaration: Declaration): string {
  const pattern = ({ body, flags }: Pattern): string => `/${body}/${flags}`;
  switch (declaration.kind) {
    case 'token': {
      const { symbol, code, spelling } = declaration;
      const coding = `${code?.value ?? ''}${spelling ? `, ${printReference(spelling)}` : ''}`;
      return words(
        printReference(symbol),
        coding && `= ${coding}`,
        declaration.pattern && pattern(declaration.pattern),
      );
    }
    case 'skip':
      return `%skip ${pattern(declaration.pattern)}`;
    case 'comment':
    case 'nested':
      return `%${declaration.kind} ${printReference(declaration.open)} ${printReference(declaration.close)}`;
    default:
      return `%${declaration.kind}`;
  }
}

/** One paragraph for each run of rules with the same name, with the colons aligned. */
function printRules(rules: readonly Rule[]): string[][] {
  const head = ({ name, type }: Rule): string =>
    printName(name.name) + (type ? `<${type.raw}>` : '');
  const width = rules
    .map((rule) => head(rule).length)
    .reduce(
      (widest, length) => (length > widest && length <= WIDEST_ALIGNED_HEAD ? length : widest),
      0,
    );
  const paragraphs: string[][] = [];
  rules.forEach((rule, index) => {
    if (rule.name.name !== rules[index - 1]?.name.name) paragraphs.push([]);
    const opening = words(
      `${head(rule).padEnd(width)} :`,
      rule.local && `LOCAL {${rule.local.raw}}`,
    );
    const lines = rule.body.alternatives.map((alternative, position) =>
      words(position === 0 ? opening : `${' '.repeat(width)} |`, printExpression(alternative)),
    );
    paragraphs.at(-1)!.push(words(lines.join('\n'), '.', printComments(rule)));
  });
  return paragraphs;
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
  return `${parts.join(`\n${margin}`)} .`.split('\n').flatMap((line) => wrap(line, `${margin}  `));
}

function wrap(line: string, margin: string): string[] {
  const lines = [''];
  for (const word of line.match(/\s*(?:'[^']*'|"[^"]*"|\S)+/g) ?? []) {
    const current = lines.pop()!;
    if (current === '' || current.length + word.length <= LINE_WIDTH) lines.push(current + word);
    else lines.push(current, margin + word.trimStart());
  }
  return lines;
}
