import { joinSpans, type Diagnostic, type Source } from '@ellkit/core/internal';
import { ellComment } from '../comments.js';
import { RuleReader } from './read-rule.js';
import { isTokenName, type GrammarFile, type Mode, type Rule, type Word } from './syntax.js';
import { SyntaxFault, Tokens } from './tokens.js';

/** These only shape the code that ANTLR writes. */
const OUTPUT_OPTIONS = ['language', 'TokenLabelType', 'accessLevel', 'exportMacro'];

/** Reads one `.g4` file. It gives up at the first syntax error. */
export function readFile(source: Source, diagnostics: Diagnostic[]): GrammarFile | undefined {
  try {
    return grammarFile(new Tokens(source), diagnostics);
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    diagnostics.push(fault.diagnostic);
    return undefined;
  }
}

function grammarFile(tokens: Tokens, diagnostics: Diagnostic[]): GrammarFile {
  const reader = new RuleReader(tokens, diagnostics);
  const head = readHead(tokens, reader);
  const modes: Mode[] = [];
  const rules: Rule[] = [];
  let mode: string | undefined;
  while (!tokens.at('end')) {
    if (tokens.atWord('mode') && !tokens.nameIsBefore(':')) {
      const { span } = tokens.take();
      if (head.kind !== 'lexer')
        throw new SyntaxFault(span, 'only a lexer grammar has modes', 'split the grammar in two');
      const name = tokens.expect('name', "the mode's name");
      const heading = tokens.comments();
      tokens.expect(';');
      modes.push({ ...name, heading: [...heading, ...tokens.commentsBeside()] });
      mode = name.text === 'DEFAULT_MODE' ? undefined : name.text;
      continue;
    }
    const rule = reader.rule(mode);
    const { text, span } = rule.name;
    const kind = isTokenName(text) ? 'lexer' : 'parser';
    if (head.kind !== 'combined' && head.kind !== kind) {
      const hint = 'the names of lexer rules, and only those, start with a capital letter';
      throw new SyntaxFault(span, `${text} is a ${kind} rule, in a ${head.kind} grammar`, hint);
    }
    if (text === 'EOF')
      throw new SyntaxFault(span, 'EOF is the end of input, and can have no rule');
    rules.push(rule);
  }
  return { ...head, modes, rules, code: reader.code, closing: tokens.comments() };
}

type Head = Omit<GrammarFile, 'modes' | 'rules' | 'code' | 'closing'>;

function readHead(tokens: Tokens, reader: RuleReader): Head {
  const kind = (['lexer', 'parser'] as const).find((word) => tokens.atWord(word)) ?? 'combined';
  if (kind !== 'combined') tokens.take();
  if (!tokens.atWord('grammar'))
    tokens.fail('grammar', 'an ANTLR grammar starts with  grammar Name;');
  tokens.take();
  const name = tokens.expect('name', "the grammar's name");
  const opening = tokens.comments();
  tokens.expect(';');
  const lists = { imports: [] as Word[], tokens: [] as Word[], channels: [] as Word[] };
  let tokenVocab: Word | undefined;
  let ignoresCase: boolean | undefined;
  for (;;) {
    for (const comment of tokens.commentsBeside()) opening.push(comment);
    const list = (['tokens', 'channels'] as const).find((word) => reader.atClause(word, '{'));
    const isImport = tokens.atWord('import') && !tokens.nameIsBefore(':');
    if (!list && !isImport && !tokens.at('@') && !reader.atClause('options', '{'))
      return { kind, name, opening, tokenVocab, ignoresCase, ...lists };
    for (const comment of tokens.comments()) opening.push(comment);
    if (list) readNames(tokens, lists[list], opening);
    else if (isImport) readImports(tokens, lists.imports);
    else if (tokens.at('@')) reader.namedAction();
    else {
      for (const setting of reader.options()) {
        const { name: option, value } = setting;
        if (option.text === 'tokenVocab') tokenVocab = value;
        else if (option.text === 'caseInsensitive') ignoresCase = reader.truthOf(value);
        else if (option.text === 'superClass' || option.text === 'contextSuperClass')
          reader.keepCode('superClass', joinSpans(option.span, value.span));
        else if (!OUTPUT_OPTIONS.includes(option.text)) reader.ignore(setting);
        else opening.push(ellComment(`${option.text} = ${value.text}`));
      }
    }
  }
}

/** `tokens { A, B }` or `channels { A, B }`. */
function readNames(tokens: Tokens, names: Word[], comments: string[]): void {
  tokens.take();
  tokens.take();
  while (tokens.at('name')) {
    names.push(tokens.take());
    if (!tokens.accept(',')) break;
  }
  for (const comment of tokens.comments()) comments.push(comment);
  tokens.expect('}', "',' or '}'");
}

function readImports(tokens: Tokens, imports: Word[]): void {
  tokens.take();
  do {
    const first = tokens.expect('name', "a grammar's name");
    imports.push(tokens.accept('=') ? tokens.expect('name', "a grammar's name") : first);
  } while (tokens.accept(','));
  tokens.expect(';');
}
