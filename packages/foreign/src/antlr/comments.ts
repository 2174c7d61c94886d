import { ellComment } from '../comments.js';

/** A block comment of ANTLR's, or a run of line comments, as a comment of ell's. */
export function convertComment(written: string): string {
  if (written.startsWith('/*')) return ellComment(written.slice(2, -2).replace(/^\*+|\*+$/g, ''));
  const lines = written.split(/\r\n?|\n/).map((line) => line.replace(/^\s*\/\/ ?/, '').trimEnd());
  return ellComment(lines.map((line, at) => (at > 0 && line ? `   ${line}` : line)).join('\n'));
}
