import {
  analyse,
  displayReference,
  LIMITS,
  linkGrammar,
  printDeclaration,
  printSyntax,
  resolve,
  terminalsOf,
  tokenNames,
  type Grammar,
  type TokenSet,
} from '@ellkit/core/internal';
import { MarkupKind, type Hover } from 'vscode-languageserver/node';
import { rangeOf } from '../workspace.js';
import type { GrammarFile } from './grammar-file.js';
import type { Occurrence } from './occurrences.js';
import type { Project } from './project.js';

/** A rule with its FIRST and FOLLOW, or the declaration of a terminal or a `%define`. */
export function hover(project: Project, file: GrammarFile, target: Occurrence): Hover | undefined {
  const { source, input } = project.largestGrammarWith(file)?.[0] ?? file;
  const readFile = project.workspace.reader(source);
  const { grammar } = linkGrammar(input, { partial: true, readFile });
  const lines = describe(grammar!, target);
  if (lines.length === 0) return undefined;
  // A literal may hold backquotes, and the fence must be longer than any run of them.
  const text = lines.join('\n');
  const fence = (text.match(/`{3,}/g) ?? []).reduce((a, b) => (b >= a ? `${b}\`` : a), '```');
  return {
    contents: { kind: MarkupKind.Markdown, value: `${fence}ell\n${text}\n${fence}` },
    range: rangeOf(target.span),
  };
}

function describe(grammar: Grammar, { space, name }: Occurrence): string[] {
  const rules = grammar.rules.filter((rule) => space === 'symbol' && rule.name.name === name);
  if (rules.length > 0) {
    const type = rules.find((rule) => rule.type)?.type;
    const typeLine = type ? [`type    ${type.text.trim()}`] : [];
    return [...printSyntax(rules), '', ...typeLine, ...setsOf(grammar, name)];
  }
  return grammar.declarations
    .filter((each) =>
      each.kind === 'define'
        ? space === 'define' && each.name.name === name
        : space === 'symbol' && terminalsOf(each).map(displayReference).includes(name),
    )
    .map(printDeclaration);
}

function setsOf(written: Grammar, name: string): string[] {
  const { grammar } = resolve(written);
  if (grammar.terminals.length > LIMITS.terminals + 1) return [];
  const { body } = grammar.nonterminals.find((each) => each.name === name)!;
  const { first, follow, nullable } = analyse(grammar).facts(body);
  const list = (set: TokenSet): string => tokenNames(grammar, set).join(' ') || '(none)';
  return [`FIRST   ${list(first)}${nullable ? ' (can be empty)' : ''}`, `FOLLOW  ${list(follow)}`];
}
