// What only a parser can tell of TypeScript code. Loading one is slow, so callers first look at the
// code's words, and ask here only if those raise a doubt.
import { parseScript } from '#compilers';
import type { Node } from 'oxc-parser';
import type { Code } from '../model/expression.js';

export interface ScriptFacts {
  /** The offset of each `return`, `break` and `continue` that leaves the code. */
  readonly jumps: ReadonlySet<number>;
  /** The offset of each use of a variable that the code does not declare. */
  readonly freeUses: ReadonlySet<number>;
  /** The names that it declares outside any block, and with `var`. */
  readonly declared: ReadonlySet<string>;
}

interface Scope {
  readonly outer?: Scope;
  readonly names: Set<string>;
  readonly isFunction: boolean;
}

interface Context {
  readonly scope: Scope;
  /** The jumps that have a target within the code: `return`, `break`, `continue` and labels. */
  readonly targets: readonly string[];
  /** Set within a pattern that declares names. */
  readonly declaresIn?: Scope;
}

const FUNCTION = /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/;
const LOOP = /^(?:For|ForIn|ForOf|While|DoWhile)Statement$/;
const OPENS_SCOPE = /^(?:(?:Block|For|ForIn|ForOf|Switch)Statement|CatchClause|ClassExpression)$/;
const WRAPS_VALUE = /^TS(?:As|Satisfies|NonNull|Instantiation)Expression$|^TSTypeAssertion$/;

const known = new WeakMap<Code, ScriptFacts | undefined>();

/** There are none for code with a syntax error, or in a browser, which has no parser. */
export function scriptFacts(code: Code): ScriptFacts | undefined {
  if (!known.has(code)) {
    const program = parseScript(code.text);
    known.set(code, program && factsOf(program));
  }
  return known.get(code);
}

function factsOf(program: Node): ScriptFacts {
  const top: Scope = { names: new Set(), isFunction: true };
  const jumps = new Set<number>();
  const uses: { name: string; start: number; scope: Scope }[] = [];
  // A list in place of recursion, since a long chain of operators is a deep tree.
  const pending: [Node, Context][] = [[program, { scope: top, targets: [] }]];
  for (const [node, outer] of pending) {
    const jump = jumpTarget(node);
    if (jump && !outer.targets.includes(jump)) jumps.add(node.start);
    if (node.type === 'Identifier') {
      if (outer.declaresIn) outer.declaresIn.names.add(node.name);
      else uses.push({ name: node.name, start: node.start, scope: outer.scope });
    }
    const inner = contextWithin(node, outer);
    for (const [key, value] of Object.entries(node)) {
      if (!holdsValues(node, key)) continue;
      const context = { ...inner, declaresIn: scopeOfPattern(node, key, outer, inner) };
      for (const child of [value].flat() as (Node | null)[]) {
        if (child?.type) pending.push([child, context]);
      }
    }
  }
  const free = uses.filter(({ name, scope }) => !isDeclared(name, scope));
  return { jumps, freeUses: new Set(free.map(({ start }) => start)), declared: top.names };
}

function isDeclared(name: string, from: Scope): boolean {
  let scope: Scope | undefined = from;
  while (scope && !scope.names.has(name)) scope = scope.outer;
  return scope !== undefined;
}

function jumpTarget(node: Node): string | undefined {
  if (node.type === 'ReturnStatement') return 'return';
  if (node.type === 'BreakStatement') return node.label?.name ?? 'break';
  return node.type === 'ContinueStatement' ? (node.label?.name ?? 'continue') : undefined;
}

function contextWithin(node: Node, { scope: outer, targets }: Context): Context {
  const isFunction = FUNCTION.test(node.type);
  const opensScope = isFunction || OPENS_SCOPE.test(node.type);
  const scope = opensScope ? { outer, names: new Set<string>(), isFunction } : outer;
  if (isFunction) return { scope, targets: ['return'] };
  if (LOOP.test(node.type)) return { scope, targets: [...targets, 'break', 'continue'] };
  if (node.type === 'SwitchStatement') return { scope, targets: [...targets, 'break'] };
  if (node.type === 'LabeledStatement') return { scope, targets: [...targets, node.label.name] };
  return { scope, targets };
}

/** Types, labels and the names of properties are no variables. */
function holdsValues(node: Node, key: string): boolean {
  if (WRAPS_VALUE.test(node.type)) return key === 'expression';
  if (node.type.startsWith('TS')) return key === 'id' || key === 'parameter';
  if (key === 'key' || key === 'property') return 'computed' in node && node.computed;
  return key !== 'label' && key !== 'imported';
}

/** The scope that gets the names in the part `key` of `node`, if that part declares names. */
function scopeOfPattern(
  node: Node,
  key: string,
  outer: Context,
  inner: Context,
): Scope | undefined {
  switch (node.type) {
    case 'VariableDeclaration': {
      let { scope } = outer;
      while (node.kind === 'var' && !scope.isFunction) scope = scope.outer!;
      return scope;
    }
    case 'VariableDeclarator':
    case 'AssignmentPattern':
    case 'Property':
      return key === 'id' || key === 'left' || key === 'value' ? outer.declaresIn : undefined;
    default:
      if (key === 'params' || key === 'param') return inner.scope;
      if (key === 'id') return node.type.endsWith('Expression') ? inner.scope : outer.scope;
      return key === 'local' && node.type.startsWith('Import') ? outer.scope : outer.declaresIn;
  }
}
