import {
  scriptString,
  tokenNames,
  tokenSet,
  type Analysis,
  type CodeWriter,
  type Nonterminal,
} from '@ellkit/core/internal';
import type { AstShapes, Slot, Use } from '../../ast/shapes.js';

/** The types of the values that `%ast` builds. */
export class AstTypes {
  private readonly analysis: Analysis;
  private readonly shapes: AstShapes;

  constructor(analysis: Analysis, shapes: AstShapes) {
    this.analysis = analysis;
    this.shapes = shapes;
  }

  ofRule({ name }: Nonterminal): string {
    return `AstRules[${scriptString(name)}]`;
  }

  ofSlot(slot: Slot): string {
    return this.membersOf(slot, this.ofRule).join(' | ');
  }

  write(writer: CodeWriter): void {
    const rules = this.analysis.grammar.nonterminals.filter((rule) =>
      this.analysis.reachable.has(rule),
    );
    writer.blank();
    writer.line(
      '/** The nodes of `ast` by their types. A node spans its first to its last token. */',
    );
    writer.block('export interface AstNodes {', () => {
      for (const [type, { fields, shapes }] of this.shapes.types) {
        writer.block(
          `${propertyName(type)}: {`,
          () => {
            writer.lines(`type: ${scriptString(type)};\noffset: number;\nend: number;`);
            for (const field of fields) {
              const slots = shapes.map(({ slots }) => slots.find(({ label }) => label === field));
              const members = slots.flatMap((slot) =>
                slot ? this.membersOf(slot, this.ofRule) : 'undefined',
              );
              writer.line(`${propertyName(field)}: ${[...new Set(members)].join(' | ')};`);
            }
          },
          '};',
        );
      }
    });
    writer.blank();
    writer.line('export type AstNode = AstNodes[keyof AstNodes];');
    writer.blank();
    writer.line('/** The value of each rule. */');
    writer.block('export interface AstRules {', () => {
      for (const rule of rules) writer.line(`${propertyName(rule.name)}: ${aliasOf(rule)};`);
    });
    writer.blank();
    // Only an alias may name itself, and only within an array.
    for (const rule of rules) {
      const members = this.valuesOf(rule).map((member, index) =>
        index > 0 ? `| ${member}` : member,
      );
      writer.fill([`type ${aliasOf(rule)} =`, ...members.with(-1, `${members.at(-1)};`)]);
    }
    writer.blank();
    writer.lines(VISITOR);
  }

  /** The kinds of value that a rule can have, also those that other rules pass on to it. */
  private valuesOf(start: Nonterminal): string[] {
    const members = new Set<string>();
    const leaves: Use[] = [];
    const rules = new Set([start]);
    for (const rule of rules) {
      for (const alternative of rule.body.alternatives) {
        const { type, slots } = this.shapes.shapeOf(alternative)!;
        const slot = slots[0]!;
        if (type !== undefined) members.add(`AstNodes[${scriptString(type)}]`);
        else if (slot.count === 'many') members.add(this.membersOf(slot, aliasOf)[0]!);
        else {
          const use = slot.uses[0]!;
          if (use.kind === 'call') rules.add(use.nonterminal);
          else leaves.push(use);
          if (slot.count === 'optional') members.add('undefined');
        }
      }
    }
    return [...members, ...this.leafType(leaves)];
  }

  private membersOf({ uses, count }: Slot, nameOf: (rule: Nonterminal) => string): string[] {
    const rules = uses.flatMap((use) => (use.kind === 'call' ? nameOf(use.nonterminal) : []));
    const members = [...new Set(rules), ...this.leafType(uses)];
    if (count !== 'many') return count === 'optional' ? [...members, 'undefined'] : members;
    return [members.length > 1 ? `(${members.join(' | ')})[]` : `${members[0]}[]`];
  }

  private leafType(uses: readonly Use[]): string[] {
    const { grammar, facts } = this.analysis;
    const tokens = uses.reduce(
      (set, use) =>
        set |
        (use.kind === 'any'
          ? facts(use).first
          : use.kind === 'terminal'
            ? tokenSet(use.terminal.index)
            : 0n),
      0n,
    );
    return tokens === 0n
      ? []
      : [`AstLeaf<${tokenNames(grammar, tokens).map(scriptString).join(' | ')}>`];
  }
}

const aliasOf = ({ name }: Nonterminal): string => `yyAst_${name}`;

export function propertyName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : scriptString(name);
}

const VISITOR = `
/** What to call for the nodes of each type. Returning \`false\` on entering skips the children. */
export type AstVisitor = {
  [Type in keyof AstNodes]?:
    | ((node: AstNodes[Type], parent: AstNode | undefined) => unknown)
    | {
        enter?: (node: AstNodes[Type], parent: AstNode | undefined) => unknown;
        leave?: (node: AstNodes[Type], parent: AstNode | undefined) => unknown;
      };
};`;
