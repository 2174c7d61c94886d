import { error, note, type Diagnostic } from '../diagnostics/diagnostic.js';
import { nearestName } from '../diagnostics/wording.js';
import type { Code, Name, Reference } from './expression.js';
import { describesScanner, type Grammar, type Rule } from './grammar.js';
import { assignModes } from './modes.js';
import { displayReference } from './quote.js';
import type { Nonterminal, ResolvedGrammar, SymbolUse } from './resolved.js';
import { tabulateTerminals, type TerminalTable } from './terminals.js';
import { descendants, mapSymbols, referencesIn } from './walk.js';

export interface ResolveOptions {
  /** Take every undeclared symbol for a terminal, with no complaint. */
  readonly implicitTerminals?: boolean;
}

export interface Resolution {
  /** Complete even if there are errors: an undeclared symbol has become a terminal. */
  readonly grammar: ResolvedGrammar;
  readonly diagnostics: Diagnostic[];
}

/** Each search for a similar name reads all names, so only the first few faults get one. */
const MOST_SUGGESTIONS = 50;

/** Binds the symbols of a grammar, which must have a rule, and gives the terminals their codes. */
export function resolve(written: Grammar, options: ResolveOptions = {}): Resolution {
  const diagnostics: Diagnostic[] = [];
  const rulesByName = groupRules(written.rules);
  const isTerminal = (symbol: Reference): boolean =>
    symbol.kind === 'literal' || !rulesByName.has(symbol.name);
  const declared = terminalsInDeclarations(written);
  const terminalUses = [
    ...written.rules.flatMap(({ body }) => referencesIn(body)),
    ...declared,
  ].filter(isTerminal);
  const modes = assignModes(written.declarations);
  const table = tabulateTerminals(written, modes, terminalUses, diagnostics);
  const parts = written.rules.flatMap(({ body }) => descendants<Reference>(body));
  const excepted = parts.flatMap((part) => (part.kind === 'any' ? part.except : []));
  for (const symbol of [...declared, ...excepted]) {
    if (isTerminal(symbol)) continue;
    const message = `${displayReference(symbol)} has a rule, but only a terminal can stand here`;
    diagnostics.push(error(symbol.span, message, { code: 'terminal-expected' }));
  }
  for (const part of parts) {
    if (part.kind !== 'sequence' || !part.inherited) continue;
    diagnostics.push(
      error(part.span, '%inherited stands for nothing: no imported grammar has this rule', {
        code: 'nothing-inherited',
        hint: "name the rule as in the other grammar, and write  %import 'file'  after TOKEN",
      }),
    );
  }

  // Rules call each other, so all nonterminals must exist before any body is filled in.
  const byName = new Map<string, { -readonly [Key in keyof Nonterminal]: Nonterminal[Key] }>();
  for (const [name, rules] of rulesByName) {
    const { span } = rules[0]!.name;
    const type = commonType(rules, diagnostics);
    const alias = rules.find((rule) => rule.alias)?.alias?.text;
    const body = { kind: 'choice', alternatives: [], span: rules[0]!.body.span } as const;
    byName.set(name, { index: byName.size, name, type, alias, rules, body, span });
    const terminal = table.bySymbol.get(name);
    if (terminal) {
      diagnostics.push(
        error(span, `${name} is declared twice: as a terminal and by a rule`, {
          code: 'duplicate-symbol',
          notes: [note(terminal.span, 'the terminal')],
          hint: 'rename one of the two',
        }),
      );
    }
  }
  const bind = (symbol: Reference, label?: Name): SymbolUse => {
    const nonterminal = symbol.kind === 'name' ? byName.get(symbol.name) : undefined;
    const { span } = symbol;
    return nonterminal
      ? { kind: 'call', nonterminal, written: symbol, label, span }
      : {
          kind: 'terminal',
          terminal: table.bySymbol.get(displayReference(symbol))!,
          written: symbol,
          label,
          span,
        };
  };
  for (const nonterminal of byName.values()) {
    const alternatives = nonterminal.rules.flatMap(
      (rule) => mapSymbols(rule.body, bind).alternatives,
    );
    nonterminal.body = { ...nonterminal.body, alternatives };
  }

  const nonterminals = [...byName.values()];
  const starts = new Set(written.start.flatMap(({ name }) => byName.get(name) ?? []));
  const grammar: ResolvedGrammar = {
    written,
    ...modes,
    terminals: table.terminals,
    nonterminals,
    starts: starts.size > 0 ? [...starts] : nonterminals.slice(0, 1),
    terminalOf: (reference) => table.bySymbol.get(displayReference(reference)),
  };
  const undeclared = options.implicitTerminals
    ? []
    : undeclaredSymbols(grammar, table, terminalUses);
  return { grammar, diagnostics: [...diagnostics, ...undeclared, ...unknownStarts(grammar)] };
}

/** The terminals that `%soft` and `%bracket` name. */
function terminalsInDeclarations({ declarations }: Grammar): Reference[] {
  return declarations.flatMap((each) => {
    if (each.kind === 'bracket') return [each.open, each.close];
    return each.kind === 'token' ? (each.soft?.keywords ?? []) : [];
  });
}

export function groupRules(rules: readonly Rule[]): Map<string, Rule[]> {
  const groups = new Map<string, Rule[]>();
  for (const rule of rules) {
    const group = groups.get(rule.name.name);
    if (group) group.push(rule);
    else groups.set(rule.name.name, [rule]);
  }
  return groups;
}

function commonType(rules: readonly Rule[], diagnostics: Diagnostic[]): Code | undefined {
  const [first, ...others] = rules.flatMap(({ type }) => type ?? []);
  const essence = (type: Code): string => type.text.replace(/\s+/g, '');
  for (const other of others) {
    if (essence(other) === essence(first!)) continue;
    diagnostics.push(
      error(other.span, `${rules[0]!.name.name} is given two types`, {
        code: 'conflicting-types',
        notes: [note(first!.span, 'the first type')],
        hint: 'a type holds for all rules of its nonterminal, so give it once',
      }),
    );
  }
  return first;
}

function undeclaredSymbols(
  grammar: ResolvedGrammar,
  table: TerminalTable,
  uses: readonly Reference[],
): Diagnostic[] {
  const literalsAreImplicit = describesScanner(grammar.written);
  const isFault = (key: string): boolean =>
    table.undeclared.has(key) && !(literalsAreImplicit && /^['"]/.test(key));
  const declared = [
    ...grammar.nonterminals.map(({ name }) => name),
    ...[...table.bySymbol.keys()].filter((key) => !isFault(key)),
  ];
  return uses
    .filter((symbol) => isFault(displayReference(symbol)))
    .map((symbol, count) => {
      const hint = cureFor(symbol, count < MOST_SUGGESTIONS ? declared : []);
      return error(symbol.span, `${displayReference(symbol)} is not declared`, {
        code: 'undeclared-symbol',
        hint,
      });
    });
}

function cureFor(symbol: Reference, declared: readonly string[]): string {
  const key = displayReference(symbol);
  if (key === 'PREC') return 'PREC and its operator stand at the end of an outermost alternative';
  if (key === 'EOF')
    return 'the start symbol is always followed by the end of input; elsewhere, write %eof';
  if (/^(?:epsilon|empty)$/i.test(key))
    return 'an empty alternative is written as nothing, as in  a : b | .';
  // Any two operators are a slip apart, so only words get a suggestion.
  const nearest =
    symbol.kind === 'name' || /\w{3}/.test(key) ? nearestName(key, declared) : undefined;
  if (nearest) return `did you mean ${nearest}?`;
  return symbol.kind === 'name'
    ? 'write a rule for it, or declare it after TOKEN'
    : 'declare it after TOKEN, or add a pattern such as %skip /\\s+/ to get a generated scanner';
}

function unknownStarts({ written, nonterminals }: ResolvedGrammar): Diagnostic[] {
  const names = new Set(nonterminals.map(({ name }) => name));
  return written.start
    .filter(({ name }) => !names.has(name))
    .map(({ name, span }, count) => {
      const nearest = count < MOST_SUGGESTIONS ? nearestName(name, names) : undefined;
      const hint = nearest ? `did you mean ${nearest}?` : 'write a rule for it';
      return error(span, `the start symbol ${name} has no rule`, { code: 'unknown-start', hint });
    });
}
