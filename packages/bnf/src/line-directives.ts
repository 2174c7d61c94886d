import { cString, lineAt, type Code, type CodeLanguage, type Grammar } from '@ellkit/core/internal';
import { alternativeOf } from './plain-rule.js';

/** Only C has a directive. The other languages get a comment. */
const FORMS: Readonly<Record<CodeLanguage, (line: number, file: string) => string>> = {
  c: (line, file) => `\n#line ${line} ${cString(file)}\n`,
  modula2: (line, file) => ` (* ${placeInComment(line, file)} *)`,
  eiffel: (line, file) => ` -- ${placeInComment(line, file)}\n`,
  typescript: (line, file) => ` /* ${placeInComment(line, file)} */`,
};
const ALREADY_MARKED = /^\s*(?:#|\(\*|\/\*|--) ?line \d+ "/;

/** A reader that knows only strings must be able to skip it too, so no name may hold a quote. */
function placeInComment(line: number, file: string): string {
  return `line ${line} "${file.replaceAll('\\', '/').replace(/["*%\p{C}\p{Zl}\p{Zp}]/gu, '_')}"`;
}

/** Starts each piece of target code in a flat grammar with the line that it came from. */
export function addLineDirectives(grammar: Grammar, language: CodeLanguage): Grammar {
  const mark = (code: Code): Code => {
    // A directive from an earlier pass names the file that the user edits.
    if (code.text.trim() === '' || ALREADY_MARKED.test(code.text)) return code;
    const { source, start } = code.span;
    const directive = FORMS[language](lineAt(source, start).line, source.name);
    return { ...code, text: directive + code.text, raw: directive + code.raw };
  };
  const sections = grammar.sections.map((section) => ({
    ...section,
    code: section.code && mark(section.code),
  }));
  const rules = grammar.rules.map((rule) => {
    const alternative = alternativeOf(rule);
    const items = alternative.items.map((item) =>
      item.kind === 'action' ? { ...item, code: mark(item.code) } : item,
    );
    const body = { ...rule.body, alternatives: [{ ...alternative, items }] };
    return { ...rule, local: rule.local && mark(rule.local), body };
  });
  return { ...grammar, sections, rules };
}
