import {
  children,
  descendants,
  error,
  labelsIn,
  LIMITS,
  note,
  warning,
  type Diagnostic,
  type Expression,
  type Grammar,
  type Reference,
  type Span,
} from '@ellkit/core/internal';

const MOST_NOTES = 5;

/** One warning for all the places of one kind of loss, or none if there is no such place. */
export function lost(
  places: readonly { readonly span: Span }[],
  message: string,
  hint: string,
): Diagnostic[] {
  const [first, ...others] = places;
  if (!first) return [];
  const rest = others.length - MOST_NOTES;
  const notes = others
    .slice(0, MOST_NOTES)
    .map(({ span }, at) =>
      note(
        span,
        at === MOST_NOTES - 1 && rest > 0 ? `also here, and in ${rest} more places` : 'also here',
      ),
    );
  return [warning(first.span, message, { code: 'not-carried-over', notes, hint })];
}

export function partsOf({ rules }: Grammar): Expression[] {
  return rules.flatMap(({ body }) => descendants<Reference>(body));
}

/** What only ell's notation can say. */
export function checkLosses(grammar: Grammar): Diagnostic[] {
  const { rules, sections, declarations, start } = grammar;
  const parts = partsOf(grammar);
  const actions = parts.filter((part) => part.kind === 'action');
  const code = [
    ...sections.flatMap((section) => section.code ?? []),
    ...rules.flatMap(({ type, local }) => [type ?? [], local ?? []].flat()),
    ...actions.filter(({ role }) => !role),
  ];
  const names = [
    ...declarations.filter(({ kind }) => kind === 'ast'),
    ...rules.flatMap(({ body }) => labelsIn(body)),
    ...parts.flatMap((part) => (part.kind === 'sequence' && part.nodeName) || []),
  ];
  const aliases = [...declarations, ...rules].flatMap(
    (part) => ('alias' in part && part.alias) || [],
  );
  return [
    ...lost(code, 'target code is left out', 'the result has only the syntax'),
    ...lost(
      actions.filter(({ role }) => role),
      'conditions are left out, so the result may accept more',
      'check them after parsing',
    ),
    ...lost(
      names,
      'labels and the names of nodes are left out',
      'the tree of rules stays the same',
    ),
    ...lost(
      aliases,
      'the words after %as are left out',
      'give the symbol a name that suits messages',
    ),
    ...lost(
      start.slice(1, 2),
      'the result does not mark further start symbols',
      'name the rule when you parse',
    ),
    ...checkSize(grammar),
  ];
}

/** The body of a list is written twice, so lists within lists double in size. */
function checkSize({ rules }: Grammar): Diagnostic[] {
  const sizeOf = (part: Expression): number =>
    part.kind === 'list'
      ? 2 * sizeOf(part.body) + sizeOf(part.separator)
      : children(part).reduce((sum, child) => sum + sizeOf(child), 1);
  let size = 0;
  const excess = rules.find(({ body }) => (size += sizeOf(body)) > 4 * LIMITS.grammarTokens);
  if (!excess) return [];
  const hint = 'the body of a list is written twice: move it to a rule of its own';
  return [
    error(excess.name.span, 'with this rule the result is too large', {
      code: 'output-too-large',
      hint,
    }),
  ];
}
