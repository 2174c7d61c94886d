import { error, type Diagnostic, type ResolvedGrammar, type Terminal } from '@ellkit/core/internal';
import { fromPhrase, type Scanner, type ScannerRule } from '@ellkit/scanner/internal';
import type { Words } from '../extended/expressions.js';
import { layOut } from '../extended/layout.js';
import type { AntlrNames } from './names.js';
import { antlrString, PatternWriter, unsupportedIn } from './patterns.js';

export interface Lexer {
  /** The rules, with the heading of each further mode and the fragments. */
  readonly paragraphs: readonly string[][];
  /** The names of the terminals that no rule makes. */
  readonly unmade: readonly string[];
  /** How a rule of the parser refers to a terminal. */
  reference(terminal: Terminal): string;
}

interface LexerRule {
  readonly mode: number;
  readonly name: string;
  readonly body: Words;
  readonly commands: readonly string[];
  readonly terminal?: Terminal;
}

/** What the scanner does that ANTLR's lexer could do only with target code. */
export function checkScanner(
  { written }: ResolvedGrammar,
  scanner: Scanner | undefined,
): Diagnostic[] {
  const hint =
    'take it out, and add it to the result as a predicate or in a base class of the lexer';
  const places = [
    ...written.declarations.flatMap((each) => {
      if (each.kind === 'indent') return { span: each.span, what: '%indent' };
      return each.kind === 'token' && each.contextual
        ? { span: each.span, what: '%contextual' }
        : [];
    }),
    ...(scanner?.rules ?? []).map(({ span, body }) => ({ span, what: unsupportedIn(body) })),
  ];
  return places.flatMap(({ span, what }) =>
    what
      ? error(span, `ANTLR's lexer has nothing like ${what}`, { code: 'not-carried-over', hint })
      : [],
  );
}

export function writeLexer(
  grammar: ResolvedGrammar,
  scanner: Scanner | undefined,
  names: AntlrNames,
): Lexer {
  const patterns = new PatternWriter(names);
  const modes = grammar.modes.map((name, number) =>
    number === 0 ? 'DEFAULT_MODE' : names.lexical(name),
  );
  const terminals = grammar.terminals.slice(1);
  const rules: LexerRule[] = scanner
    ? scannerRules(scanner, modes, names, patterns)
    : terminals.flatMap((terminal) => {
        const { spelling } = terminal;
        const name = names.token(terminal);
        return spelling
          ? { mode: 0, name, body: [antlrString(spelling)], commands: [], terminal }
          : [];
      });

  // A string in a parser rule means the one lexer rule that is just that string.
  const counts = new Map<Terminal | string | undefined, number>();
  for (const { terminal, body } of rules) {
    for (const key of [terminal, body.join(' ')]) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const strings = new Map<Terminal | undefined, string>();
  for (const { terminal, body, commands } of rules) {
    const isString = body.length === 1 && /^'.*'$/.test(body[0]!) && commands.length < 2;
    if (isString && counts.get(terminal) === 1 && counts.get(body[0]) === 1)
      strings.set(terminal, body[0]!);
  }
  const print = ({ name, body, commands }: LexerRule): string =>
    layOut(`${name} :`, [body], commands.length > 0 ? `-> ${commands.join(', ')} ;` : ';');
  const paragraphs = modes.map((mode, number) => [
    ...(number > 0 ? [`mode ${mode};`] : []),
    ...rules.filter((rule) => rule.mode === number).map(print),
  ]);
  return {
    paragraphs: paragraphs.toSpliced(1, 0, patterns.fragments),
    unmade: terminals.filter((terminal) => !counts.has(terminal)).map((each) => names.token(each)),
    reference: (terminal) =>
      (terminal.name ? undefined : strings.get(terminal)) ?? names.token(terminal),
  };
}

function scannerRules(
  scanner: Scanner,
  modes: readonly string[],
  names: AntlrNames,
  patterns: PatternWriter,
): LexerRule[] {
  // Here a comment competes with its whole length, and so must lose ties to be no stronger than before.
  const isComment = ({ action }: ScannerRule): number => Number(action.kind === 'comment');
  const ordered = scanner.rules.toSorted((a, b) => isComment(a) - isComment(b));
  const made = new Set<Terminal>();
  return ordered.flatMap((rule) =>
    rule.modes.map((mode): LexerRule => {
      const { action } = rule;
      const body = bodyOf(rule, patterns);
      const commands = action.commands.map((each) =>
        each.kind === 'pop'
          ? 'popMode'
          : `${each.kind === 'push' ? 'pushMode' : 'mode'}(${modes[each.mode]})`,
      );
      if (action.kind !== 'token') {
        const fate = action.kind === 'more' ? 'more' : action.name ? 'channel(HIDDEN)' : 'skip';
        const usual =
          action.kind === 'comment' ? 'COMMENT' : action.kind === 'more' ? 'PREFIX' : 'SKIPPED';
        return {
          mode,
          name: names.lexical(action.name ?? usual),
          body,
          commands: [fate, ...commands],
        };
      }
      const { terminal } = action;
      const name = names.token(terminal);
      if (made.has(terminal)) {
        return {
          mode,
          name: names.lexical(name),
          body,
          commands: [`type(${name})`, ...commands],
          terminal,
        };
      }
      made.add(terminal);
      return { mode, name, body, commands, terminal };
    }),
  );
}

function bodyOf({ action, body }: ScannerRule, patterns: PatternWriter): Words {
  if (action.kind !== 'comment') return patterns.words(body);
  const [open, close] = [patterns.words(body), patterns.words(fromPhrase(action.close))];
  if (!action.open) return [...open, '.*?', ...close];
  return [patterns.fragment(action, 'NESTED', (name) => [...open, `( ${name} | . )*?`, ...close])];
}
