import { error, inSourceOrder, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../limits.js';
import type { Name } from '../../model/expression.js';
import type { Grammar, ModuleClause, Section } from '../../model/grammar.js';
import type { Source } from '../../text/source.js';
import { Cursor } from './cursor.js';
import { dialectsFor, type CodeLanguage, type Dialect } from '../code/dialects.js';
import { ORDER_HINT } from './hints.js';
import { tokenize, type TokenList } from './lexer.js';
import { checkOtherNotation } from './other-notation.js';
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

interface FileOptions extends ReadOptions {
  /** Another grammar imports it, so it needs no rule. */
  readonly isImported?: boolean;
  readonly keepsAllComments?: boolean;
}

export interface PartialReading {
  /** All that could be read. A faulty rule is there, without the tokens at fault. */
  readonly grammar: Grammar;
  /** The names in faulty text that no rule could take, so that an editor still finds them. */
  readonly strayNames: readonly Name[];
  readonly diagnostics: Diagnostic[];
}

const SECTIONS = ['EXPORT', 'GLOBAL', 'LOCAL', 'BEGIN', 'CLOSE'] as const;

/** Reads one file in ell's notation. */
export function readGrammar(source: Source, options: ReadOptions = {}): Reading {
  return readStrictly(source, { language: options.language });
}

export function readStrictly(source: Source, options: FileOptions): Reading {
  const unfit = checkGrammarText(source);
  if (unfit.length > 0) return { diagnostics: unfit };
  const { grammar, diagnostics } = bestReading(source, options).reading;
  return diagnostics.length > 0 ? { diagnostics } : { grammar, diagnostics };
}

/** Every comment outside code, of both kinds, in a file that has no syntax error. */
export function commentsIn(source: Source, options: FileOptions): string[] {
  const { dialect } = bestReading(source, options);
  const { leadingComments, tokens } = tokenize(source, dialect, { keepsAllComments: true });
  return [...leadingComments, ...tokens.flatMap(({ comments }) => comments)];
}

/** Like `readGrammar`, with the same diagnostics, but a syntax error costs only what it touches. */
export function readPartial(source: Source, options: FileOptions = {}): PartialReading {
  const unfit = checkGrammarText(source);
  if (unfit.length > 0) {
    const parts = { sections: [], declarations: [], precedence: [], start: [], rules: [] };
    return { grammar: { source, comments: {}, ...parts }, strayNames: [], diagnostics: unfit };
  }
  const { reading, dialect } = bestReading(source, options);
  const { diagnostics } = reading;
  if (diagnostics.length === 0) return reading;
  // Guessing where an open quote or brace ends saves rules, but would give false errors.
  return {
    ...readTokens(source, tokenize(source, dialect, { resumes: true }), options),
    diagnostics,
  };
}

function bestReading(
  source: Source,
  options: FileOptions,
): { reading: PartialReading; dialect: Dialect } {
  const hasCode = /[{<]/.test(source.text);
  const reach = ({ diagnostics }: PartialReading): number => diagnostics[0]?.offset ?? Infinity;
  let best: { reading: PartialReading; dialect: Dialect } | undefined;
  for (const dialect of dialectsFor(options.language).slice(0, hasCode ? undefined : 1)) {
    const reading = readTokens(source, tokenize(source, dialect, options), options);
    // The reading that gets furthest is most likely in the language that the author meant.
    if (!best || reach(reading) > reach(best.reading)) best = { reading, dialect };
    if (reading.diagnostics.length === 0) break;
  }
  const { reading, dialect } = best!;
  const isFaulty = reading.diagnostics.length > 0 && !options.isImported;
  const other = isFaulty && checkOtherNotation(source);
  return { reading: other ? { ...reading, diagnostics: [other] } : reading, dialect };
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

function readTokens(
  source: Source,
  tokens: TokenList,
  { isImported }: FileOptions,
): PartialReading {
  const cursor = new Cursor(tokens);
  const top = cursor.comments().comments;
  const head = readHead(cursor);
  const afterToken = readKeyword(
    cursor,
    'TOKEN',
    'a grammar has TOKEN, even if it declares none, and then RULE',
  );
  const { operComments, ...declarations } = readDeclarations(cursor);
  const needsRule = !isImported && !declarations.declarations.some(({ kind }) => kind === 'import');
  const hasMore = (): boolean => needsRule || !cursor.at('end');
  const afterRule = hasMore()
    ? readKeyword(cursor, 'RULE', 'the keyword RULE comes before the first rule')
    : undefined;
  const rules = hasMore() ? readRules(cursor) : [];
  const comments = { top, TOKEN: afterToken, OPER: operComments, RULE: afterRule };
  const grammar = { source, comments, ...head, ...declarations, rules };
  return { grammar, strayNames: cursor.strayNames, diagnostics: firstFaults(cursor.diagnostics) };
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
  else if (cursor.atMisspelling(keyword)) takeMisspelling(cursor, keyword);
  else cursor.expected(keyword, { hint });
  return cursor.comments().comments;
}

function takeMisspelling(cursor: Cursor, keyword: string): void {
  const { value, span } = cursor.peek();
  const hint =
    value.toUpperCase() === keyword ? 'keywords are written in capitals' : `write ${keyword}`;
  cursor.report(span, `the keyword is ${keyword}, not ${value}`, {
    code: 'misspelt-keyword',
    hint,
  });
  cursor.take();
}

function readHead(cursor: Cursor): Pick<Grammar, 'scanner' | 'parser' | 'sections'> {
  const scanner = readModuleClause(cursor, 'SCANNER');
  const parser = readModuleClause(cursor, 'PARSER');
  const sections: Section[] = [];
  const tokenPartAt = cursor.tokens.findIndex((_, at) =>
    cursor.atKeyword('TOKEN', at - cursor.index),
  );
  for (;;) {
    const kind = SECTIONS.find(
      (keyword) =>
        cursor.atKeyword(keyword) || (cursor.atMisspelling(keyword) && cursor.at('action', 1)),
    );
    if (kind) {
      if (cursor.atKeyword(kind)) cursor.take();
      else takeMisspelling(cursor, kind);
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
