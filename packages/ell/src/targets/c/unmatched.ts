import type { Block, Procedure, Statement, Variable } from '../../code/tree.js';

/** What is known, at some point of a rule, about its designators. */
interface Knowledge {
  /** Their symbols have matched on every way here. */
  readonly matched: ReadonlySet<string>;
  /** Their symbols have matched on some way here. */
  readonly possible: ReadonlySet<string>;
  /** An action has named them before their symbols, and so may have given them a value. */
  readonly prepared: ReadonlySet<string>;
}

const NOTHING: Knowledge = { matched: new Set(), possible: new Set(), prepared: new Set() };

/**
 * Makes sure that an action sees zeros for a symbol that has not matched. In the result, a
 * `declare` statement stands where its variables are to be cleared: at the start of the rule, and
 * of each round of a loop in which the symbol is optional.
 */
export function withClearings({ body, variables }: Procedure): Block {
  const walk = new Walk();
  const { block } = walk.block(body, NOTHING);
  // A rule that never names its own attribute is not given the variable, and so cannot set it.
  const unset = variables.filter((each) => each.mentions.length > 0 && !walk.hasMatched(each));
  return [
    ...walk.clearing(walk.doubts.map(({ name }) => name)),
    { kind: 'declare', variables: unset },
    ...block,
  ];
}

function either(ways: readonly Knowledge[]): Knowledge {
  return {
    matched: new Set(
      [...ways[0]!.matched].filter((name) => ways.every(({ matched }) => matched.has(name))),
    ),
    possible: new Set(ways.flatMap(({ possible }) => [...possible])),
    prepared: new Set(ways.flatMap(({ prepared }) => [...prepared])),
  };
}

class Walk {
  /** Each use of a name whose symbol may not have matched. `isLate` if it follows the symbol. */
  readonly doubts: { name: string; isLate: boolean }[] = [];
  private readonly variables = new Map<string, Variable>();
  /** The names of the symbols passed so far, in the order of the text. */
  private readonly passed: string[] = [];

  hasMatched({ name }: Variable): boolean {
    return this.variables.has(name);
  }

  clearing(names: readonly string[]): Block {
    const variables = [...new Set(names)].flatMap((name) => this.variables.get(name) ?? []);
    return variables.length > 0 ? [{ kind: 'declare', variables }] : [];
  }

  block(block: Block, before: Knowledge): { block: Block; after: Knowledge } {
    let after = before;
    const result = block.flatMap((statement): Block => {
      if (statement.kind === 'declare') return [];
      const step = this.statement(statement, after);
      after = step.after;
      return [step.statement];
    });
    return { block: result, after };
  }

  private statement(
    statement: Statement,
    before: Knowledge,
  ): { statement: Statement; after: Knowledge } {
    switch (statement.kind) {
      case 'action': {
        const names = statement.code.mentions
          .map(({ name }) => name)
          .filter((name) => !before.matched.has(name));
        for (const name of names) this.doubts.push({ name, isLate: before.possible.has(name) });
        const prepared = new Set([
          ...before.prepared,
          ...names.filter((name) => !before.possible.has(name)),
        ]);
        return { statement, after: { ...before, prepared } };
      }
      case 'take':
        return { statement, after: this.match(statement.variable, before) };
      case 'call':
        return { statement, after: this.match(statement.attribute, before) };
      case 'if': {
        const [body, otherwise] = [
          this.block(statement.body, before),
          this.block(statement.otherwise, before),
        ];
        return {
          statement: { ...statement, body: body.block, otherwise: otherwise.block },
          after: either([body.after, otherwise.after]),
        };
      }
      case 'switch':
      case 'dispatch': {
        const ways = statement.cases.map(({ body }) => this.block(body, before));
        const otherwise = this.block(statement.otherwise, before);
        const cases = statement.cases.map((each, index) => ({ ...each, body: ways[index]!.block }));
        return {
          statement: { ...statement, cases, otherwise: otherwise.block } as Statement,
          after: either([...ways, otherwise].map(({ after }) => after)),
        };
      }
      case 'loop': {
        const [doubtCount, passedCount] = [this.doubts.length, this.passed.length];
        const first = this.block(statement.first, before);
        const second = this.block(statement.second, first.after);
        const inside = new Set(this.passed.slice(passedCount));
        // A value from before the loop, or one that a round leaves for the next, is meant to stay.
        const stale = this.doubts
          .slice(doubtCount)
          .filter(({ name, isLate }) => isLate && inside.has(name) && !before.prepared.has(name));
        const clearing = this.clearing(stale.map(({ name }) => name));
        const round =
          first.block.length > 0
            ? { first: [...clearing, ...first.block], second: second.block }
            : { first: [], second: [...clearing, ...second.block] };
        return {
          statement: { ...statement, ...round },
          after: either([first.after, second.after]),
        };
      }
      default:
        return { statement, after: before };
    }
  }

  private match(variable: Variable | undefined, before: Knowledge): Knowledge {
    if (variable?.role !== 'local') return before;
    const { name } = variable;
    this.variables.set(name, variable);
    this.passed.push(name);
    if (variable.mentions.length === 0) return before;
    const { matched, possible, prepared } = before;
    return { matched: new Set(matched).add(name), possible: new Set(possible).add(name), prepared };
  }
}
