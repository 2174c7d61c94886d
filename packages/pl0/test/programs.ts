// Random valid programs as trees, their text, and an evaluator that shares nothing with the package.
import fc from 'fast-check';

const NAMES = ['a', 'b', 'c', 'x', 'y', 'total', 'n1', 'averylongname1', 'averylongname2'];

/** With `modern`, programs also use `else`, `repeat`, `read` and `write`. */
export const programs = ({ modern }) =>
  fc.array(fc.nat(2 ** 16), { minLength: 60, maxLength: 400, size: 'max' }).map((choices) => {
    // When the choices run out, each is 0, which always picks something that ends.
    let used = 0;
    const below = (bound) => (choices[used++] ?? 0) % bound;
    const pick = (items) => items[below(items.length)];
    const several = (most, make) => Array.from({ length: below(most + 1) }, make);
    const named = (scope, kind) => Object.keys(scope).filter((name) => scope[name] === kind);

    function expression(scope, depth) {
      const names = [...named(scope, 'var'), ...named(scope, 'const')];
      const choice = below(depth > 2 ? 3 : 7);
      if (choice === 0 || names.length === 0) return ['number', pick([1, 0, 2, 3, 10, 2047])];
      if (choice < 3) return ['name', pick(names)];
      if (choice === 3) return ['sign', pick(['-', '+']), expression(scope, depth + 1)];
      const operator = pick(['+', '-', '*', '/']);
      return ['binary', operator, expression(scope, depth + 1), expression(scope, depth + 1)];
    }

    function condition(scope) {
      const operator = pick(['odd', '=', '#', '<', '<=', '>', '>=']);
      if (operator === 'odd') return ['odd', expression(scope, 1)];
      return ['binary', operator, expression(scope, 1), expression(scope, 1)];
    }

    function statement(scope, depth) {
      const [variables, procedures] = [named(scope, 'var'), named(scope, 'procedure')];
      const inner = () => statement(scope, depth + 1);
      const kinds = [
        'empty',
        ...(variables.length > 0 ? [':=', ':=', ':=', ...(modern ? ['read'] : [])] : []),
        ...(procedures.length > 0 ? ['call'] : []),
        ...(modern ? ['write'] : []),
        ...(depth < 3
          ? ['begin', 'begin', 'if', 'while', ...(modern ? ['else', 'repeat'] : [])]
          : []),
      ];
      const kind = pick(kinds);
      const parts = {
        empty: () => [],
        ':=': () => [pick(variables), expression(scope, 0)],
        read: () => [pick(variables)],
        call: () => [pick(procedures)],
        write: () => [expression(scope, 0)],
        begin: () => [several(5, inner)],
        if: () => [condition(scope), inner()],
        else: () => [condition(scope), ['begin', [inner()]], inner()],
        while: () => [condition(scope), inner()],
        repeat: () => [several(3, inner), condition(scope)],
      };
      return [kind, ...parts[kind]()];
    }

    function block(outer, level) {
      const scope = { ...outer };
      const unused = [...NAMES];
      const declare = (kind) => {
        const [name] = unused.splice(below(unused.length), 1);
        scope[name] = kind;
        return name;
      };
      const constants = several(2, () => [declare('const'), below(50)]);
      const variables = several(4, () => declare('var'));
      const procedures = several(level < 3 ? 2 : 0, () => [
        declare('procedure'),
        block(scope, level + 1),
      ]);
      const body = below(4)
        ? ['begin', several(6, () => statement(scope, 1))]
        : statement(scope, 0);
      return { constants, variables, procedures, body };
    }

    return block({}, 0);
  });

const PRECEDENCE = { '+': 1, '-': 1, '*': 2, '/': 2 };

/** Has only the parentheses that it needs. */
function show(node, least = 0) {
  const [kind, a, b, c] = node;
  const all = (statements) => statements.map((statement) => show(statement)).join(';\n');
  const within = (own, text) => (own < least ? `(${text})` : text);
  const own = PRECEDENCE[a] ?? 0;
  return {
    number: () => `${a}`,
    name: () => a,
    sign: () => within(1, `${a}${show(b, 2)}`),
    binary: () => within(own, `${show(b, own)} ${a} ${show(c, own + 1)}`),
    odd: () => `odd ${show(a)}`,
    empty: () => '',
    ':=': () => `${a} := ${show(b)}`,
    read: () => `read ${a}`,
    write: () => `write ${show(a)}`,
    call: () => `call ${a}`,
    begin: () => `begin\n${all(a)}\nend`,
    if: () => `if ${show(a)} then ${show(b)}`,
    else: () => `if ${show(a)} then ${show(b)} else ${show(c)}`,
    while: () => `while ${show(a)} do ${show(b)}`,
    repeat: () => `repeat ${all(a)} until ${show(b)}`,
  }[kind]();
}

function showBlock({ constants, variables, procedures, body }) {
  const list = (keyword, items) => (items.length > 0 ? `${keyword} ${items.join(', ')};\n` : '');
  return [
    list(
      'const',
      constants.map(([name, value]) => `${name} = ${value}`),
    ),
    list('var', variables),
    ...procedures.map(([name, block]) => `procedure ${name};\n${showBlock(block)};\n`),
    show(body),
  ].join('');
}

export const programText = (program) => `${showBlock(program)}.\n`;

/** What a program stores and writes, and how it ends. Each input is 7. */
export function evaluate(program, mostStatements) {
  const events = [];
  let statements = 0;
  const stop = (ending) => {
    throw Object.assign(new Error(), { ending });
  };
  const exact = (n) => (n < 2n ** 53n && n > -(2n ** 53n) ? n : stop('overflow'));
  const operators = {
    '+': (a, b) => exact(a + b),
    '-': (a, b) => exact(a - b),
    '*': (a, b) => exact(a * b),
    '/': (a, b) => (b === 0n ? stop('division by zero') : a / b),
    '=': (a, b) => a === b,
    '#': (a, b) => a !== b,
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
  };

  function value([kind, a, b, c], scope) {
    if (kind === 'number') return BigInt(a);
    if (kind === 'name') return scope[a].value;
    if (kind === 'odd') return value(a, scope) % 2n !== 0n;
    if (kind === 'sign') return a === '-' ? -value(b, scope) : value(b, scope);
    return operators[a](value(b, scope), value(c, scope));
  }

  function execute([kind, a, b, c], scope) {
    if (++statements > mostStatements) stop('unfinished');
    if (kind === ':=' || kind === 'read') {
      scope[a].value = kind === 'read' ? 7n : value(b, scope);
      events.push(['store', Number(scope[a].value)]);
    }
    if (kind === 'write') events.push(['write', Number(value(a, scope))]);
    if (kind === 'call') scope[a].call();
    if (kind === 'begin') for (const statement of a) execute(statement, scope);
    if (kind === 'if' && value(a, scope)) execute(b, scope);
    if (kind === 'else') execute(value(a, scope) ? b : c, scope);
    if (kind === 'while') while (value(a, scope)) execute(b, scope);
    if (kind === 'repeat') {
      do execute(['begin', a], scope);
      while (!value(b, scope));
    }
  }

  function activate({ constants, variables, procedures, body }, outer) {
    const scope = { ...outer };
    for (const [name, number] of constants) scope[name] = { value: BigInt(number) };
    for (const name of variables) scope[name] = { value: 0n };
    for (const [name, block] of procedures) {
      // A procedure sees itself and what precedes it, but not what follows.
      scope[name] = { call: () => activate(block, visible) };
      const visible = { ...scope };
    }
    execute(body, scope);
  }

  try {
    activate(program, {});
    return { events, ending: 'halted' };
  } catch (failure) {
    if (!failure.ending) throw failure;
    return { events, ending: failure.ending };
  }
}
