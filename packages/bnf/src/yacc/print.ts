import {
  displayReference,
  placeComments,
  sectionCode,
  type Declaration,
  type Grammar,
  type Pattern,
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
    const pattern = terminal.pattern && cComment(` ${printPattern(terminal.pattern)} `);
    return ['%token', name, code, alias, pattern].filter(Boolean).join(' ');
  };
  const printDeclaration = (declaration: Declaration): string => {
    switch (declaration.kind) {
      case 'token':
        return printToken(grammar.terminalOf(declaration.symbol)!);
      case 'skip':
        return cComment(` %skip ${printPattern(declaration.pattern)} `);
      case 'comment':
      case 'nested': {
        const { kind, open, close } = declaration;
        return cComment(` %${kind} ${displayReference(open)} ${displayReference(close)} `);
      }
      default:
        return cComment(` %${declaration.kind} `);
    }
  };
  const { declarations, comments } = grammar.written;
  const { parts, below } = placeComments(declarations, comments.TOKEN);
  const lines = parts.flatMap(({ part, above, beside }) => [
    ...cComments(above),
    [printDeclaration(part), ...cComments(beside)].join(' '),
  ]);
  // Of the literals that only rules mention, single characters need no declaration.
  const implicit = [...unprinted].filter((token) => !symbols.token(token).name.startsWith("'"));
  return [...lines, ...implicit.map(printToken), ...cComments(below)];
}

/** Without its slashes, which would end the comment after a star. */
function printPattern({ body, flags }: Pattern): string {
  return flags === '' ? body : `(?${flags}:${body})`;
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
