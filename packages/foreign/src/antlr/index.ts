// The way from ANTLR's files to the core model.
import {
  error,
  hasErrors,
  warning,
  type Declaration,
  type Diagnostic,
  type FlagDeclaration,
  type Grammar,
  type Source,
} from '@ellkit/core/internal';
import type { ReaderOptions, Reading } from '../reader.js';
import { makeParsable } from '../rewrite/index.js';
import { unknownStart } from '../start.js';
import { assemble, type Assembly } from './assemble.js';
import { findEndless } from './endless.js';
import { Lexer } from './lexer.js';
import { nameAt, Names } from './names.js';
import { withPrecedence } from './operators.js';
import { RuleTranslator } from './rules.js';
import { elementsIn, endsInEof, type Rule } from './syntax.js';
import { describeTargetCode } from './target-code.js';
import { Terminals } from './terminals.js';

export function readAntlr(
  source: Source,
  { others = [], readFile, start }: ReaderOptions,
): Reading {
  const diagnostics: Diagnostic[] = [];
  const assembly = assemble([source, ...others], readFile, diagnostics);
  if (!assembly) return { diagnostics };
  const { main, lexer, files, parserRules } = assembly;
  const { text, span } = main.name;
  const first =
    start === undefined
      ? defaultStart(parserRules)
      : parserRules.find(({ name }) => name.text === start);
  if (!first) {
    const known = parserRules.map(({ name }) => name.text);
    const hint = "a parser rule's name starts with a small letter";
    diagnostics.push(
      start === undefined
        ? error(span, `${text} has no parser rule`, { code: 'no-start', hint })
        : unknownStart(span.source, start, known),
    );
    return { diagnostics };
  }
  if (!lexer) {
    const hint = 'give the lexer grammar too, or name it in  options { tokenVocab = Name; }';
    const message = `${text} has no lexer, so its parser needs a scanner of yours`;
    diagnostics.push(warning(span, message, { code: 'no-lexer', hint }));
  }
  diagnostics.push(...describeTargetCode(files.flatMap(({ code }) => code)));
  const grammar = translate(assembly, first, diagnostics);
  if (!grammar) return { diagnostics };
  const parsable = makeParsable(grammar);
  return { ...parsable, diagnostics: [...diagnostics, ...parsable.diagnostics] };
}

function defaultStart(rules: readonly Rule[]): Rule | undefined {
  return (
    rules.find(({ alternatives }) => alternatives.every(endsInEof)) ??
    rules.find(({ alternatives }) =>
      alternatives.some((each) => endsInEof(each) && each.elements.length > 1),
    ) ??
    rules[0]
  );
}

function translate(
  assembly: Assembly,
  start: Rule,
  diagnostics: Diagnostic[],
): Grammar | undefined {
  const { main, files, parserRules } = assembly;
  const { span } = main.name;
  const names = new Names(writtenNames(assembly), diagnostics);
  const lexer = new Lexer(assembly, names, diagnostics);
  const terminals = new Terminals(assembly, lexer, names, diagnostics);
  const translator = new RuleTranslator(parserRules, terminals, names, diagnostics);
  const scanning = lexer.declarations();
  const plain = parserRules.map((rule) => translator.rule(rule));
  if (hasErrors(diagnostics)) return undefined;

  const nevers: Declaration[] = [];
  const { culprits } = findEndless(parserRules, diagnostics);
  // Ell needs a way out of each rule. One that has none gets a token that no text is.
  const rules = plain.map((rule, at) => {
    if (!culprits.has(parserRules[at]!)) return rule;
    const { name, span } = rule.name;
    const symbol = nameAt(names.fresh(`no_${name}`), span);
    nevers.push({ kind: 'token', symbol, never: assembly.lexer ? true : undefined, span });
    const wayOut = { kind: 'sequence', items: [symbol], span } as const;
    return { ...rule, body: { ...rule.body, alternatives: [...rule.body.alternatives, wayOut] } };
  });
  const flags: FlagDeclaration['kind'][] = ['lookahead', 'unused'];
  if (assembly.lexer) flags.push('ordered');
  if (lexer.ignoresCase) flags.push('ignorecase');
  const others = files.slice(1);
  const draft: Grammar = {
    source: span.source,
    imported: others.map(({ name }) => name.span.source),
    comments: {
      top: [...new Set(files.flatMap(({ opening }) => opening))],
      end: files.flatMap(({ closing }) => closing),
    },
    parser: { name: names.of(main.name).name, span },
    sections: [],
    declarations: [
      ...flags.map((kind) => ({ kind, span })),
      ...terminals.leading(rules),
      ...nevers,
      ...scanning,
    ],
    precedence: [],
    start: start === parserRules[0] ? [] : [names.of(start.name)],
    rules,
  };
  return withPrecedence(draft, parserRules, names);
}

/** All names in the files, which made-up ones must avoid. */
function writtenNames({ files }: Assembly): string[] {
  return files.flatMap(({ rules, tokens, modes }) => [
    ...[...tokens, ...modes, ...rules.map(({ name }) => name)].map(({ text }) => text),
    ...rules
      .flatMap(({ alternatives }) => elementsIn(alternatives))
      .flatMap((element) => (element.kind === 'reference' ? element.text : [])),
  ]);
}
