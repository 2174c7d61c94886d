// What the user has chosen and typed, and how it is kept in the fragment of the URL.
import lz from 'lz-string';
import { EXAMPLES, type Example } from './examples/index.js';

export const VIEWS = ['tree', 'ast', 'lookahead', 'diagrams', 'sets', 'bnf', 'code'] as const;
const TARGETS = ['typescript', 'javascript', 'c', 'modula2'] as const;
const NOTATIONS = ['auto', 'ell', 'antlr', 'abnf', 'ebnf'] as const;
const RECOVERIES = ['search', 'classic'] as const;

export type View = (typeof VIEWS)[number];
export type Target = (typeof TARGETS)[number];
export type NotationChoice = (typeof NOTATIONS)[number];
export type Recovery = (typeof RECOVERIES)[number];

export interface State {
  readonly grammar: string;
  readonly notation: NotationChoice;
  readonly input: string;
  readonly recovery: Recovery;
  readonly view: View;
  readonly target: Target;
}

export function exampleOf({ grammar }: State): Example | undefined {
  return EXAMPLES.find((example) => example.grammar === grammar);
}

/** Leaves out what has its default, and names an example instead of spelling it out. */
export function toFragment(state: State): string {
  const example = exampleOf(state);
  const fields = new URLSearchParams();
  if (example) fields.set('example', example.id);
  else fields.set('grammar', pack(state.grammar));
  if (state.input !== example?.input) fields.set('input', pack(state.input));
  if (state.notation !== NOTATIONS[0]) fields.set('notation', state.notation);
  if (state.recovery !== RECOVERIES[0]) fields.set('recovery', state.recovery);
  if (state.view !== VIEWS[0]) fields.set('view', state.view);
  if (state.target !== TARGETS[0]) fields.set('target', state.target);
  return `#${fields}`;
}

/** What is missing or damaged gets its default. */
export function fromFragment(fragment: string): State {
  const fields = new URLSearchParams(fragment.slice(1));
  const example = EXAMPLES.find(({ id }) => id === fields.get('example')) ?? EXAMPLES[0]!;
  const oneOf = <Name>(field: string, names: readonly Name[]): Name =>
    names.find((name) => name === fields.get(field)) ?? names[0]!;
  return {
    grammar: unpack(fields.get('grammar')) ?? example.grammar,
    input: unpack(fields.get('input')) ?? example.input,
    notation: oneOf('notation', NOTATIONS),
    recovery: oneOf('recovery', RECOVERIES),
    view: oneOf('view', VIEWS),
    target: oneOf('target', TARGETS),
  };
}

function pack(text: string): string {
  return text && lz.compressToEncodedURIComponent(text);
}

function unpack(packed: string | null): string | undefined {
  if (!packed) return packed ?? undefined;
  try {
    return lz.decompressFromEncodedURIComponent(packed) || undefined;
  } catch {
    return undefined;
  }
}
