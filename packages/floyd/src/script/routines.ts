// The semantic routines: one function for each test, check and action.
import {
  commentText,
  declaredNames,
  designators,
  scriptTypes,
  sectionCode,
  cursorAttribute,
  type Action,
  type Code,
  type CodeWriter,
  type Mention,
  type Nonterminal,
  type ScriptType,
  type SymbolUse,
} from '@ellkit/core/internal';
import { obtain } from '../collections.js';
import { codeOf, type Descriptor, type Production } from '../grammar/productions.js';
import { productionText } from '../listings/notation.js';
import type { Language } from '../load.js';

/** A designator or label that a routine uses, and its place in the production, from 1. */
interface Parameter {
  readonly name: string;
  readonly position: number;
  readonly symbol: SymbolUse;
}

export interface Routine {
  readonly name: string;
  readonly production: Production;
  readonly role: Action['role'];
  /** The LOCAL sections that it needs. */
  readonly locals: readonly Code[];
  readonly code: readonly Code[];
  readonly mentions: readonly Mention[];
  readonly parameters: readonly Parameter[];
}

/** What a condition may mention, beside its tokens, and still not depend on any action. */
const STANDARD_NAMES = new Set([
  ...['true', 'false', 'null', 'undefined', 'typeof', 'in', 'new', 'as', 'NaN', 'Infinity'],
  ...['Number', 'String', 'Boolean', 'BigInt', 'Math', 'RegExp', 'Set', 'JSON'],
  ...['parseInt', 'parseFloat', 'isNaN', 'isFinite'],
]);

/** Knows the routines of a grammar, and which values on the stack they use. */
export class Routines {
  readonly typeOf: (rule: Nonterminal) => ScriptType;
  /** By terminal index: what routines select of its attribute. */
  readonly tokenUses = new Map<number, Mention[]>();
  readonly usedRules: Set<Nonterminal>;
  private readonly byProduction = new Map<Production, Routine[]>();
  private readonly keptTokens = new Set<Descriptor>();
  private readonly language: Language;

  constructor(language: Language) {
    const { grammar, fpl, onlyRecognises } = language;
    this.language = language;
    this.typeOf = scriptTypes(grammar.written);
    this.usedRules = new Set(onlyRecognises ? [] : grammar.starts);
    for (const production of fpl.bnf.productions.filter((each) => codeOf(each).length > 0)) {
      const routines = this.routinesOf(production);
      this.byProduction.set(production, routines);
      for (const routine of routines) this.noteUses(routine);
    }
  }

  of(production: Production, role: Action['role']): Routine[] {
    return this.byProduction.get(production)?.filter((routine) => routine.role === role) ?? [];
  }

  /** Whether a routine uses the token that was read last in this descriptor. */
  keepsToken(descriptor: Descriptor): boolean {
    return this.keptTokens.has(descriptor);
  }

  /** Whether it reads only its own tokens, so that it can still run when actions have stopped. */
  standsAlone({ mentions, parameters }: Routine): boolean {
    const tokens = parameters.filter(({ symbol }) => symbol.kind === 'terminal');
    return mentions.every(
      ({ name }) =>
        /^\d/.test(name) || STANDARD_NAMES.has(name) || tokens.some((token) => token.name === name),
    );
  }

  /** The nonterminals whose types the generated text names. */
  typedRules(): Nonterminal[] {
    const owners = [...this.byProduction.values()]
      .flat()
      .flatMap((routine) => (declaresResult(routine) ? routine.production.left.declared! : []));
    return [...new Set([...this.usedRules, ...owners])];
  }

  write(writer: CodeWriter): void {
    for (const routine of [...this.byProduction.values()].flat()) {
      writer.blank();
      this.writeRoutine(writer, routine);
    }
  }

  private routinesOf(production: Production): Routine[] {
    const { number, left, origin } = production;
    const { alternative, tests, checks, actions } = origin!;
    const names = designators<SymbolUse>(alternative);
    const symbols = alternative.items.filter(
      (item) => item.kind === 'terminal' || item.kind === 'call',
    );
    // A label that stands twice means its last symbol.
    const named = new Map<string, Parameter>();
    symbols.forEach((symbol, at) => {
      for (const name of [names.get(symbol), symbol.label?.name]) {
        if (name) named.set(name, { name, position: at + 1, symbol });
      }
    });
    const allLocals = [
      ...sectionCode(this.language.grammar.written, 'LOCAL'),
      ...left.declared!.rules.flatMap(({ local }) => local ?? []),
    ];
    const routine = (name: string, parts: readonly Action[]): Routine => {
      const { role } = parts[0]!;
      const code = parts.map((part) => part.code);
      const locals = neededLocals(allLocals, code);
      const mentions = [...locals, ...code].flatMap((each) => each.mentions);
      const parameters = [...named.values()].filter(({ name }) =>
        mentions.some((each) => each.name === name),
      );
      return { name, production, role, locals, code, mentions, parameters };
    };
    const conditions = (stem: string, parts: readonly Action[]): Routine[] =>
      parts.map((part, rank) =>
        routine(`${stem}${number}${rank > 0 ? `_${rank + 1}` : ''}`, [part]),
      );
    return [
      ...conditions('yytest', tests),
      ...conditions('yycheck', checks),
      ...(actions.length > 0 ? [routine(`yyaction${number}`, actions)] : []),
    ];
  }

  private noteUses({ production, parameters, mentions }: Routine): void {
    for (const { name, position, symbol } of parameters) {
      if (symbol.kind === 'call') {
        this.usedRules.add(symbol.nonterminal);
        continue;
      }
      const uses = obtain(this.tokenUses, symbol.terminal.index, () => []);
      for (const mention of mentions) if (mention.name === name) uses.push(mention);
      // A revision may have put a dummy in the token's place.
      const there = production.right[position - 1]!;
      this.keptTokens.add(
        there.kind === 'terminal'
          ? production.descriptors[position]!
          : there.productions[0]!.descriptors[1]!,
      );
    }
  }

  private writeRoutine(writer: CodeWriter, routine: Routine): void {
    const { name, production, role, locals, code, parameters } = routine;
    const { text: type, isRecord } = this.typeOf(production.left.declared!);
    const result = `${production.left.name}0`;
    const list = parameters.map((each) => `${each.name}: ${this.parameterType(each.symbol)}`);
    writer.line(`// Rule ${production.number}: ${commentText(productionText(production))}`);
    writer.block(`function ${name}(${list.join(', ')}): ${role ? 'unknown' : type} {`, () => {
      if (declaresResult(routine)) {
        writer.line(isRecord ? `let ${result} = {} as ${type};` : `let ${result}!: ${type};`);
      }
      for (const local of locals) writer.code(local);
      if (role) writer.block('return (', () => writer.code(code[0]!), ');');
      else {
        for (const each of code) writer.code(each);
        writer.line(`return ${result};`);
      }
    });
  }

  private parameterType(symbol: SymbolUse): string {
    if (symbol.kind === 'call') return this.typeOf(symbol.nonterminal).text;
    if (!this.language.scanner) return 'tScanAttribute';
    return cursorAttribute(this.tokenUses.get(symbol.terminal.index)!).type;
  }
}

function declaresResult({ role, mentions, production }: Routine): boolean {
  return !role || mentions.some(({ name }) => name === `${production.left.name}0`);
}

/** A LOCAL section is left out where it only declares what the code does not mention. */
function neededLocals(locals: readonly Code[], code: readonly Code[]): Code[] {
  const mentioned = new Set(code.flatMap(({ mentions }) => mentions.map(({ name }) => name)));
  const needed: Code[] = [];
  for (const local of locals.toReversed()) {
    const declared = declaredNames(local);
    if (declared.length > 0 && !declared.some((name) => mentioned.has(name))) continue;
    needed.unshift(local);
    for (const { name } of local.mentions) mentioned.add(name);
  }
  return needed;
}

/** A call of a routine, with its arguments from the recognition stack. */
export function callOf({ name, parameters, production }: Routine): string {
  const depths = parameters.map(({ position }) => production.right.length - position + 1);
  return `${name}(${depths.map((depth) => `m.at(${depth})`).join(', ')})`;
}
