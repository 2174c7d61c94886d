import { StreamLanguage, type Language, type StringStream } from '@codemirror/language';
import { c } from '@codemirror/legacy-modes/mode/clike';
import { typescript } from '@codemirror/legacy-modes/mode/javascript';
import { pascal } from '@codemirror/legacy-modes/mode/pascal';
import type { Notation } from '@ellkit/core/internal';
import type { Target } from '../state.js';

/** A comment or an action, which may span lines. */
interface Bracket {
  readonly open: string;
  readonly close: string;
  readonly nests: boolean;
  readonly style: string;
}

interface Nesting {
  bracket?: Bracket;
  depth: number;
}

const BRACKETS: readonly Bracket[] = [
  { open: '(*', close: '*)', nests: true, style: 'comment' },
  { open: '/*', close: '*/', nests: false, style: 'comment' },
  { open: '{', close: '}', nests: true, style: 'meta' },
];
const STRING = /^(?:'[^']*'|"[^"]*")/;
const CODE_STRING = /^(?:(['"`])(?:\\.|[^\\])*?\1|\\.)/;
type Styles = readonly (readonly [RegExp, string | null])[];

const STYLES: Styles = [
  [STRING, 'string'],
  [/^\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[is]*/, 'string.special'],
  [/^(?:%\w+|->)/, 'keyword'],
  [/^\w+=/, 'meta'],
  [/^(?:SCANNER|PARSER|EXPORT|GLOBAL|LOCAL|BEGIN|CLOSE|TOKEN|START|RULE)\b/, 'keyword'],
  [/^(?:OPER|LEFT|RIGHT|NONE|PREC)\b/, 'keyword'],
  [/^\d+/, 'number'],
  [/^\w+(?=\s*(?:[:<]|%as\s*'[^']*'\s*[:<]))/, 'variableName.definition'],
  [/^<[^:]*>/, 'meta'],
  [/^\w+/, null],
];

function skipBracketed(stream: StringStream, nesting: Nesting, bracket: Bracket): string {
  while (nesting.depth > 0 && !stream.eol()) {
    if (stream.match(bracket.close)) nesting.depth--;
    else if (bracket.nests && stream.match(bracket.open)) nesting.depth++;
    else if (bracket.style === 'comment' || !stream.match(CODE_STRING)) stream.next();
  }
  if (nesting.depth === 0) nesting.bracket = undefined;
  return bracket.style;
}

/** Only colours: it goes line by line, and leaves the exact reading of a grammar to the worker. */
function colouring(brackets: readonly Bracket[], styles: Styles): Language {
  const comment = brackets.find(({ style }) => style === 'comment');
  return StreamLanguage.define<Nesting>({
    startState: () => ({ depth: 0 }),
    token(stream, nesting) {
      if (!nesting.bracket) {
        nesting.bracket = brackets.find(({ open }) => stream.match(open));
        nesting.depth = 1;
      }
      if (nesting.bracket) return skipBracketed(stream, nesting, nesting.bracket);
      const found = styles.find(([pattern]) => stream.match(pattern));
      if (!found) stream.next();
      return found?.[1] ?? null;
    },
    languageData: { commentTokens: comment ? { block: comment } : { line: ';' } },
  });
}

export const NOTATION_LANGUAGES: Record<Notation, Language> = {
  ell: colouring(BRACKETS, STYLES),
  antlr: colouring(BRACKETS.slice(1), [
    [/^\/\/.*/, 'comment'],
    [CODE_STRING, 'string'],
    [/^\[(?:\\.|[^\]\\])*\]/, 'string.special'],
    [/^(?:->|(?:grammar|lexer|parser|import|fragment|mode|options|tokens)\b)/, 'keyword'],
    [/^\w+(?=\s*:)/, 'variableName.definition'],
    [/^\w+/, null],
  ]),
  abnf: colouring(
    [],
    [
      [/^;.*/, 'comment'],
      [/^(?:%[si])?"[^"]*"/, 'string'],
      [/^%[\w.-]+/, 'number'],
      [/^[\w-]+(?=\s*=)/, 'variableName.definition'],
      [/^[\w-]+/, null],
    ],
  ),
  ebnf: colouring(BRACKETS.slice(0, 2), [
    [STRING, 'string'],
    [/^<?[\w-]+>?(?=\s*(?:::)?=)/, 'variableName.definition'],
    [/^\w+/, null],
  ]),
};

const SCRIPT = StreamLanguage.define(typescript);

export const TARGET_LANGUAGES: Record<Target, Language> = {
  typescript: SCRIPT,
  javascript: SCRIPT,
  c: StreamLanguage.define(c),
  modula2: StreamLanguage.define(pascal),
};
