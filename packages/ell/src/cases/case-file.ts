// The files of `ell test`: a line `=== name`, the input, a line `---`, and the expected output.
import {
  error,
  withLineEndsOf,
  withLineFeeds,
  type Diagnostic,
  type Source,
  type Span,
} from '@ellkit/core/internal';

export interface Case {
  readonly name: string;
  /** The line with the name. */
  readonly heading: Span;
  /** With line feeds, and without the line end before `---`. */
  readonly input: string;
  readonly expected: string;
  /** From the end of `---` to the end of the last line that is not blank. */
  readonly output: Span;
}

// Only CR and LF end a line here. With the flag m, U+2028 in an input would too.
const HEADING = /(?<![^\r\n])===(?:[ \t][^\r\n]*)?(?![^\r\n])/g;
const DIVIDER = /(?<=[\r\n])---[ \t]*(?![^\r\n])/g;

/** Text before the first case is a remark. */
export function readCases(source: Source): { cases: Case[]; diagnostics: Diagnostic[] } {
  const headings = [...source.text.matchAll(HEADING)];
  const cases: Case[] = [];
  const diagnostics: Diagnostic[] = [];
  const refuse = (span: Span, message: string): void => {
    const hint = "a case is a line '=== name', the input, a line '---' and the expected output";
    diagnostics.push(error(span, message, { code: 'malformed-case', hint }));
  };
  if (headings.length === 0) refuse({ source, start: 0, end: 0 }, 'this file has no case');
  for (const [at, { 0: line, index }] of headings.entries()) {
    const heading = { source, start: index, end: index + line.length };
    const body = source.text.slice(heading.end, headings[at + 1]?.index);
    // An input may have such a line, but an output never has.
    const divider = [...body.matchAll(DIVIDER)].at(-1);
    if (!divider) {
      refuse(heading, "this case has no line '---'");
      continue;
    }
    const dividerEnd = divider.index + divider[0].length;
    const output = body.slice(dividerEnd).trimEnd();
    const start = heading.end + dividerEnd;
    cases.push({
      name: line.slice('==='.length).trim(),
      heading,
      input: withLineFeeds(body.slice(0, divider.index)).slice(1, -1),
      expected: comparable(output),
      output: { source, start, end: start + output.length },
    });
  }
  return { cases, diagnostics };
}

/** Without the white space that editors and version control may change. */
export function comparable(output: string): string {
  const lines = withLineFeeds(output).trim().split('\n');
  return lines.map((line) => line.trimEnd()).join('\n');
}

/** The file's text with new outputs for some of its cases, which come in order. */
export function withOutputs({ text }: Source, outputs: ReadonlyMap<Case, string>): string {
  let result = '';
  let from = 0;
  for (const [{ output }, found] of outputs) {
    result += text.slice(from, output.start) + withLineEndsOf(text, `\n${found}`);
    from = output.end;
  }
  const rest = text.slice(from);
  return result + (rest === '' ? withLineEndsOf(text, '\n') : rest);
}
