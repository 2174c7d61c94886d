import {
  checkGrammarText,
  LIMITS,
  type Code,
  type Diagnostic,
  type Grammar,
  type Name,
  type Reference,
  type Rule,
  type Source,
} from '@ellkit/core/internal';
import { Cursor, SyntaxFault } from './cursor.js';
import { Definitions } from './definitions.js';
import { tokenize } from './lexer.js';
import { BodyReader, nameOf } from './read-body.js';
import type { SynGrammar } from './syn-grammar.js';

interface Reading {
  /** Missing if a part of the text could not be read. */
  readonly syn?: SynGrammar;
  readonly diagnostics: Diagnostic[];
}

/** Reads a `.syn` file. After a syntax error it goes on at the next rule. */
export function readSyn(source: Source): Reading {
  const diagnostics = checkGrammarText(source);
  if (diagnostics.length > 0) return { diagnostics };
  const cursor = new Cursor(tokenize(source, diagnostics), diagnostics);
  let complete = diagnostics.length === 0;
  const attempt = (read: () => void): void => {
    try {
      read();
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      complete = false;
      while (!cursor.atBoundary()) cursor.take();
    }
  };

  const lexicals: Name[] = [];
  if (cursor.accept('LEXICAL')) attempt(() => readLexicals(cursor, lexicals));
  const context = {
    lexicals: new Set(lexicals.map(({ name }) => name)),
    tags: new Map<Reference, Name>(),
  };
  const rules: Rule[] = [];
  const exits = new Map<Rule, Code>();
  const warnings: Diagnostic[][] = [];
  const readRule = (): void => {
    if (cursor.at('LEXICAL')) cursor.fail('there can be one LEXICAL clause, before all rules');
    const name = nameOf(cursor.expect('name', 'a rule', 'a rule is written  <name> ::= body .'));
    cursor.expect('::=');
    const definitions = new Definitions(cursor);
    const codeOf = definitions.use.bind(definitions);
    const body = new BodyReader(cursor, { ...context, codeOf }).body();
    cursor.expect('.', `'.' to end <${name.name}>`);
    const span = cursor.spanFrom(name.span);
    const rule = { name, body, span, local: definitions.section('INIT') };
    definitions.pass(cursor);
    rules.push(rule);
    const exit = definitions.section('EXIT');
    if (exit) exits.set(rule, exit);
    warnings.push(definitions.warnings(name.name));
  };
  while (!cursor.at('end') && diagnostics.length < LIMITS.syntaxErrors) attempt(readRule);
  if (!complete || !cursor.at('end')) return { diagnostics };

  const grammar: Grammar = {
    source,
    comments: {},
    sections: [],
    declarations: [],
    precedence: [],
    start: [],
    rules,
  };
  return {
    syn: { grammar, lexicals, tags: context.tags, exits },
    diagnostics: [...diagnostics, ...warnings.flat()],
  };
}

function readLexicals(cursor: Cursor, lexicals: Name[]): void {
  const hint = 'the clause is written  LEXICAL name, other-name.';
  do lexicals.push(nameOf(cursor.expect('ident', 'a lexical name', hint)));
  while (cursor.accept(','));
  cursor.expect('.', "',' or '.'", hint);
}
