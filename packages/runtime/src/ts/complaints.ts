// What `yyerror` does in an action.
import type { Cursor, Lexeme } from './cursor.js';
import { quoteStray } from './parse-error.js';
import type { Recovery } from './recovery.js';
import type { TokenPosition, UserScanner } from './user-scanner.js';

interface Complainer {
  readonly recovery: Recovery;
  /** The last token taken. Only its number and its start are kept. */
  readonly taken: Lexeme;
}

export function complainInText(
  parser: Cursor & Complainer & { positionOf(offset: number): { line: number; column: number } },
  message: string,
  token?: { offset: number; text?: string },
): void {
  const offset = token?.offset ?? parser.taken.start;
  const { line, column } = parser.positionOf(offset);
  parser.recovery.complain(message, { offset, line, column }, foundAt(parser, offset, token));
}

export function complainAtAttribute(
  parser: UserScanner<TokenPosition> & Complainer,
  message: string,
  token?: TokenPosition,
): void {
  const { offset, line, column } = token ?? parser.attributeOf(parser.lastState);
  parser.recovery.complain(message, { offset, line, column }, foundAt(parser, offset, token));
}

/** An attribute does not tell its terminal, so an earlier token is shown by its text. */
function foundAt({ recovery, taken }: Complainer, offset: number, token: object = {}): string {
  const { text } = token as { text?: unknown };
  return offset !== taken.start && typeof text === 'string'
    ? quoteStray(text)
    : recovery.tables.names[taken.token]!;
}
