import { SemanticTokensBuilder, type SemanticTokens } from 'vscode-languageserver/node';
import { linesOf } from '../workspace.js';
import type { Parsed } from './parsed.js';
import { kindOf, TOKEN_KINDS, type TokenKind } from './token-kinds.js';

/** Each token has the kind of its terminal. Whatever is skipped, blanks aside, is a comment. */
export function semanticTokens({ source, parser, leaves, errors }: Parsed): SemanticTokens {
  const lines = linesOf(source);
  const builder = new SemanticTokensBuilder();
  // Not every editor takes a token of several lines.
  const add = (start: number, end: number, kind: TokenKind): void => {
    for (const { 0: text, index } of source.text.slice(start, end).matchAll(/\S[^\r\n]*/g)) {
      const { line, character } = lines.positionAt(start + index);
      builder.push(line, character, text.trimEnd().length, TOKEN_KINDS.indexOf(kind), 0);
    }
  };
  const kinds = new Map(
    [...parser.terminals].map(([name, each]) => [name, kindOf(each, parser.sampleOf(each))]),
  );
  const deleted = errors.flatMap(({ edits }) => edits).filter(({ kind }) => kind === 'delete');
  let done = 0;
  for (const { token, offset, end } of [...leaves, ...deleted].sort(
    (a, b) => a.offset - b.offset,
  )) {
    if (offset < done) continue;
    add(done, offset, 'comment');
    const kind = kinds.get(token);
    if (kind) add(offset, end, kind);
    done = end;
  }
  // After an error the parser may have given up, and then the rest is no comment.
  if (errors.every(({ offset }) => offset < done || offset === source.text.length))
    add(done, source.text.length, 'comment');
  return builder.build();
}
