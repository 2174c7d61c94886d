// Turns the parser rules into ell's.
import {
  descendants,
  designators,
  error,
  nearestName,
  warning,
  type Choice,
  type Diagnostic,
  type Item,
  type Name,
  type Reference,
  type Rule,
  type Sequence,
  type Span,
} from '@ellkit/core/internal';
import { MOST_SUGGESTIONS } from './lexer.js';
import type { Names } from './names.js';
import {
  isTokenName,
  type Alternative,
  type Atom,
  type Element,
  type Rule as Written,
} from './syntax.js';
import type { Terminals } from './terminals.js';

export class RuleTranslator {
  private readonly known: ReadonlySet<string>;
  private readonly terminals: Terminals;
  private readonly names: Names;
  private readonly diagnostics: Diagnostic[];

  constructor(
    rules: readonly Written[],
    terminals: Terminals,
    names: Names,
    diagnostics: Diagnostic[],
  ) {
    this.known = new Set(rules.map(({ name }) => name.text));
    this.terminals = terminals;
    this.names = names;
    this.diagnostics = diagnostics;
  }

  rule({ name: word, alternatives, span, heading, comments }: Written): Rule {
    const name = this.names.of(word);
    const body = this.choice(alternatives, span);
    return { name, body: withDistinctLabels(body, name), span, heading, ...kept(comments) };
  }

  private choice(alternatives: readonly Alternative[], span: Span): Choice {
    return { kind: 'choice', alternatives: alternatives.map((each) => this.sequence(each)), span };
  }

  private sequence({ elements, name, span, comments }: Alternative): Sequence {
    const items = elements.map((element) => this.item(element));
    return {
      kind: 'sequence',
      items,
      nodeName: name && this.names.of(name),
      span,
      ...kept(comments),
    };
  }

  private item(element: Element): Item {
    const item = { ...this.bare(element), ...kept(element.comments) };
    if (!element.label) return item;
    const label = this.names.of(element.label);
    const isSymbol = (part: Item): boolean =>
      (part.kind === 'name' || part.kind === 'literal' || part.kind === 'any') && !part.label;
    const takesLabel =
      item.kind === 'choice'
        ? item.alternatives.every(({ items }) => items.length === 1 && isSymbol(items[0]!))
        : isSymbol(item);
    if (takesLabel) return { ...item, label } as Item;
    const hint = 'a label stands on a symbol, or on a bracket of single symbols other than EOF';
    this.diagnostics.push(
      warning(label.span, `the label ${label.name} is left out`, { code: 'misplaced-label', hint }),
    );
    return item;
  }

  private bare(element: Element): Item {
    const { span } = element;
    if (isEof(element)) return { kind: 'end', span };
    if (element.kind === 'block') return this.choice(element.alternatives, span);
    if (element.kind === 'complement') {
      const except = element.except.filter((atom) => !isEof(atom)).map((atom) => this.symbol(atom));
      return { kind: 'any', except, span };
    }
    if (element.kind !== 'loop') return this.symbol(element);
    const { operator } = element;
    const lazy = element.lazy || undefined;
    const body = this.item(element.body);
    if (operator !== '?')
      return { kind: 'repetition', body, minimum: operator === '+' ? 1 : 0, lazy, span };
    if (body.kind === 'choice') return { kind: 'option', body, lazy, span };
    const alternatives = [{ kind: 'sequence', items: [body], span: body.span } as const];
    return {
      kind: 'option',
      body: { kind: 'choice', alternatives, span },
      postfix: true,
      lazy,
      span,
    };
  }

  private symbol(atom: Atom): Reference {
    const { span } = atom;
    if (atom.kind === 'literal') return this.terminals.literal(atom);
    if (atom.kind !== 'reference') {
      const message = 'a range of characters can only stand in a lexer rule';
      const hint = "a lexer rule's name starts with a capital letter";
      this.diagnostics.push(error(span, message, { code: 'syntax-error', hint }));
      return { kind: 'literal', text: '', span };
    }
    if (isTokenName(atom.text)) return this.terminals.named(atom);
    if (!this.known.has(atom.text)) {
      const meant =
        this.diagnostics.length < MOST_SUGGESTIONS && nearestName(atom.text, [...this.known]);
      const hint = meant ? `did you mean ${meant}?` : undefined;
      this.diagnostics.push(
        error(span, `there is no rule ${atom.text}`, { code: 'undeclared-symbol', hint }),
      );
    }
    return this.names.of(atom);
  }
}

function isEof(element: Element): boolean {
  return element.kind === 'reference' && element.text === 'EOF';
}

function kept(comments: readonly string[]): { comments?: readonly string[] } {
  return comments.length > 0 ? { comments } : {};
}

/** `e1=e` is usual in ANTLR, but here `e1` is a designator. Such a label gets a `_`, in place. */
function withDistinctLabels(body: Choice, rule: Name): Choice {
  const parts = descendants<Reference>(body).filter((part) => 'label' in part && part.label);
  if (parts.length === 0) return body;
  const taken = new Set(
    body.alternatives.flatMap((each) => [...designators<Reference>(each).values()]),
  );
  taken.add(`${rule.name}0`);
  for (const part of parts as { label: Name }[])
    if (taken.has(part.label.name)) part.label = { ...part.label, name: `${part.label.name}_` };
  return body;
}
