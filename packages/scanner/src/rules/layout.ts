import {
  error,
  note,
  warning,
  type Diagnostic,
  type ResolvedGrammar,
  type Terminal,
} from '@ellkit/core/internal';

/** What `%indent` and `%bracket` declare. */
export interface Layout {
  readonly newline: Terminal;
  readonly indent: Terminal;
  readonly dedent: Terminal;
  readonly openers: readonly Terminal[];
  readonly closers: readonly Terminal[];
}

export function layoutOf(grammar: ResolvedGrammar, diagnostics: Diagnostic[]): Layout | undefined {
  const { declarations } = grammar.written;
  const [first, ...others] = declarations.filter(({ kind }) => kind === 'indent');
  for (const { span } of others) {
    const details = { code: 'duplicate-indent', notes: [note(first!.span, 'the first')] };
    diagnostics.push(error(span, 'a grammar has only one %indent', details));
  }
  const openers = new Set<Terminal>();
  const closers = new Set<Terminal>();
  for (const declaration of declarations) {
    const { kind, span } = declaration;
    if (!first && (kind === 'bracket' || kind === 'join')) {
      const hint = 'add  %indent newline indent dedent';
      const message = `%${kind} is about line ends, which count only under %indent`;
      diagnostics.push(warning(span, message, { code: 'layout-without-indent', hint }));
    }
    if (kind !== 'bracket') continue;
    const [open, close] = [
      grammar.terminalOf(declaration.open),
      grammar.terminalOf(declaration.close),
    ];
    if (open && close && !open.layout && !close.layout) {
      openers.add(open);
      closers.add(close);
      if (!closers.has(open) && !openers.has(close)) continue;
    }
    const message =
      'a %bracket needs two terminals with text, of which one only opens and one only closes';
    diagnostics.push(error(span, message, { code: 'invalid-bracket' }));
  }
  const [newline, indent, dedent] = ['newline', 'indent', 'dedent'].map((part) =>
    grammar.terminals.find(({ layout }) => layout === part),
  );
  if (!newline || !indent || !dedent) return undefined;
  return { newline, indent, dedent, openers: [...openers], closers: [...closers] };
}
