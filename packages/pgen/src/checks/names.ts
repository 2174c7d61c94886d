import {
  descendants,
  error,
  nearestName,
  note,
  type Diagnostic,
  type Name,
  type Reference,
  type Rule,
} from '@ellkit/core/internal';
import { codeName, isKeyword, type SynGrammar } from '../notation/syn-grammar.js';

/** Each search for a similar name reads all names, so only the first few faults get one. */
const MOST_SUGGESTIONS = 50;

const RESERVED_WORDS = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined
  var void while with yield`.split(/\s+/),
);

/** The uses of rules and lexical names in a rule. */
export function namesIn(rule: Rule): Name[] {
  return descendants<Reference>(rule.body).flatMap((part) =>
    part.kind === 'name' && !isKeyword(part.name) ? [part] : [],
  );
}

/** Names with no definition or with two. `defined` has the first definition of each name. */
export function checkNames({ grammar, lexicals }: SynGrammar): {
  defined: ReadonlySet<Name>;
  diagnostics: Diagnostic[];
} {
  const diagnostics: Diagnostic[] = [];
  const lexical = new Set(lexicals);
  const known = new Map<string, Name>();
  for (const definition of [...lexicals, ...grammar.rules.map(({ name }) => name)]) {
    const { name, span } = definition;
    const first = known.get(name);
    if (!first) known.set(name, definition);
    else {
      const [kind, hint] = lexical.has(first)
        ? ['lexical name', 'a name is listed once after LEXICAL, or has one rule']
        : ['rule', 'join the two with |'];
      const notes = [note(first.span, 'the first definition')];
      diagnostics.push(
        error(span, `the ${kind} <${name}> is redefined`, {
          code: 'duplicate-symbol',
          notes,
          hint,
        }),
      );
    }
  }
  const missing = new Set<string>();
  for (const { name, span } of grammar.rules.flatMap(namesIn)) {
    if (known.has(name) || missing.has(name)) continue;
    const nearest = missing.add(name).size <= MOST_SUGGESTIONS && nearestName(name, known.keys());
    const hint = nearest ? `did you mean <${nearest}>?` : 'define it, or list it after LEXICAL';
    diagnostics.push(
      error(span, `the rule <${name}> is undefined`, { code: 'undeclared-symbol', hint }),
    );
  }
  return { defined: new Set(known.values()), diagnostics };
}

export function checkTags({ tags }: SynGrammar): Diagnostic[] {
  return [...tags.values()]
    .filter(({ name }) => RESERVED_WORDS.has(codeName(name)))
    .map(({ name, span }) =>
      error(span, `the tag ${name} is a reserved word of TypeScript`, {
        code: 'reserved-tag',
        hint: 'a tag becomes a variable, so choose another name',
      }),
    );
}
