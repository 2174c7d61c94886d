// Every place in one file where a name is defined or used.
import {
  designators,
  displayReference,
  isMember,
  labelsIn,
  likelyLanguage,
  referencesIn,
  spanOf,
  terminalsOf,
  wordsOf,
  descendants,
  type Code,
  type CodeLanguage,
  type Declaration,
  type Grammar,
  type Name,
  type Pattern,
  type Reference,
  type Rule,
  type Sequence,
  type Span,
} from '@ellkit/core/internal';

/** Two occurrences mean the same thing if they agree in `space` and `name`. */
export interface Named {
  /** Symbols, modes and `%define`s have a space each, and so have the labels of an alternative. */
  readonly space: 'symbol' | 'mode' | 'define' | `label ${string}`;
  /** A literal has its quotes. */
  readonly name: string;
  /** What follows the name in a designator. */
  readonly number?: string;
}

export interface Occurrence extends Named {
  readonly span: Span;
  readonly defines?: boolean;
  /** The target code that it stands in. */
  readonly code?: Code;
  /** It is `term1` in the object `{ term1 }`, and so also names a property. */
  readonly isShorthand?: boolean;
}

export function occurrencesIn(grammar: Grammar, strayNames: readonly Name[]): Occurrence[] {
  const language = likelyLanguage(grammar);
  const operators = grammar.precedence.flatMap((level) => level.operators);
  const all = [
    ...grammar.declarations.flatMap(inDeclaration),
    ...grammar.rules.flatMap((rule) => inRule(rule, language)),
    ...[...operators, ...grammar.start, ...strayNames].map((each) => symbol(each)),
  ];
  return all
    .sort((a, b) => a.span.start - b.span.start)
    .filter(({ span }, at) => span.start !== all[at - 1]?.span.start);
}

function symbol(reference: Reference, defines = false): Occurrence {
  return { space: 'symbol', name: displayReference(reference), span: reference.span, defines };
}

function inDeclaration(declaration: Declaration): Occurrence[] {
  const named = (space: Named['space'], { name, span }: Name, defines: boolean): Occurrence => ({
    space,
    name,
    span,
    defines,
  });
  const { kind } = declaration;
  const commands = 'commands' in declaration ? (declaration.commands ?? []) : [];
  const used = [
    ...(kind === 'bracket' ? [declaration.open, declaration.close] : []),
    ...(kind === 'token' ? (declaration.soft?.keywords ?? []) : []),
  ];
  return [
    ...terminalsOf(declaration).map((each) => symbol(each, true)),
    ...used.map((each) => symbol(each)),
    ...(kind === 'mode' ? declaration.names.map((name) => named('mode', name, true)) : []),
    ...commands.flatMap((each) => (each.kind === 'pop' ? [] : named('mode', each.mode, false))),
    ...(kind === 'define' ? [named('define', declaration.name, true)] : []),
    ...('pattern' in declaration && declaration.pattern ? inPattern(declaration.pattern) : []),
  ];
}

/** Escapes and classes are matched too, since `(?&` means nothing within them. */
const PATTERN_PART = /\\.|\[(?:\\.|[^\]\\])*\]?|\(\?&(\w+)\)/g;

function inPattern({ body, span }: Pattern): Occurrence[] {
  return [...body.matchAll(PATTERN_PART)].flatMap(({ 1: name, index }) => {
    if (name === undefined) return [];
    const start = span.start + index + '/(?&'.length;
    return { space: 'define', name, span: { ...span, start, end: start + name.length } };
  });
}

function inRule(rule: Rule, language: CodeLanguage): Occurrence[] {
  const { name, body, local } = rule;
  const inAlternative = (alternative: Sequence): Occurrence[] => {
    const names = namesInCode(rule, alternative);
    const space = labelSpace(alternative);
    return [
      ...referencesIn(alternative).map((each) => symbol(each)),
      ...(alternative.precedence ? [symbol(alternative.precedence)] : []),
      ...labelsIn(alternative).map(({ name, span }) => ({ space, name, span, defines: true })),
      ...descendants<Reference>(alternative).flatMap((part) =>
        part.kind === 'action' ? inCode(part.code, names, language) : [],
      ),
    ];
  };
  const inLocal = (code: Code): Occurrence[] => {
    const names = body.alternatives.flatMap((each) => [...namesInCode(rule, each)]);
    return inCode(code, new Map(names.filter(([, { space }]) => space === 'symbol')), language);
  };
  return [
    symbol(name, true),
    ...(local ? inLocal(local) : []),
    ...body.alternatives.flatMap(inAlternative),
  ];
}

function labelSpace({ span }: Sequence): Named['space'] {
  return `label ${span.start} ${span.source.name}`;
}

/** The designators and labels that the actions of an outermost alternative can use. */
export function namesInCode(rule: Rule, alternative: Sequence): Map<string, Named> {
  const own = rule.name.name;
  const names = new Map<string, Named>([[`${own}0`, { space: 'symbol', name: own, number: '0' }]]);
  for (const [part, designator] of designators(alternative)) {
    const { name } = part as Name;
    names.set(designator, { space: 'symbol', name, number: designator.slice(name.length) });
  }
  const space = labelSpace(alternative);
  for (const { name } of labelsIn(alternative)) names.set(name, { space, name });
  return names;
}

function inCode(code: Code, names: Map<string, Named>, language: CodeLanguage): Occurrence[] {
  const words = wordsOf(code, language);
  const openers: string[] = [];
  return words.flatMap((word, at) => {
    if (/^[([{]$/.test(word.text)) openers[word.depth] = word.text;
    const named = names.get(word.text);
    if (!named || isMember(words, at)) return [];
    const [before, after] = [words[at - 1]?.text ?? '', words[at + 1]?.text ?? ''];
    const opensProperty =
      language === 'typescript' && openers[word.depth - 1] === '{' && /^[{,]$/.test(before);
    if (opensProperty && after === ':') return [];
    const isShorthand = opensProperty && /^[,}]$/.test(after);
    return { ...named, span: spanOf(code, word), code, isShorthand };
  });
}

export function isSame(a: Named, b: Named): boolean {
  return a.space === b.space && a.name === b.name;
}
