import { error, inSourceOrder, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../limits.js';
import type { Grammar, ModuleClause, Section } from '../../model/grammar.js';
import type { Source } from '../../text/source.js';
import { Cursor } from './cursor.js';
import { dialectsFor, type CodeLanguage, type Dialect } from '../code/dialects.js';
import { ORDER_HINT } from './hints.js';
import { tokenize } from './lexer.js';
import { readDeclarations } from './declarations.js';
import { readRules } from './rules.js';

export interface ReadOptions {
  /** Decides where actions end. Without it, TypeScript, C and Modula-2 are tried in turn. */
  readonly language?: CodeLanguage;
}

export interface Reading {
  /** Missing if there is a syntax error. */
  readonly grammar?: Grammar;
  readonly diagnostics: Diagnostic[];
}

const SECTIONS = ['EXPORT', 'GLOBAL', 'LOCAL', 'BEGIN', 'CLOSE'] as const;

/** Reads ell's notation. */
export function readGrammar(source: Source, options: ReadOptions = {}): Reading {
  const unfit = checkGrammarText(source);
  if (unfit.length > 0) return { diagnostics: unfit };
  let best: Reading | undefined;
  const hasCode = /[{<]/.test(source.text);
  for (const dialect of dialectsFor(options.language).slice(0, hasCode ? undefined : 1)) {
    const reading = readAs(source, dialect);
    if (reading.grammar) return reading;
    // The reading that gets furthest is most likely in the language that the author meant.
    if (!best || reading.diagnostics[0]!.offset > best.diagnostics[0]!.offset) best = reading;
  }
  return best!;
}

/** Refuses a file that is empty, binary or too large to be a grammar in any notation. */
export function checkGrammarText(source: Source): Diagnostic[] {
  const { text } = source;
  const refuse = (message: string, hint?: string): Diagnostic[] => [
    error({ source, start: 0, end: 0 }, message, { code: 'not-a-grammar', hint }),
  ];
  if (text.length > LIMITS.grammarSize) {
    return refuse(`the grammar has more than ${LIMITS.grammarSize} characters, the limit`);
  }
  if (text.trim() === '') return refuse('the grammar is empty');
  if (/\0[^]{0,999}\0/.test(text.slice(0, 4000))) {
    return refuse('this is not a text file', 'if it is UTF-16, save it with a byte-order mark');
  }
  return [];
}

function readAs(source: Source, dialect: Dialect): Reading {
  const cursor = new Cursor(tokenize(source, dialect));
  const top = cursor.comments().comments;
  const head = readHead(cursor);
  const afterToken = readKeyword(
    cursor,
    'TOKEN',
    'a grammar has TOKEN, even if it declares none, and then RULE',
  );
  const { operComments, ...declarations } = readDeclarations(cursor);
  const afterRule = readKeyword(cursor, 'RULE', 'the keyword RULE comes before the first rule');
  const rules = readRules(cursor);
  if (cursor.diagnostics.length > 0) return { diagnostics: firstFaults(cursor.diagnostics) };
  const comments = { top, TOKEN: afterToken, OPER: operComments, RULE: afterRule };
  return { grammar: { source, comments, ...head, ...declarations, rules }, diagnostics: [] };
}

function firstFaults(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const faults = inSourceOrder(diagnostics);
  const next = faults[LIMITS.syntaxErrors];
  if (!next) return faults;
  const message = `stopped after ${LIMITS.syntaxErrors} syntax errors`;
  return [
    ...faults.slice(0, LIMITS.syntaxErrors),
    { ...next, code: 'too-many-errors', message, notes: [], hint: undefined },
  ];
}

/** Returns the comments after the keyword. */
function readKeyword(cursor: Cursor, keyword: string, hint: string): readonly string[] | undefined {
  if (cursor.atKeyword(keyword)) cursor.take();
  else cursor.expected(keyword, { hint });
  return cursor.comments().comments;
}

function readHead(cursor: Cursor): Pick<Grammar, 'scanner' | 'parser' | 'sections'> {
  const scanner = readModuleClause(cursor, 'SCANNER');
  const parser = readModuleClause(cursor, 'PARSER');
  const sections: Section[] = [];
  const tokenPartAt = cursor.tokens.findIndex((_, at) =>
    cursor.atKeyword('TOKEN', at - cursor.index),
  );
  for (;;) {
    const kind = SECTIONS.find((keyword) => cursor.atKeyword(keyword));
    if (kind) {
      cursor.take();
      sections.push({ kind, code: cursor.accept('action')?.code, ...cursor.comments() });
    } else if (cursor.index < tokenPartAt) {
      cursor.expected(`${SECTIONS.join(', ')} or TOKEN`, { hint: ORDER_HINT });
      cursor.skip();
    } else return { scanner, parser, sections };
  }
}

function readModuleClause(cursor: Cursor, keyword: string): ModuleClause | undefined {
  if (!cursor.atKeyword(keyword)) return undefined;
  const { span } = cursor.take();
  const atNextPart = ['PARSER', 'TOKEN', ...SECTIONS].some((next) => cursor.atKeyword(next));
  const name = atNextPart ? undefined : cursor.accept('name')?.value;
  return { name, span: cursor.spanFrom(span), ...cursor.comments() };
}
