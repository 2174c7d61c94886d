import { Random } from './random.js';

// Several begin like keywords, which a scanner must tell apart.
const LOCALS = ['i', 'n', 'x', 'sum', 'count', 'index', 'done', 'ending', 'value', 'width'];
const RELATIONS = ['=', '#', '<', '<=', '>', '>='];

/** Writes a program that compiles. Its global names grow in number with its length. */
class ProgramWriter {
  private readonly random: Random;
  private readonly globals: number;
  private locals: readonly string[] = [];
  private procedures = 0;

  constructor(seed: number, globals: number) {
    this.random = new Random(seed);
    this.globals = globals;
  }

  heading(): string {
    const names = Array.from({ length: this.globals }, (_, index) => `total${index}`);
    const withBreaks = names.map((name, index) => (index % 8 === 7 ? `\n   ` : '') + ` ${name}`);
    return `const limit = 100, base = 10;\nvar${withBreaks.join(',')};\n`;
  }

  procedure(): string {
    this.locals = LOCALS.filter((_, index) => index === 0 || this.random.chance(0.4));
    const name = `step${this.procedures++}`;
    return `procedure ${name};\n  var ${this.locals.join(', ')};\n${this.compound('', 3)};\n`;
  }

  private compound(indent: string, depth: number): string {
    const inner = `${indent}  `;
    const statements = this.random.several(2, 5, () => inner + this.statement(inner, depth));
    return `begin\n${statements.join(';\n')}\n${indent}end`;
  }

  private statement(indent: string, depth: number): string {
    const { random } = this;
    if (depth > 0 && random.chance(0.5)) {
      const head = random.chance(0.6)
        ? `if ${this.condition()} then`
        : `while ${this.condition()} do`;
      return random.chance(0.5)
        ? `${head}\n${indent}${this.compound(indent, depth - 1)}`
        : `${head} ${this.statement(indent, depth - 1)}`;
    }
    if (random.chance(0.3)) return `call step${random.between(0, this.procedures - 1)}`;
    return `${this.variable()} := ${this.expression(2)}`;
  }

  private condition(): string {
    if (this.random.chance(0.2)) return `odd ${this.variable()}`;
    return `${this.expression(1)} ${this.random.pick(RELATIONS)} ${this.expression(0)}`;
  }

  private expression(depth: number): string {
    const { random } = this;
    if (depth > 0 && random.chance(0.45)) {
      const right = random.chance(0.15)
        ? `(${this.expression(depth)})`
        : this.expression(depth - 1);
      return `${this.expression(depth - 1)} ${random.pick(['+', '-', '*', '/'])} ${right}`;
    }
    if (random.chance(0.65)) return this.variable();
    return random.chance(0.8) ? String(random.between(0, 200)) : random.pick(['limit', 'base']);
  }

  private variable(): string {
    const { random } = this;
    return random.chance(0.8)
      ? random.pick(this.locals)
      : `total${random.between(0, this.globals - 1)}`;
  }
}

const UNITS = {
  bytes: { measure: (text: string): number => text.length, forEachGlobal: 500 },
  lines: { measure: (text: string): number => text.split('\n').length - 1, forEachGlobal: 20 },
};

/** A program in the PL/0 of 1976, of at least `size` bytes or lines. */
export function pl0Program(size: number, unit: keyof typeof UNITS, seed: number): string {
  const { measure, forEachGlobal } = UNITS[unit];
  const writer = new ProgramWriter(seed, Math.ceil(size / forEachGlobal));
  const parts = [writer.heading()];
  let written = measure(parts.join(''));
  do {
    const procedure = writer.procedure();
    parts.push(procedure);
    written += measure(procedure);
  } while (written < size);
  return `${parts.join('')}call step0.\n`;
}
