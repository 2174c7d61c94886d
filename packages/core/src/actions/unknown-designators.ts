// Names that look like designators and are none: `term3` of two, `term` without a number, `$1`.
import { warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import { listOf } from '../diagnostics/wording.js';
import { designators } from '../model/designators.js';
import type { Code, Mention } from '../model/expression.js';
import type { Grammar } from '../model/grammar.js';
import { labelsIn } from '../model/walk.js';
import type { CodeLanguage } from '../notation/code/dialects.js';
import { variablesOf } from './declarations.js';
import { codeOfSections, symbolNamesIn, type RuleCode } from './rule-code.js';
import { scriptFacts } from './script-facts.js';
import { isMember, spanOf, spelling, wordsOf, type Word } from './words.js';

export const YACC_NAME = /^\$(?:\$|\d+)$/;
const TOKEN_FIELD = /^(?:text|offset|end|line|column|inserted)$/;
/** What the generated code declares for actions. */
const PROVIDED = /^(?:yy|(?:ahead|parse|close|expected|tokenName|walk|Attribute)$)/;
/** Globals that Node or a browser lacks, and after which a symbol might be named. */
const HOST_GLOBAL = /^(?:document|window|location|history|event|self|process|module|exports)$/;

/** Gives the check for the actions of one alternative. */
export function designatorCheck(
  grammar: Grammar,
  language: CodeLanguage,
): (rule: RuleCode) => Diagnostic[] {
  const isScript = language === 'typescript';
  const allSymbols = new Set(
    grammar.rules.flatMap(({ name, body }) => [
      name.name,
      ...body.alternatives.flatMap(symbolNamesIn),
    ]),
  );
  const sections = codeOfSections(grammar);
  const declares = (code: Code, name: string): boolean =>
    code.mentions.some((mention) => mention.name === name) &&
    (!isScript || (scriptFacts(code)?.declared.has(name) ?? true));
  const globals = new Map<string, boolean>();
  const isGlobal = (name: string): boolean => {
    if (!globals.has(name))
      globals.set(
        name,
        sections.some((code) => declares(code, name)),
      );
    return globals.get(name)!;
  };

  return ({ name: own, alternative, actions, siblings, locals }) => {
    const valid = new Set([
      `${own}0`,
      ...designators(alternative).values(),
      ...labelsIn(alternative).map(({ name }) => name),
    ]);
    const nearby = new Set([own, ...symbolNamesIn(alternative)]);
    // A header of C may declare any name, so there only the symbols of this rule count.
    const isSymbol = (name: string): boolean =>
      allSymbols.has(name) &&
      (isScript || nearby.has(name) || siblings.some((each) => symbolNamesIn(each).includes(name)));
    const isSuspect = ({ name, member }: Mention): boolean => {
      if (valid.has(name) || PROVIDED.test(name)) return false;
      if (YACC_NAME.test(name)) return true;
      if (isScript && (name in globalThis || HOST_GLOBAL.test(name))) {
        return nearby.has(name) && TOKEN_FIELD.test(member ?? '');
      }
      return nearby.has(name) || stemsOf(name).some(isSymbol);
    };
    const isDeclared = (name: string): boolean =>
      isGlobal(name) ||
      locals.some((code) => declares(code, name)) ||
      actions.some(({ code }) => /\bvar\b/.test(code.text) && declares(code, name));

    return actions.flatMap(({ code }) => {
      const suspects = new Set(code.mentions.filter(isSuspect).map(({ name }) => name));
      return undeclaredUses(code, language, suspects)
        .filter(({ text }) => !isDeclared(text))
        .map((word) =>
          warning(spanOf(code, word), `${word.text} is no designator of this alternative`, {
            code: 'unknown-designator',
            hint: `${cureFor(word.text, own, valid)}the designators here are ${listOf([...valid])}`,
          }),
        );
    });
  };
}

function cureFor(name: string, own: string, valid: ReadonlySet<string>): string {
  if (name === '$$') return `write ${own}0; `;
  if (YACC_NAME.test(name)) return 'a symbol is reached by its name and a number; ';
  return name !== own && valid.has(`${name}1`) ? `did you mean ${name}1? ` : '';
}

/** The symbols that `name` could be a designator of: `x1` and `x` for `x12`. */
function stemsOf(name: string): string[] {
  const digits = /\d{0,2}$/.exec(name)![0].length;
  return Array.from({ length: digits }, (_, count) => name.slice(0, -count - 1));
}

/** The first use of each of `names` as a variable that the code itself does not declare. */
export function undeclaredUses(
  code: Code,
  language: CodeLanguage,
  names: ReadonlySet<string>,
): Word[] {
  if (names.size === 0) return [];
  const words = wordsOf(code, language);
  const uses = words.filter(
    ({ text }, index) =>
      names.has(text) && !isMember(words, index) && looksLikeAttribute(words, index, language),
  );
  if (uses.length === 0) return [];
  const facts = language === 'typescript' ? scriptFacts(code) : undefined;
  // Without a parser, a parameter cannot be told from a free variable.
  const mayBind =
    language === 'typescript' && /=>|\b(?:function|catch|const|let|var)\b/.test(code.text);
  const declared = variablesOf(code, language);
  const reported = new Set<string>();
  return uses.filter(({ text, start }) => {
    const isFree = facts?.freeUses.has(start) ?? (!mayBind && !declared.has(text));
    return isFree && !reported.has(text) && reported.add(text);
  });
}

function looksLikeAttribute(
  words: readonly Word[],
  index: number,
  language: CodeLanguage,
): boolean {
  const { text } = words[index]!;
  const [before, after] = [words[index - 1]?.text ?? '', spelling(words, index + 1, index + 3)];
  // `exp2(x)` is a function of a library, whatever the symbols are called.
  if (after.startsWith('(')) return false;
  if (language === 'typescript') return !(/^[{,]$/.test(before) && after.startsWith(':'));
  // A bare name may be a type, a token's constant or, in Modula-2, a field within WITH.
  return /[\d$]$/.test(text) || /^(?:\.|->)/.test(after);
}
