// Declaration files are made without a type checker, from annotations. This adds the annotations
// that a reader of the code would find obvious.
import { parseScript } from '#compilers';
import type {
  ArrowFunctionExpression,
  Expression,
  Function as FunctionNode,
  Node,
  Statement,
} from 'oxc-parser';

type Routine = FunctionNode | ArrowFunctionExpression;

/** The type of each variable, and under `name()` the result of each function. */
type Types = Map<string, string | undefined>;

const BUILT_IN: readonly (readonly [string, string])[] = [
  ...['Number()', 'parseInt()', 'parseFloat()', 'NaN', 'Infinity'].map(
    (name) => [name, 'number'] as const,
  ),
  ['String()', 'string'],
  ['Boolean()', 'boolean'],
  ['BigInt()', 'bigint'],
  ['undefined', 'undefined'],
];
const PLAIN_CLASS = /^(?:Date|RegExp|\w*Error|URL|TextEncoder|TextDecoder)$/;
const COMPARISON = /^(?:[=!]==?|[<>]=?|in|instanceof)$/;

/** The module with annotations on its top-level declarations. No line is added. */
export function withInferredTypes(module: string): string {
  const statements = (parseScript(module)?.body ?? []).map((statement) =>
    statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement,
  );
  const inference = new Inference(module);
  for (const statement of statements) if (statement) inference.declare(statement);
  return inference.annotated();
}

class Inference {
  private readonly text: string;
  private readonly globals: Types = new Map(BUILT_IN);
  private readonly annotations = new Map<number, string>();

  constructor(text: string) {
    this.text = text;
  }

  annotated(): string {
    const offsets = [...this.annotations.keys()].sort((a, b) => a - b);
    const pieces = offsets.map(
      (offset, index) =>
        this.text.slice(offsets[index - 1] ?? 0, offset) + this.annotations.get(offset),
    );
    return pieces.join('') + this.text.slice(offsets.at(-1) ?? 0);
  }

  /** Learns the types that a statement declares. At the top level it also writes them down. */
  declare(statement: Node, types = this.globals): void {
    const isTop = types === this.globals;
    if (statement.type === 'VariableDeclaration') {
      for (const { id, init } of statement.declarations) {
        if (id.type !== 'Identifier') continue;
        const written = this.written(id.typeAnnotation);
        const type = written ?? (init ? this.typeOf(init, types) : undefined);
        types.set(id.name, type);
        types.set(`${id.name}()`, undefined);
        if (written || !init || !isTop) continue;
        if (init.type === 'ArrowFunctionExpression' || init.type === 'FunctionExpression') {
          types.set(`${id.name}()`, this.annotateResult(init));
        } else if (type && init.type !== 'Literal') this.annotations.set(id.end, `: ${type}`);
        else if (type === 'RegExp') this.annotations.set(id.end, ': RegExp');
      }
    } else if (statement.type === 'FunctionDeclaration') {
      const result = isTop ? this.annotateResult(statement) : undefined;
      types.set(`${statement.id?.name}()`, statement.typeParameters ? undefined : result);
    } else if (statement.type === 'ClassDeclaration' && isTop) {
      if (!statement.typeParameters) types.set(`new ${statement.id?.name}`, statement.id?.name);
      for (const member of statement.body.body) {
        if (member.type === 'MethodDefinition' && /^(?:method|get)$/.test(member.kind)) {
          this.annotateResult(member.value);
        } else if (member.type === 'PropertyDefinition' && member.value && !member.typeAnnotation) {
          const isPlain = !member.computed && !member.optional && member.value.type !== 'Literal';
          const type = isPlain && this.typeOf(member.value, types);
          if (type) this.annotations.set(member.key.end, `: ${type}`);
        }
      }
    }
  }

  private written(node: Node | null | undefined): string | undefined {
    const type = node?.type === 'TSTypeAnnotation' ? node.typeAnnotation : node;
    const text = type ? this.text.slice(type.start, type.end) : undefined;
    return text?.includes('\n') ? undefined : text;
  }

  private annotateResult(routine: Routine): string | undefined {
    const { params, body, returnType } = routine;
    if (returnType || !body || routine.generator) return this.written(returnType);
    const types = new Map(this.globals);
    for (const parameter of params) {
      const hasDefault = parameter.type === 'AssignmentPattern';
      const name = hasDefault ? parameter.left : parameter;
      // A pattern may hide any name.
      if (name.type !== 'Identifier') types.clear();
      else {
        const type =
          this.written(name.typeAnnotation) ??
          (hasDefault ? this.typeOf(parameter.right, types) : undefined);
        types.set(name.name, name.optional ? undefined : type);
      }
    }
    const results =
      body.type === 'BlockStatement' ? this.resultsOf(body, types) : [this.typeOf(body, types)];
    const last = body.type === 'BlockStatement' ? body.body.at(-1) : undefined;
    if (body.type === 'BlockStatement' && !endsAbruptly(last)) results.push('undefined');
    const type = results.every((each) => each === 'undefined') ? 'void' : unionOf(results);
    const head = this.text.slice(routine.start, body.start);
    const closing = /\)\s*(?:=>[\s(]*)?$/.exec(head);
    if (!type || !closing) return undefined;
    const result = routine.async ? `Promise<${type}>` : type;
    this.annotations.set(routine.start + closing.index + 1, `: ${result}`);
    return result;
  }

  /** The type of each `return` within a statement. */
  private resultsOf(node: Node, outer: Types): (string | undefined)[] {
    if (node.type === 'ReturnStatement') {
      return [node.argument ? this.typeOf(node.argument, outer) : 'undefined'];
    }
    const types = new Map(outer);
    const parts = Object.values(node).flat() as (Node | null)[];
    return parts.flatMap((part) => {
      if (/Declaration$/.test(part?.type ?? '')) this.declare(part!, types);
      return /Statement$|^SwitchCase$|^CatchClause$/.test(part?.type ?? '')
        ? this.resultsOf(part!, types)
        : [];
    });
  }

  private typeOf(node: Expression | Node, types: Types): string | undefined {
    const of = (part: Node | null): string | undefined =>
      part ? this.typeOf(part, types) : undefined;
    switch (node.type) {
      case 'Literal':
        return 'regex' in node ? 'RegExp' : node.value === null ? 'null' : typeof node.value;
      case 'TemplateLiteral':
        return 'string';
      case 'Identifier':
        return types.get(node.name);
      case 'TSAsExpression':
        return this.written(node.typeAnnotation)?.replace(/^const$/, '') || undefined;
      case 'UpdateExpression':
        return of(node.argument);
      case 'UnaryExpression':
        if (node.operator === '-' || node.operator === '~') return of(node.argument);
        return {
          '!': 'boolean',
          delete: 'boolean',
          '+': 'number',
          typeof: 'string',
          void: 'undefined',
        }[node.operator];
      case 'BinaryExpression': {
        if (COMPARISON.test(node.operator)) return 'boolean';
        const sides = [of(node.left), of(node.right)];
        if (node.operator !== '+')
          return sides.find((side) => side === 'number' || side === 'bigint');
        if (sides.includes('string')) return 'string';
        return sides.every((side) => side === 'number') ? 'number' : undefined;
      }
      case 'LogicalExpression':
        return of(node.left) === 'boolean' && of(node.right) === 'boolean' ? 'boolean' : undefined;
      case 'ConditionalExpression':
        return unionOf([of(node.consequent), of(node.alternate)]);
      case 'ArrayExpression': {
        const element = unionOf(node.elements.map(of));
        return element && (/^\w+$/.test(element) ? `${element}[]` : `(${element})[]`);
      }
      case 'ObjectExpression': {
        const members = node.properties.map((property) => {
          const isPlain = property.type === 'Property' && !property.computed;
          const type = isPlain && of(property.value);
          return type && `${this.written(property.key)}: ${type}`;
        });
        return members.every(Boolean) ? `{ ${members.join('; ')} }` : undefined;
      }
      case 'NewExpression': {
        const name = this.written(node.callee)!;
        if (node.typeArguments) return name + this.written(node.typeArguments);
        const [items] = node.arguments;
        const element = name === 'Set' && items ? of(items) : undefined;
        if (element?.endsWith('[]')) return `Set<${element.slice(0, -2)}>`;
        return types.get(`new ${name}`) ?? (PLAIN_CLASS.test(name) ? name : undefined);
      }
      case 'CallExpression': {
        const name = this.written(node.callee) ?? '';
        return /^Math\.\w+$/.test(name) ? 'number' : types.get(`${name}()`);
      }
      case 'MemberExpression': {
        const hasLength = /^string$|\[\]$/.test(of(node.object) ?? '');
        return hasLength && !node.computed && this.written(node.property) === 'length'
          ? 'number'
          : undefined;
      }
      default:
        return undefined;
    }
  }
}

/** Whether control plainly cannot get past the statement. */
function endsAbruptly(statement: Statement | null | undefined): boolean {
  switch (statement?.type) {
    case 'ReturnStatement':
    case 'ThrowStatement':
      return true;
    case 'BlockStatement':
      return endsAbruptly(statement.body.at(-1));
    case 'IfStatement':
      return endsAbruptly(statement.consequent) && endsAbruptly(statement.alternate);
    case 'TryStatement':
      return (
        endsAbruptly(statement.block) && endsAbruptly(statement.handler?.body ?? statement.block)
      );
    case 'SwitchStatement':
      return statement.cases.every(
        ({ consequent }) => consequent.length === 0 || endsAbruptly(consequent.at(-1)),
      );
    default:
      return false;
  }
}

function unionOf(types: readonly (string | undefined)[]): string | undefined {
  if (types.length === 0 || types.includes(undefined)) return undefined;
  const members = [...new Set(types as string[])];
  return members
    .map((type) => (members.length > 1 && type.includes('=>') ? `(${type})` : type))
    .join(' | ');
}
