import { components, error, type Diagnostic, type Pattern, type Span } from '@ellkit/core/internal';
import { SCANNER_LIMITS } from '../limits.js';
import { namesUsedIn, readPattern } from './read-pattern.js';
import {
  contains,
  measure,
  NOTHING,
  partsOf,
  shortestPhrase,
  type RecursivePart,
  type Regular,
} from './regular.js';

/** A `%define`. */
export interface Definition {
  readonly name: string;
  readonly span: Span;
  readonly pattern: Pattern;
}

/** What stands for each name. It is `undefined` for a part whose fault has been reported. */
export type NamedParts = ReadonlyMap<string, Regular | undefined>;

/** Reads each part after those that it uses. Parts in a circle become calls. */
export function readParts(
  definitions: readonly Definition[],
  diagnostics: Diagnostic[],
): NamedParts {
  const byName = new Map(definitions.map((definition) => [definition.name, definition]));
  const uses = ({ pattern }: Definition): Definition[] =>
    namesUsedIn(pattern).flatMap((name) => byName.get(name) ?? []);
  const parts = new Map<string, Regular | undefined>();
  let room: number = SCANNER_LIMITS.size;

  const read = ({ name, pattern }: Definition): Regular | undefined => {
    const body = readPattern(pattern, parts, diagnostics);
    if (!body || measure(body).size <= room) return body;
    const limit = `written out, the patterns have more than ${SCANNER_LIMITS.size} parts`;
    diagnostics.push(
      error(pattern.span, `${name} is too large: ${limit}`, { code: 'unusable-pattern' }),
    );
    return undefined;
  };

  for (const circle of components([...byName.values()], uses)) {
    const [first] = circle as [Definition];
    if (circle.length === 1 && !uses(first).includes(first)) {
      parts.set(first.name, read(first));
      continue;
    }
    const members = new Map(
      circle.map((each): [RecursivePart, Definition] => [{ body: NOTHING }, each]),
    );
    for (const [part, { name }] of members) parts.set(name, { kind: 'call', part });
    let isSound = true;
    for (const [part, definition] of members) {
      const body = read(definition);
      if (body) room -= measure((part.body = body)).size;
      else isSound = false;
    }
    findShortest([...members.keys()]);
    if (isSound && checkProgress(members, diagnostics)) continue;
    for (const { name } of circle) parts.set(name, undefined);
  }
  return parts;
}

function findShortest(circle: readonly RecursivePart[]): void {
  for (let shortened = true; shortened;) {
    shortened = false;
    for (const part of circle) {
      const phrase = shortestPhrase(part.body);
      if (!phrase || phrase.length >= (part.shortest?.length ?? Infinity)) continue;
      part.shortest = phrase;
      shortened = true;
    }
  }
}

/** Whether every part of the circle takes a character before it uses itself, and can end. */
function checkProgress(
  members: ReadonlyMap<RecursivePart, Definition>,
  diagnostics: Diagnostic[],
): boolean {
  const before = diagnostics.length;
  const leading = ({ body }: RecursivePart): RecursivePart[] =>
    leadingCalls(body).filter((part) => members.has(part));
  for (const [first, second] of components([...members.keys()], leading)) {
    if (!second && !leading(first!).includes(first!)) continue;
    const { name, span } = members.get(first!)!;
    diagnostics.push(
      error(span, `${name} uses itself before it has taken a character`, {
        code: 'left-recursive-part',
        hint: 'write a repetition, as in /a(b)*/ for /(?&p)b|a/',
      }),
    );
  }
  const endless = [...members].find(([{ shortest }]) => !shortest)?.[1];
  if (endless && diagnostics.length === before) {
    diagnostics.push(
      error(endless.span, `${endless.name} matches no text: every way through it uses it again`, {
        code: 'unusable-pattern',
        hint: 'give it an alternative that does not recur',
      }),
    );
  }
  return diagnostics.length === before;
}

/** The parts that can be called before any character is taken. */
function leadingCalls(regular: Regular): RecursivePart[] {
  if (regular.kind === 'call') return [regular.part];
  const parts = partsOf(regular);
  if (regular.kind !== 'sequence') return parts.flatMap(leadingCalls);
  // A back-reference is empty if its group was passed by.
  const takesText = (part: Regular): boolean =>
    !contains(part, ({ kind }) => kind === 'reference') && shortestPhrase(part)?.length !== 0;
  return parts.slice(0, parts.findIndex(takesText) + 1 || undefined).flatMap(leadingCalls);
}
