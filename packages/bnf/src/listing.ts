import { formatDiagnostic, type Diagnostic, type Source } from '@ellkit/core/internal';

/** The numbered lines of the source, each with its messages beneath it. Those of imported files follow. */
export function listing({ name, text }: Source, diagnostics: readonly Diagnostic[]): string {
  const lines = text
    .replace(/^\uFEFF|(?:\r\n?|\n)$/g, '')
    .split(/\r\n?|\n/)
    .map((line, index) => {
      const printable = line.replace(/(?!\t)[\p{Cc}\p{Cs}\u2028\u2029]/gu, '\uFFFD');
      return `${`${String(index + 1).padStart(5)} | ${printable}`.trimEnd()}\n`;
    });
  const imported: string[] = [];
  for (const diagnostic of diagnostics) {
    if (diagnostic.file !== name) imported.push(formatDiagnostic(diagnostic));
    else lines[Math.min(diagnostic.line, lines.length) - 1] += beneathItsLine(diagnostic);
  }
  return [...lines, ...imported].join('');
}

function beneathItsLine(diagnostic: Diagnostic): string {
  const message = formatDiagnostic(diagnostic);
  // Far along a line, the marker fits only the shortened copy that the message brings along.
  if (diagnostic.excerpt.before.startsWith('…')) return message;
  const [headline, , marker, ...help] = message.split('\n');
  return [marker, headline, ...help].join('\n');
}
