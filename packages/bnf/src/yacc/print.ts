import {
  placeComments,
  printDeclaration,
  sectionCode,
  type Declaration,
  type Grammar,
  type ResolvedGrammar,
  type Terminal,
} from '@ellkit/core/internal';
import { cComment, cComments, inBraces } from './c-code.js';
import { filled } from './layout.js';
import { printRules } from './print-rules.js';
import { BisonSymbols } from './symbols.js';

const ASSOCIATIVITIES = { LEFT: '%left', RIGHT: '%right', NONE: '%nonassoc' } as const;

/** Writes `flat`, the flattened form of `original`, for GNU Bison. */
export function printYacc(original: ResolvedGrammar, flat: Grammar): string {
  const symbols = new BisonSymbols(original, flat);
  const starts = original.starts.map(({ name, span }) =>
    symbols.reference({ kind: 'name', name, span }),
  );
  const headComments = [flat.scanner, flat.parser, ...original.written.sections].flatMap(
    (part) => part?.comments ?? [],
  );
  const paragraphs = [
    cComments([...(flat.comments.top ?? []), ...headComments]),
    printPrologue(flat),
    sectionCode(flat, 'BEGIN').map(({ text }) => `%initial-action ${inBraces(text)}`),
    printTokens(original, symbols),
    printLevels(flat, symbols),
    [filled('%start', [...starts, ...flat.start.flatMap(({ comments }) => cComments(comments))])],
    ['%%'],
    ...printRules(original, flat, symbols),
  ];
  const texts = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${texts.join('\n\n')}\n`;
}

function printPrologue(grammar: Grammar): string[] {
  const pieces = [...sectionCode(grammar, 'EXPORT'), ...sectionCode(grammar, 'GLOBAL')];
  const texts = pieces.map(({ text }) => text.replace(/^[ \t]*\n?/, '').trimEnd());
  return texts.length > 0 ? ['%{', ...texts, '%}'] : [];
}

function printTokens(grammar: ResolvedGrammar, symbols: BisonSymbols): string[] {
  const unprinted = new Set(grammar.terminals.slice(1));
  const printToken = (terminal: Terminal): string => {
    unprinted.delete(terminal);
    const { name, code, alias } = symbols.token(terminal);
    return ['%token', name, code, alias].filter(Boolean).join(' ');
  };
  // What is meant for the scanner becomes a comment.
  const printLine = (declaration: Declaration): string => {
    if (declaration.kind !== 'token') return cComment(` ${forComment(declaration)} `);
    const terminal = grammar.terminalOf(declaration.symbol)!;
    if (!unprinted.has(terminal)) return cComment(` ${forComment(declaration)} `);
    const rest = forComment({ ...declaration, code: undefined, spelling: undefined });
    const properties = rest.slice(
      printDeclaration({ kind: 'token', symbol: declaration.symbol, span: declaration.span })
        .length,
    );
    return [printToken(terminal), properties && cComment(`${properties} `)]
      .filter(Boolean)
      .join(' ');
  };
  const { declarations, comments } = grammar.written;
  const { parts, below } = placeComments(declarations, comments.TOKEN);
  const lines = parts.flatMap(({ part, above, beside }) => [
    ...cComments(above),
    [printLine(part), ...cComments(beside)].join(' '),
  ]);
  // Of the literals that only rules mention, single characters need no declaration.
  const implicit = [...unprinted].filter((token) => !symbols.token(token).name.startsWith("'"));
  return [...lines, ...implicit.map(printToken), ...cComments(below)];
}

/** A pattern loses its slashes, which would end the comment after a star. */
function forComment(declaration: Declaration): string {
  const text = printDeclaration(declaration);
  const pattern = 'pattern' in declaration ? declaration.pattern : undefined;
  if (!pattern) return text;
  const { body, flags } = pattern;
  return text.replace(`/${body}/${flags}`, () => (flags === '' ? body : `(?${flags}:${body})`));
}

function printLevels({ precedence, comments }: Grammar, symbols: BisonSymbols): string[] {
  const { parts, below } = placeComments(precedence, comments.OPER);
  const lines = parts.flatMap(({ part, above, beside }) => [
    ...cComments(above),
    filled(ASSOCIATIVITIES[part.associativity], [
      ...part.operators.map((operator) => symbols.reference(operator)),
      ...cComments(beside),
    ]),
  ]);
  return [...lines, ...cComments(below)];
}
