import {
  error,
  joinSpans,
  note,
  plainCode,
  type Code,
  type Diagnostic,
  type Span,
} from '@ellkit/core/internal';
import { atModuleStatement, type Word } from './words.js';

export interface Import {
  readonly span: Span;
  readonly bindings: readonly Binding[];
}

/** One name that an import declares. */
export interface Binding {
  readonly name: Word;
  /** The module and what is taken from it, the same for any way of writing them. */
  readonly origin: string;
  readonly isType: boolean;
  /** All that must go if the name does, its comma included. */
  readonly span: Span;
}

export function importsIn(words: readonly Word[]): Import[] {
  const imports: Import[] = [];
  const textAt = (index: number): string => words[index]?.text ?? '';
  for (let at = 0; at < words.length; at++) {
    if (textAt(at) !== 'import' || !atModuleStatement(words, at)) continue;
    const first = at;
    while (at < words.length - 1 && !(words[at]!.depth === 0 && /^['";]/.test(textAt(at)))) at++;
    const bindings = bindingsIn(words.slice(first + 1, at - 1), textAt(at).slice(1, -1));
    if (textAt(at + 1) === 'with' && textAt(at + 2) === '{') {
      for (at += 2; at < words.length - 1 && textAt(at) !== '}';) at++;
    }
    if (textAt(at + 1) === ';') at++;
    imports.push({ span: joinSpans(words[first]!.span, words[at]!.span), bindings });
  }
  return imports;
}

/** The `clause` stands between `import` and `from`. */
function bindingsIn(clause: readonly Word[], module: string): Binding[] {
  const allTypes = clause[0]?.text === 'type' && (clause[1]?.text ?? ',') !== ',';
  const bindings: Binding[] = [];
  let parts: Word[] = [];
  for (const word of [...clause.slice(Number(allTypes)), undefined]) {
    if (word && !/^[{},]$/.test(word.text)) parts.push(word);
    else if (parts.length > 0) {
      // `a` and `a as b` have an odd number of words, so one more is `type`.
      const isType = parts.length % 2 === 0;
      const [name, { text, depth }] = [parts.at(-1)!, parts[Number(isType)]!];
      const origin = `${depth > 0 || text === '*' ? text : 'default'} from ${module}`;
      const span = joinSpans(parts[0]!.span, (word?.text === ',' ? word : name).span);
      bindings.push({ name, origin, isType: isType || allTypes, span });
      parts = [];
    }
  }
  return bindings;
}

/** Both files may need the same name, which a module can import only once. */
export function withoutRepeats(imports: readonly Import[]): {
  statements: Code[];
  diagnostics: Diagnostic[];
} {
  const diagnostics: Diagnostic[] = [];
  const kept = new Map<string, Binding>();
  for (const binding of imports.flatMap(({ bindings }) => bindings)) {
    const { text, span } = binding.name;
    const first = kept.get(text);
    if (first && first.origin !== binding.origin) {
      diagnostics.push(
        error(span, `${text} is imported twice, with different meanings`, {
          code: 'conflicting-imports',
          notes: [note(first.name.span, 'the first import')],
          hint: 'the .ud and .ns files share one module, so rename one of the two',
        }),
      );
    } else if (!first || (first.isType && !binding.isType)) kept.set(text, binding);
  }
  const statements = imports.flatMap(({ span, bindings }) => {
    const repeats = bindings.filter((binding) => kept.get(binding.name.text) !== binding);
    if (repeats.length > 0 && repeats.length === bindings.length) return [];
    return repeats.length > 0 ? blanked(plainCode(span), repeats) : plainCode(span);
  });
  return { statements, diagnostics };
}

/** Blanks take the place of the bindings, so that the source map holds for all else. */
function blanked(code: Code, bindings: readonly Binding[]): Code {
  let text = code.span.source.text.slice(code.span.start, code.span.end);
  for (const { span } of bindings) {
    const [start, end] = [span.start - code.span.start, span.end - code.span.start];
    text = text.slice(0, start) + text.slice(start, end).replace(/./g, ' ') + text.slice(end);
  }
  // In `a, * as b` without the latter, the comma is left over.
  text = text.replace(/,(?=\s+from\s*['"])/, ' ');
  return { ...code, text: text.replace(/\r\n?/g, '\n') };
}
