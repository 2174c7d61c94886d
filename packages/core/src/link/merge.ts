import { warning, type Diagnostic } from '../diagnostics/diagnostic.js';
import {
  terminalsOf,
  type Declaration,
  type Grammar,
  type PrecedenceLevel,
  type Section,
} from '../model/grammar.js';
import { assignModes, DEFAULT_MODE } from '../model/modes.js';
import { Definitions } from './definitions.js';
import type { GrammarFile } from './files.js';
import { mergeRules, startOf } from './merge-rules.js';

/** One grammar made of `files`, the first of which imports the others. */
export function merge(files: readonly GrammarFile[]): {
  grammar: Grammar;
  diagnostics: Diagnostic[];
} {
  const [root, ...imported] = files.map(({ grammar }) => grammar) as [Grammar, ...Grammar[]];
  const symbols = new Definitions(files, ({ declarations, rules }) => [
    ...declarations.flatMap(terminalsOf),
    ...rules.map(({ name }) => name),
  ]);
  const parts = new Definitions(files, ({ declarations }) =>
    declarations.flatMap((each) => (each.kind === 'define' ? each.name : [])),
  );
  const holds = (file: GrammarFile, declaration: Declaration): boolean =>
    declaration.kind === 'define'
      ? parts.holds(file, declaration.name)
      : declaration.kind !== 'import' &&
        terminalsOf(declaration).every((symbol) => symbols.holds(file, symbol));

  const rules = mergeRules(files, symbols);
  const start = startOf(files[0]!, symbols);
  const isDefault =
    root.start.length === 0 && start.length === 1 && start[0]!.name === rules[0]?.name.name;
  const sections = imported.flatMap((each) => each.sections);
  const grammar: Grammar = {
    ...root,
    imported: [...(root.imported ?? []), ...imported.map(({ source }) => source)],
    comments: mergeComments([root, ...imported]),
    sections: [...root.sections, ...sections.filter(isImported)],
    declarations: mergeDeclarations(files, holds),
    precedence: mergePrecedence(files),
    start: isDefault ? [] : start,
    rules,
  };
  const leftOut = sections.filter((section) => !isImported(section)).flatMap(describeLeftOut);
  return { grammar, diagnostics: [...symbols.clashes(), ...parts.clashes(), ...leftOut] };
}

function isImported({ kind }: Section): boolean {
  return kind === 'GLOBAL' || kind === 'EXPORT';
}

function describeLeftOut({ kind, code }: Section): Diagnostic[] {
  if (!code?.text.trim()) return [];
  const hint = `only GLOBAL and EXPORT are; repeat it in the ${kind} of the importing grammar`;
  return [
    warning(code.span, `this ${kind} code is not imported`, { code: 'section-not-imported', hint }),
  ];
}

function mergeComments(grammars: readonly Grammar[]): Grammar['comments'] {
  const at = (place: keyof Grammar['comments']): string[] =>
    grammars.flatMap(({ comments }) => comments[place] ?? []);
  const afterImports = grammars
    .flatMap(({ declarations }) => declarations)
    .flatMap(({ kind, comments = [] }) => (kind === 'import' ? comments : []));
  return {
    top: at('top'),
    TOKEN: [...at('TOKEN'), ...afterImports],
    OPER: at('OPER'),
    RULE: at('RULE'),
  };
}

function mergeDeclarations(
  files: readonly GrammarFile[],
  holds: (file: GrammarFile, declaration: Declaration) => boolean,
): Declaration[] {
  const merged: Declaration[] = [];
  // Files that also stand alone repeat each other's flags, %skip and literals.
  const firstFiles = new Map<string, GrammarFile>();
  let isInMode = false;
  for (const file of files) {
    const { source, declarations } = file.grammar;
    const span = { source, start: 0, end: 0 };
    if (isInMode)
      merged.push({ kind: 'mode', names: [{ kind: 'name', name: DEFAULT_MODE, span }], span });
    isInMode = declarations.some(({ kind }) => kind === 'mode');
    const { modesOf } = assignModes(declarations);
    for (const declaration of declarations.filter((each) => holds(file, each))) {
      const essence = JSON.stringify([modesOf(declaration), declaration], (key, value: unknown) =>
        key === 'span' || key === 'comments' ? undefined : value,
      );
      if (!firstFiles.has(essence)) firstFiles.set(essence, file);
      if (declaration.kind === 'mode' || firstFiles.get(essence) === file) merged.push(declaration);
    }
  }
  return merged;
}

/** An operator that an importer lists leaves its imported level. */
function mergePrecedence(files: readonly GrammarFile[]): PrecedenceLevel[] {
  const operators = new Definitions(files, ({ precedence }) =>
    precedence.flatMap((level) => level.operators),
  );
  return files
    .flatMap((file) =>
      file.grammar.precedence.map((level) => ({
        ...level,
        operators: level.operators.filter((operator) => operators.holds(file, operator)),
      })),
    )
    .filter((level) => level.operators.length > 0);
}
