import {
  commentText,
  hasToken,
  lineAt,
  scriptString,
  tokensIn,
  type Action,
  type Analysis,
  type Code,
  type CodeWriter,
  type List,
  type Node,
  type Nonterminal,
  type Sequence,
  type SymbolUse,
} from '@ellkit/core/internal';
import { codeName, type SynGrammar } from '../notation/syn-grammar.js';
import { extended, Sets, type Remainder } from './sets.js';
import { expectation } from './symbols.js';

/** Each `else if` nests one deeper, and compilers parse that by recursion. */
const LONGEST_CHAIN = 20;

/** What is known at a place in a rule. */
interface Place {
  /** The symbols that the rest of the rule can use, which recovery must not skip. */
  readonly remainder: Remainder;
  /** Whether the symbol is known to start the part that stands here, so that it needs no test. */
  readonly entered: boolean;
}

/**
 * Writes the statements for the parts of rules.
 *
 * After each part the symbol is in its remainder or in `yyDontSkip`, and a part always reads a
 * symbol that can start it. So every loop ends, and the parser stays in step to the end of input.
 */
export class StatementWriter {
  readonly sets = new Sets();
  private readonly writer: CodeWriter;
  private readonly syn: SynGrammar;
  private readonly analysis: Analysis;
  private readonly tagNames: ReadonlySet<string>;
  private readonly loopGuards: boolean;
  private loopCount = 0;

  constructor(writer: CodeWriter, syn: SynGrammar, analysis: Analysis, loopGuards: boolean) {
    this.loopGuards = loopGuards;
    this.writer = writer;
    this.syn = syn;
    this.analysis = analysis;
    this.tagNames = new Set([...syn.tags.values()].map(({ name }) => name));
  }

  procedureName({ name }: Nonterminal): string {
    return `p_${codeName(name)}${this.tagNames.has(`p-${name}`) ? '$' : ''}`;
  }

  /** Copies the user's code, under a comment with its line. */
  code(code: Code, title: string): void {
    const { source, start, end } = code.span;
    const { line } = lineAt(
      source,
      start + Math.max(0, source.text.slice(start, end).search(/\S/)),
    );
    this.writer.line(`// line ${line}: ${title}`);
    this.writer.code(code);
  }

  /** As `code`, in a scope of its own. */
  scoped(code: Code, title: string): void {
    this.writer.block('{', () => this.code(code, title));
  }

  /** Chooses by the symbol. Unless they are `optional`, one that can be empty is the default. */
  alternatives(all: readonly Sequence<SymbolUse>[], place: Place, optional = false): void {
    const { writer } = this;
    const { facts } = this.analysis;
    const fallback = optional
      ? undefined
      : (all.find((node) => facts(node).nullable) ?? (place.entered ? all.at(-1) : undefined));
    const tested = all.filter((node) => node !== fallback && facts(node).first !== 0n);
    if (tested.length === 0) {
      if (fallback?.items[0]?.kind !== 'action') return fallback && this.sequence(fallback, place);
      return writer.block('{', () => this.sequence(fallback, place));
    }
    if (tested.length > LONGEST_CHAIN) return this.cases(tested, fallback, place);
    tested.forEach((node, index) => {
      writer.line(`${index > 0 ? '} else ' : ''}if (${this.startsWith(node)}) {`, node.span);
      writer.indent(() => this.sequence(node, { ...place, entered: true }));
    });
    if (fallback) {
      writer.line('} else {');
      writer.indent(() => this.sequence(fallback, place));
    }
    writer.line('}');
  }

  private cases(
    tested: readonly Sequence<SymbolUse>[],
    fallback: Sequence<SymbolUse> | undefined,
    place: Place,
  ): void {
    const { writer } = this;
    writer.block('switch (true) {', () => {
      for (const node of tested) {
        const body = (): void => {
          this.sequence(node, { ...place, entered: true });
          writer.line('break;');
        };
        writer.block(`case ${this.startsWith(node)}: {`, body, '}', node.span);
      }
      if (fallback) writer.block('default: {', () => this.sequence(fallback, place));
    });
  }

  private sequence({ items }: Sequence<SymbolUse>, place: Place): void {
    const { facts } = this.analysis;
    const remainders: Remainder[] = [];
    items.reduceRight((later, item, index) => {
      remainders[index] = later;
      return extended(later, facts(item).first);
    }, place.remainder);
    items.forEach((item, index) => {
      const entered = place.entered && index === 0 && !facts(item).nullable;
      const here = { remainder: remainders[index]!, entered };
      const next = items[index + 1];
      if (item.kind === 'terminal')
        this.terminal(item, here, next?.kind === 'action' ? next : undefined);
      else if (item.kind !== 'action') this.part(item, here);
      // What the label of an alternative declares is there for the whole alternative.
      else if (index === 0) this.code(item.code, labelText(item));
      else if (items[index - 1]!.kind !== 'terminal') this.action(item);
    });
  }

  private part(node: Node, place: Place): void {
    const { writer } = this;
    const { first, nullable } = this.analysis.facts(node);
    switch (node.kind) {
      case 'terminal':
        return this.terminal(node, place);
      case 'call': {
        const tag = this.syn.tags.get(node.written);
        const call = `${this.procedureName(node.nonterminal)}(${this.keep(place.remainder)}, yyDepth + 1);`;
        return writer.line(tag ? `${codeName(tag.name)} = ${call}` : call, node.span);
      }
      case 'choice':
        if (!nullable && !place.entered) this.demand(node, place.remainder);
        return this.alternatives(node.alternatives, place);
      case 'option':
        return this.alternatives(node.body.alternatives, place, true);
      case 'repetition': {
        const entered = place.entered || node.minimum === 0;
        const body = (): void =>
          this.part(node.body, { remainder: extended(place.remainder, first), entered });
        const loop = `while (${this.guarded(this.startsWith(node))})`;
        if (node.minimum === 0) return writer.block(`${loop} {`, body, '}', node.span);
        return writer.block('do {', body, `} ${loop};`, node.span);
      }
      case 'list':
        return this.list(node, place);
    }
  }

  private terminal(node: Node, { remainder, entered }: Place, label?: Action): void {
    const { writer } = this;
    const found = (): void => {
      if (label) this.action(label);
      writer.line(`yyAccept(${this.keep(remainder)});`, node.span);
    };
    if (entered) return found();
    const otherwise = `} else yyMissing(${scriptString(expectation(this.analysis, node))});`;
    writer.block(`if (${this.startsWith(node)}) {`, found, otherwise, node.span);
  }

  private list(node: List<SymbolUse>, place: Place): void {
    const { writer } = this;
    const { body, separator, span } = node;
    const { first, nullable } = this.analysis.facts(body);
    const separatorSet = this.analysis.facts(separator).first;
    const remainder = extended(extended(place.remainder, first), separatorSet);
    const label = separator.kind === 'choice' ? separator.alternatives[0]!.items[1] : undefined;
    const separate = (): void => {
      if (label?.kind === 'action') this.action(label);
      if (nullable) return writer.line(`yyAccept(${this.keep(remainder)});`, separator.span);
      writer.line('yyReadSymbol();', separator.span);
      this.demand(body, remainder);
    };
    const [atElement, atSeparator] = [this.startsWith(body), this.startsWith(separator)];
    const name = scriptString(`Separating ${expectation(this.analysis, separator)}`);
    const unseparated = `if (${atElement}) yyMissing(${name});`;
    const round = (): void => {
      this.part(body, { remainder, entered: !nullable });
      if (nullable || hasToken(first, tokensIn(separatorSet)[0]!)) {
        writer.block(`if (${atSeparator}) {`, separate, `} else ${unseparated}`);
        if (nullable) writer.line('else break;');
      } else {
        writer.line(unseparated);
        // A second separator is one that recovery keeps, so the list must go on with it.
        writer.block(`while (${this.guarded(atSeparator)}) {`, separate);
      }
    };
    if (!nullable && !place.entered) this.demand(node, place.remainder);
    const guard = nullable && this.loopGuards ? ` ${this.guard()}` : '';
    writer.block(
      nullable ? `for (;;${guard}) {` : `while (${this.guarded(atElement)}) {`,
      round,
      '}',
      span,
    );
  }

  private guard(): string {
    return `yyAdvances(${this.loopCount++})`;
  }

  private guarded(condition: string): string {
    return this.loopGuards ? `${condition} && ${this.guard()}` : condition;
  }

  private action(action: Action): void {
    this.scoped(action.code, labelText(action));
  }

  private demand(node: Node, remainder: Remainder): void {
    const want = this.sets.first(this.analysis.facts(node).first);
    const name = scriptString(expectation(this.analysis, node));
    this.writer.line(`yyTestsym(${want}, ${this.keep(remainder)}, ${name});`, node.span);
  }

  private keep(remainder: Remainder): string {
    return remainder.symbols ? `yyDontSkip.with(${this.sets.remainder(remainder)})` : 'yyDontSkip';
  }

  private startsWith(node: Node): string {
    const { first } = this.analysis.facts(node);
    const [only, ...others] = tokensIn(first);
    if (only === undefined || others.length > 0) return `yyIsIn(${this.sets.first(first)})`;
    return `yyIs(${only} /* ${commentText(this.analysis.grammar.terminals[only]!.display)} */)`;
  }
}

function labelText({ span }: Action): string {
  return span.source.text.slice(span.start, span.end);
}
