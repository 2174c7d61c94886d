import {
  children,
  referencesIn,
  workList,
  type Expression,
  type Rule,
} from '@ellkit/core/internal';

/** Which parts of a written grammar can be empty, and which can be more than that. */
export class Emptiness {
  private readonly rules: ReadonlyMap<string, readonly Rule[]>;
  private readonly users = new Map<string, Set<string>>();
  private readonly empty = new Set<string>();
  private readonly filled = new Set<string>();

  constructor(rules: ReadonlyMap<string, readonly Rule[]>) {
    this.rules = rules;
    for (const name of rules.keys()) this.users.set(name, new Set());
    for (const [name, group] of rules) {
      for (const symbol of group.flatMap(({ body }) => referencesIn(body))) {
        if (symbol.kind === 'name') this.users.get(symbol.name)?.add(name);
      }
    }
    this.collect(this.empty, (part) => this.canBeEmpty(part));
    this.collect(this.filled, (part) => this.canHaveTokens(part));
  }

  canBeEmpty(part: Expression): boolean {
    switch (part.kind) {
      case 'name':
        return this.empty.has(part.name);
      case 'sequence':
        return part.items.every((item) => this.canBeEmpty(item));
      case 'choice':
        return part.alternatives.some((alternative) => this.canBeEmpty(alternative));
      case 'option':
        return true;
      case 'repetition':
        return part.minimum === 0 || this.canBeEmpty(part.body);
      case 'list':
        return this.canBeEmpty(part.body);
      default:
        return false;
    }
  }

  canHaveTokens(part: Expression): boolean {
    if (part.kind === 'name') return !this.rules.has(part.name) || this.filled.has(part.name);
    if (part.kind !== 'sequence' && children(part).length === 0) return true;
    return children(part).some((child) => this.canHaveTokens(child));
  }

  /** The names that a part can start with, behind whatever can be empty. */
  leadingNames(part: Expression): string[] {
    if (part.kind === 'name') return [part.name];
    const parts = children(part);
    const last = part.kind === 'choice' ? -1 : parts.findIndex((each) => !this.canBeEmpty(each));
    return (last < 0 ? parts : parts.slice(0, last + 1)).flatMap((each) => this.leadingNames(each));
  }

  private collect(names: Set<string>, holdsFor: (body: Expression) => boolean): void {
    workList(this.rules.keys(), (name) => {
      if (names.has(name) || !this.rules.get(name)!.some(({ body }) => holdsFor(body))) return [];
      names.add(name);
      return this.users.get(name)!;
    });
  }
}
