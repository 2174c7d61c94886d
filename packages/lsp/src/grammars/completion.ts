import {
  DEFAULT_MODE,
  descendants,
  DIRECTIVES,
  printName,
  type Reference,
} from '@ellkit/core/internal';
import { CompletionItemKind as Kind, type CompletionItem } from 'vscode-languageserver/node';
import { rangeOf } from '../workspace.js';
import { touches, type GrammarFile } from './grammar-file.js';
import { namesInCode, type Named } from './occurrences.js';
import type { Project } from './project.js';

type Offer = readonly [label: string, kind: Kind];

const KEYWORDS =
  'SCANNER PARSER EXPORT GLOBAL LOCAL BEGIN CLOSE TOKEN OPER LEFT RIGHT NONE START RULE'.split(' ');
/** No name is longer, and a search from the end of a long line would be slow. */
const REACH = 200;

export function complete(project: Project, file: GrammarFile, offset: number): CompletionItem[] {
  const { source } = file;
  const before = source.text.slice(Math.max(0, offset - REACH), offset);
  const typed = /[%\\]?\w*$/.exec(before)![0];
  const lead = before.slice(0, before.length - typed.length);
  const start = offset - typed.length;
  const range = rangeOf({ source, start, end: offset });
  const offers = inCode(file, offset, lead) ?? inNotation(project, file, start, lead);
  return [...new Map(offers)]
    .filter(([label]) => !typed.startsWith('%') || label.startsWith('%'))
    .map(([label, kind]) => ({ label, kind, textEdit: { range, newText: label } }));
}

/** Nothing if the cursor is not in target code. */
function inCode({ grammar }: GrammarFile, offset: number, lead: string): Offer[] | undefined {
  const rule = grammar.rules.find(({ span }) => touches(span, offset));
  const others = [...grammar.sections.map(({ code }) => code), rule?.local, rule?.type];
  if (others.some((code) => code && touches(code.span, offset))) return [];
  const alternative = rule?.body.alternatives.find((each) =>
    descendants<Reference>(each).some(
      (part) => part.kind === 'action' && touches(part.code.span, offset),
    ),
  );
  if (!rule || !alternative) return undefined;
  if (/(?:\.|->)$/.test(lead)) return [];
  return [...namesInCode(rule, alternative).keys()].map((name) => [name, Kind.Variable]);
}

function inNotation(project: Project, file: GrammarFile, start: number, lead: string): Offer[] {
  const files = project.largestGrammarWith(file) ?? project.withImports(file);
  const ruleNames = new Set(files.flatMap(({ grammar }) => grammar.rules.map((r) => r.name.name)));
  const known = (wanted: Named['space']): string[] =>
    files.flatMap(({ occurrences }) =>
      occurrences
        .filter(({ space, name, defines }) => space === wanted && (defines || /^['"]/.test(name)))
        .map(({ name }) => name),
    );
  const all = (labels: readonly string[], kind: Kind): Offer[] =>
    labels.map((label) => [label, kind]);

  if (lead.endsWith('(?&')) return all(known('define'), Kind.Constant);
  if (/%(?:push|goto|mode)\s+$/.test(lead))
    return all([DEFAULT_MODE, ...known('mode').map(printName)], Kind.Module);
  const symbols = known('symbol').map((name): Offer => {
    return [printName(name), ruleNames.has(name) ? Kind.Function : Kind.Constant];
  });
  const isInRules = start >= (file.grammar.rules[0]?.span.start ?? Infinity);
  const words = isInRules
    ? [...DIRECTIVES.rules, 'LOCAL', 'PREC']
    : [...DIRECTIVES.declarations, ...KEYWORDS];
  return [...symbols, ...all(words, Kind.Keyword)];
}
