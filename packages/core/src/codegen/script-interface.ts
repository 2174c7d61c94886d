// What the TypeScript parsers of ell and floyd have in common.
import type { Code, Mention } from '../model/expression.js';
import { describesScanner, sectionCode, type Grammar } from '../model/grammar.js';
import type { Nonterminal, ResolvedGrammar } from '../model/resolved.js';
import { scriptString } from './escape.js';
import type { CodeWriter } from './writer.js';

/** The name of a code that a user's scanner returns and the grammar does not have. */
export const UNKNOWN_TOKEN = '<unknown>';

function topLevelCode(grammar: Grammar): Code[] {
  return [...sectionCode(grammar, 'EXPORT'), ...sectionCode(grammar, 'GLOBAL')];
}

/** Writes EXPORT and GLOBAL, and the attribute types that they leave out. */
export function writeScriptSections(writer: CodeWriter, grammar: Grammar): void {
  const sections = topLevelCode(grammar);
  for (const code of sections) {
    writer.blank();
    writer.code(code);
  }
  const declares = (type: string): boolean => {
    const declaration = `\\b(?:type|interface|class)\\s+${type}\\b|\\b(?:import|export)\\s[^;'"=]*\\b${type}\\b[^;'"=]*\\bfrom\\b`;
    return sections.some(
      ({ text, mentions }) =>
        mentions.some(({ name }) => name === type) && new RegExp(declaration).test(text),
    );
  };
  writer.blank();
  if (!declares('tParsAttribute'))
    writer.line('export type tParsAttribute = { [name: string]: any };');
  if (!declares('tScanAttribute') && !describesScanner(grammar)) {
    writer.line('export type tScanAttribute = TokenPosition & { [name: string]: any };');
  }
}

export interface ScriptType {
  readonly text: string;
  /** A record starts as `{}`, and a value of any other type as `undefined`. */
  readonly isRecord: boolean;
}

const SCALAR =
  /\btype\s+tParsAttribute\s*=\s*(?:\|\s*)?(?:(?:number|string|boolean|bigint|symbol|unknown|null|undefined|(?:Readonly)?(?:Array|Map|Set))\b|['"\d]|[\w.]+\[\])/;

/** Gives the type of each nonterminal's attribute, as text that fits on one line. */
export function scriptTypes(grammar: Grammar): (rule: Nonterminal) => ScriptType {
  const sections = topLevelCode(grammar);
  const common = {
    text: 'tParsAttribute',
    isRecord: !sections.some(({ text }) => SCALAR.test(text)),
  };
  return (rule) =>
    rule.type
      ? { text: needsAlias(rule) ? `yytype_${rule.name}` : rule.type.text.trim(), isRecord: false }
      : common;
}

const needsAlias = ({ type }: Nonterminal): boolean => /\n|\/\//.test(type?.text ?? '');

/** Declares the names that `scriptTypes` gives to the types of `rules` that span lines. */
export function writeTypeAliases(writer: CodeWriter, rules: readonly Nonterminal[]): void {
  for (const rule of rules.filter(needsAlias)) {
    writer.block(`type yytype_${rule.name} = (`, () => writer.code(rule.type!), ');');
  }
}

/** The type and the value of each field of a terminal's attribute. */
export type TokenFields = Readonly<Record<string, readonly [type: string, value: string]>>;

const CURSOR_FIELDS: TokenFields = {
  text: ['string', 'yy.tokenText()'],
  offset: ['number', 'yy.start'],
  end: ['number', 'yy.end'],
  line: ['number', 'yy.locate(0).line'],
  column: ['number', 'yy.locate(0).column'],
  inserted: ['boolean', 'yy.inserted'],
};

/**
 * The attribute of the current token of the cursor `yy`, with only the fields that `uses` select.
 * The cursor must have `tokenText()`.
 */
export function cursorAttribute(
  uses: readonly Mention[],
  available = CURSOR_FIELDS,
): { type: string; value: string } {
  const members = new Set(uses.map(({ member }) => member));
  const all = Object.entries(available);
  const selected = all.filter(([name]) => members.has(name));
  const fields = selected.length === members.size && members.size > 0 ? selected : all;
  return {
    type: `{ ${fields.map(([name, [type]]) => `${name}: ${type}`).join('; ')} }`,
    value: `{ ${fields.map(([name, [, value]]) => `${name}: ${value}`).join(', ')} }`,
  };
}

/**
 * Writes `yynames`, by terminal index, and the exported `tokenName`, by code. For the user's
 * scanner it adds `yycodes`, by index, and `yynumbers`, which its cursor takes.
 */
export function writeTokenNames(writer: CodeWriter, grammar: ResolvedGrammar): void {
  const { terminals, written } = grammar;
  const list = (open: string, items: readonly string[], close: string): void =>
    writer.block(open, () => writer.fill(items.map((item) => `${item},`)), close);
  const names = terminals.map(({ display }) => display);
  const generated = describesScanner(written);
  if (!generated) names.push(UNKNOWN_TOKEN);
  list('const yynames: readonly string[] = [', names.map(scriptString), '];');
  if (!generated) {
    list(
      'const yycodes: readonly number[] = [',
      terminals.map(({ code }) => `${code}`),
      '];',
    );
    writer.line(
      'const yynumbers = new globalThis.Map(yycodes.map((code, index) => [code, index]));',
    );
  }
  writer.blank();
  writer.line('/** The name of each token, by its code. */');
  const declaration = 'export const tokenName: readonly string[] =';
  if (terminals.every(({ code, index }) => code === index)) {
    writer.line(`${declaration} yynames${generated ? '' : '.slice(0, -1)'};`);
  } else {
    const entries = terminals.map(({ code, index }) => `${code}: yynames[${index}]`);
    list(`${declaration} globalThis.Object.assign([], {`, entries, '});');
  }
}
