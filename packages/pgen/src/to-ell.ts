import {
  hasErrors,
  inSourceOrder,
  printGrammar,
  type Choice,
  type Declaration,
  type Diagnostic,
  type Item,
  type Name,
  type Source,
  type Terminal,
} from '@ellkit/core/internal';
import { load } from './load.js';
import { codeName, isKeyword } from './notation/syn-grammar.js';

export interface Translation {
  /** Missing if there is an error. */
  readonly text?: string;
  readonly diagnostics: Diagnostic[];
}

/** The grammar in ell's notation, without actions. It need not be LL(1). */
export function toEll(source: Source): Translation {
  const { language, diagnostics } = load(source);
  if (!language || hasErrors(diagnostics)) return { diagnostics: inSourceOrder(diagnostics) };
  const { written, terminals } = language.grammar;
  const text = printGrammar({
    ...written,
    declarations: terminals.slice(1).map(declaration),
    start: written.start.filter((name) => name !== written.rules[0]!.name).map(renamed),
    rules: written.rules.map(({ name, body, span }) => ({
      name: renamed(name),
      body: plainChoice(body),
      span,
    })),
  });
  return { text, diagnostics: inSourceOrder(diagnostics) };
}

function declaration({ name, spelling, span }: Terminal): Declaration {
  if (name === undefined) {
    return { kind: 'token', symbol: { kind: 'literal', text: spelling!, span }, span };
  }
  return {
    kind: 'token',
    symbol: { kind: 'name', name: codeName(name), span },
    spelling: isKeyword(name) ? { kind: 'literal', text: name.toLowerCase(), span } : undefined,
    span,
  };
}

function renamed(name: Name): Name {
  return { ...name, name: codeName(name.name) };
}

function plainChoice(choice: Choice): Choice {
  const alternatives = choice.alternatives.map((alternative) => ({
    ...alternative,
    items: alternative.items.filter(({ kind }) => kind !== 'action').map(plain),
  }));
  return { ...choice, alternatives };
}

function plain(item: Item): Item {
  switch (item.kind) {
    case 'name':
      return renamed(item);
    case 'choice': {
      // A group that only held a symbol and its label together is not needed.
      const choice = plainChoice(item);
      const { items } = choice.alternatives[0]!;
      return choice.alternatives.length === 1 && items.length === 1 ? items[0]! : choice;
    }
    case 'option':
      return { ...item, body: plainChoice(item.body) };
    case 'repetition':
      return { ...item, body: plain(item.body) };
    case 'list':
      return { ...item, body: plain(item.body), separator: plain(item.separator) };
    default:
      return item;
  }
}
