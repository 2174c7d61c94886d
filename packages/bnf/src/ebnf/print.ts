import {
  baseName,
  hasErrors,
  hasFlag,
  printDeclaration,
  displayReference,
  type AnyToken,
  type Choice,
  type Generated,
  type Reference,
  type ResolvedGrammar,
  type Terminal,
} from '@ellkit/core/internal';
import {
  characterSets,
  complement,
  rangesOf,
  sizeOf,
  union,
  type CharSet,
  type Scanner,
} from '@ellkit/scanner/internal';
import { anyTokenLister } from '../any-token.js';
import { ExpressionWriter, suffixed, type Words } from '../extended/expressions.js';
import {
  blockComment,
  layOut,
  openingComments,
  paragraphs,
  productionsOf,
} from '../extended/layout.js';
import { checkLosses, lost, partsOf } from '../extended/losses.js';
import { softKeywords } from '../extended/soft-keywords.js';
import { nameForSpelling, NameSupply } from '../names.js';

/** Writes a grammar in the EBNF of the W3C. */
export function printEbnf(grammar: ResolvedGrammar, scanner: Scanner | undefined): Generated {
  const { written } = grammar;
  const diagnostics = checkLosses(written);
  if (hasErrors(diagnostics)) return { files: [], diagnostics };
  const writer = new EbnfWriter(grammar, scanner);
  const { productions, below } = productionsOf(written);
  const rules = productions.map(({ name, rules, above, beside }) => {
    const body = {
      ...rules[0]!.body,
      alternatives: rules.flatMap((rule) => rule.body.alternatives),
    };
    const alternatives = writer.withoutEmpty(writer.alternatives(body));
    return [...above, layOut(`${writer.name(name)} ::=`, alternatives, beside.join(' '))];
  });

  const lexical = written.declarations.filter((each) =>
    each.kind === 'token'
      ? !writer.sets && (each.pattern ?? each.commands ?? each.contextual)
      : Object.keys(each).some((key) => !['kind', 'span', 'comments', 'heading'].includes(key)) ||
        each.kind === 'ignorecase',
  );
  const levels = written.precedence.map(({ associativity, operators }) =>
    [associativity, ...operators.map(displayReference)].join(' '),
  );
  const remarks = (title: string, lines: readonly string[]): string =>
    lines.length > 0 ? blockComment([title, ...lines].join('\n     ')) : '';
  const parts = partsOf(written);
  diagnostics.push(
    ...lost(
      lexical.slice(0, 1),
      'EBNF has no scanner, so its description becomes a comment',
      'a terminal with a pattern is a name without a rule',
    ),
    ...lost(
      written.precedence.slice(0, 1),
      'EBNF has no precedence, so OPER becomes a comment',
      'write a rule for each level',
    ),
    ...lost(
      parts.filter((part) => 'lazy' in part && part.lazy),
      'EBNF has no lazy forms',
      'the plain form has the same sentences',
    ),
    ...lost(
      parts.filter(({ kind }) => kind === 'end'),
      '%eof becomes EOF, a name without a rule',
      'EBNF has no sign for the end of input',
    ),
    ...lost(
      [...writer.renamed.keys()],
      'a string cannot have both kinds of quotes, so this becomes a name without a rule',
      'the W3C has no escapes',
    ),
  );
  const text = paragraphs([
    openingComments(written),
    ...rules,
    below,
    remarks('The scanner:', lexical.map(printDeclaration)),
    remarks('Operators, from the loosest to the tightest:', levels),
  ]);
  const name = `${baseName(written.source.name).replace(/\.[^.]*$/, '')}.ebnf`;
  return { files: [{ name, text }], diagnostics };
}

class EbnfWriter extends ExpressionWriter {
  /** In a grammar of characters, those of each terminal. */
  readonly sets: readonly CharSet[] | undefined;
  /** The literals that no string can hold. */
  readonly renamed = new Map<Terminal, string>();
  protected readonly lazyMark = '';
  private readonly grammar: ResolvedGrammar;
  private readonly supply: NameSupply;
  private readonly soft: ReadonlyMap<Terminal, readonly Terminal[]>;
  private readonly listAny: (item: AnyToken) => Reference[];
  private readonly names = new Map<string, string>();
  /** Only a code tells a reader that a grammar is one of characters. */
  private hasCode = false;

  constructor(grammar: ResolvedGrammar, scanner: Scanner | undefined) {
    super();
    this.grammar = grammar;
    this.supply = new NameSupply(grammar.written);
    this.soft = softKeywords(grammar.terminals, scanner);
    this.listAny = anyTokenLister(grammar.written);
    this.sets =
      scanner && hasFlag(grammar.written, 'characters') ? characterSets(scanner) : undefined;
  }

  name(name: string): string {
    if (!/^\d/.test(name)) return name;
    if (!this.names.has(name)) this.names.set(name, this.supply.like(`_${name}`));
    return this.names.get(name)!;
  }

  override alternatives(choice: Choice): Words[] {
    const sets = choice.alternatives.map(({ items: [only, ...others], comments }) => {
      const isSymbol = only?.kind === 'name' || only?.kind === 'literal';
      return isSymbol && others.length === 0 && !comments && !only.comments
        ? this.setOf(only)
        : undefined;
    });
    return sets.every((set) => set !== undefined)
      ? [[this.characters(union(sets))]]
      : super.alternatives(choice);
  }

  override group(alternatives: readonly Words[]): Words {
    return super.group(this.withoutEmpty(alternatives));
  }

  /** The W3C has no empty alternative. */
  withoutEmpty(alternatives: readonly Words[]): readonly Words[] {
    const isEmpty = (words: Words): boolean => words.every((word) => word.startsWith('/*'));
    const filled = alternatives.filter((words) => !isEmpty(words));
    if (filled.length === alternatives.length) return alternatives;
    const comments = alternatives.filter(isEmpty).flat();
    return [[...(filled.length > 0 ? suffixed(super.group(filled), '?') : ["''"]), ...comments]];
  }

  protected symbol(symbol: Reference): Words[] {
    const terminal = this.grammar.terminalOf(symbol);
    if (!terminal) return [[this.name(displayReference(symbol))]];
    return [terminal, ...(this.soft.get(terminal) ?? [])].map((each) => [this.terminal(each)]);
  }

  protected anyToken(item: AnyToken): Words[] {
    const symbols = this.listAny(item);
    if (this.sets)
      return [[this.characters(union(symbols.map((symbol) => this.setOf(symbol) ?? [])))]];
    return symbols.map((symbol) => [this.terminal(this.grammar.terminalOf(symbol)!)]);
  }

  private setOf(symbol: Reference): CharSet | undefined {
    const set = this.sets?.[this.grammar.terminalOf(symbol)?.index ?? 0];
    return set?.length ? set : undefined;
  }

  private terminal(terminal: Terminal): string {
    const { index, name, spelling } = terminal;
    if (this.sets?.[index]!.length) return this.characters(this.sets[index]);
    if (spelling === undefined) return this.name(name!);
    if (!spelling.includes("'")) return `'${spelling}'`;
    if (!spelling.includes('"')) return `"${spelling}"`;
    if (!this.renamed.has(terminal))
      this.renamed.set(terminal, this.supply.like(nameForSpelling(spelling)));
    return this.renamed.get(terminal)!;
  }

  private characters(set: CharSet): string {
    const hex = (code: number): string => `#x${code.toString(16).toUpperCase()}`;
    if (sizeOf(set) === 1) {
      const character = String.fromCodePoint(set[0]!);
      const isPlain = this.hasCode && /[!-~]/.test(character);
      this.hasCode = true;
      return isPlain ? (character === "'" ? `"'"` : `'${character}'`) : hex(set[0]!);
    }
    const others = complement(set);
    const isNegated = others.length > 0 && others.length < set.length;
    // Plain ranges come first: a letter or digit after a code would be read as part of it.
    const [plain, coded]: [string[], string[]] = [[], []];
    for (const [first, last] of rangesOf(isNegated ? others : set)) {
      const ends = first === last ? [first] : [first, last];
      const text = ends.map((code) => String.fromCodePoint(code)).join('-');
      if (this.hasCode && /^(?:\d(?:-\d)?|[a-z](?:-[a-z])?|[A-Z](?:-[A-Z])?)$/.test(text))
        plain.push(text);
      else coded.push(ends.map(hex).join('-'));
    }
    this.hasCode = true;
    return `[${isNegated ? '^' : ''}${plain.join('')}${coded.join('')}]`;
  }
}
