import {
  hasErrors,
  referencesIn,
  type AnyToken,
  type Diagnostic,
  type Generated,
  type Reference,
  type ResolvedGrammar,
  type Terminal,
} from '@ellkit/core/internal';
import type { Scanner } from '@ellkit/scanner/internal';
import { ExpressionWriter, type Words } from '../extended/expressions.js';
import { layOut, openingComments, paragraphs, productionsOf } from '../extended/layout.js';
import { checkLosses, lost } from '../extended/losses.js';
import { softKeywords } from '../extended/soft-keywords.js';
import { checkRules } from './check.js';
import { checkScanner, writeLexer, type Lexer } from './lexer.js';
import { AntlrNames } from './names.js';
import { OperatorOrder } from './operators.js';

/** Writes a grammar for ANTLR 4: one file, or two if the scanner has modes. */
export function printAntlr(grammar: ResolvedGrammar, scanner: Scanner | undefined): Generated {
  const { written } = grammar;
  const diagnostics = [
    ...checkLosses(written),
    ...checkScanner(grammar, scanner),
    ...checkRules(grammar),
  ];
  if (hasErrors(diagnostics)) return { files: [], diagnostics };
  const names = new AntlrNames(grammar);
  const lexer = writeLexer(grammar, scanner, names);
  const writer = new AntlrWriter(grammar, names, lexer, softKeywords(grammar.terminals, scanner));
  const operators = new OperatorOrder(grammar);
  const called = new Set(
    written.rules
      .flatMap(({ body }) => referencesIn(body))
      .flatMap((each) => (each.kind === 'name' ? each.name : [])),
  );

  const { productions, below } = productionsOf(written);
  const rules = productions.map(({ name, rules, above, beside }, index) => {
    const ordered = operators.order(
      name,
      rules.flatMap(({ body }) => body.alternatives),
    );
    let alternatives: Words[] = ordered.map(({ alternative, isRightAssociative }) => [
      ...(isRightAssociative ? ['<assoc=right>'] : []),
      ...writer.alternatives({ ...rules[0]!.body, alternatives: [alternative] })[0]!,
    ]);
    // Without EOF, ANTLR stops where it can. A rule around a start that recurs would show in trees.
    const remarks =
      index === 0 && called.has(name)
        ? [
            `// The start. To parse a whole input, add a rule such as  whole : ${names.rule(name)} EOF ;`,
          ]
        : [];
    if (index === 0 && !called.has(name)) {
      alternatives = alternatives.map((words) =>
        words.at(-1) === 'EOF' ? words : [...words, 'EOF'],
      );
    }
    return [
      ...above,
      ...remarks,
      layOut(`${names.rule(name)} :`, alternatives, [';', ...beside].join(' ')),
    ];
  });
  diagnostics.push(...operators.warnings(), ...differences(grammar, scanner, names));

  const name = (written.parser?.name ?? 'Parser').replace(/^(?![A-Za-z])/, 'G');
  const tokens =
    lexer.unmade.length > 0 ? layOut('tokens {', [lexer.unmade.join(', ').split(' ')], '}') : '';
  const top = openingComments(written);
  if (grammar.modes.length === 1) {
    const text = paragraphs([
      top,
      `grammar ${name};`,
      tokens,
      ...rules,
      below,
      ...lexer.paragraphs,
    ]);
    return { files: [{ name: `${name}.g4`, text }], diagnostics };
  }
  const file = (
    stem: string,
    parts: Parameters<typeof paragraphs>[0],
  ): { name: string; text: string } => ({
    name: `${stem}.g4`,
    text: paragraphs([`// ${stem}.g4`, ...parts]),
  });
  const files = [
    file(name, [
      top,
      `parser grammar ${name};`,
      `options { tokenVocab = ${name}Lexer; }`,
      ...rules,
      below,
    ]),
    file(`${name}Lexer`, [`lexer grammar ${name}Lexer;`, tokens, ...lexer.paragraphs]),
  ];
  const modes = written.declarations.filter(({ kind }) => kind === 'mode').slice(0, 1);
  diagnostics.push(
    ...lost(
      modes,
      'ANTLR has modes only in a lexer grammar, so the result is two files',
      `divide it before the line  // ${name}Lexer.g4`,
    ),
  );
  return { files, diagnostics };
}

function differences(
  { written, terminals, nonterminals }: ResolvedGrammar,
  scanner: Scanner | undefined,
  names: AntlrNames,
): Diagnostic[] {
  const renamed = nonterminals.filter(({ name }) => names.rule(name) !== name);
  const first = renamed[0]?.name ?? '';
  return [
    ...lost(
      renamed,
      `${first} becomes ${names.rule(first)}, in trees too`,
      "the name of a rule starts with a small letter, and is none of ANTLR's words",
    ),
    ...lost(
      scanner ? [] : terminals.filter(({ name, spelling }) => name && !spelling),
      'a terminal without a pattern gets no lexer rule',
      'it is listed after tokens; write its rule, and one for blanks',
    ),
    ...lost(
      written.declarations.filter(({ kind }) => kind === 'characters'),
      "in ANTLR's trees each character is a leaf",
      'join neighbouring leaves after parsing',
    ),
  ];
}

class AntlrWriter extends ExpressionWriter {
  protected readonly lazyMark = '?';
  private readonly grammar: ResolvedGrammar;
  private readonly names: AntlrNames;
  private readonly lexer: Lexer;
  private readonly soft: ReadonlyMap<Terminal, readonly Terminal[]>;

  constructor(
    grammar: ResolvedGrammar,
    names: AntlrNames,
    lexer: Lexer,
    soft: ReadonlyMap<Terminal, readonly Terminal[]>,
  ) {
    super();
    this.grammar = grammar;
    this.names = names;
    this.lexer = lexer;
    this.soft = soft;
  }

  protected symbol(symbol: Reference): Words[] {
    const terminal = this.grammar.terminalOf(symbol);
    if (!terminal && symbol.kind === 'name') return [[this.names.rule(symbol.name)]];
    return [terminal!, ...(this.soft.get(terminal!) ?? [])].map((each) => [
      this.lexer.reference(each),
    ]);
  }

  protected anyToken({ except }: AnyToken): Words[] {
    const tokens = except.map((symbol) => this.lexer.reference(this.grammar.terminalOf(symbol)!));
    if (tokens.length < 2) return [[tokens.length === 0 ? '.' : `~${tokens[0]}`]];
    return [[`~( ${tokens.join(' | ')} )`]];
  }
}
