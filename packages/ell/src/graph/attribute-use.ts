import {
  declaredNames,
  descendants,
  designators,
  findLoopRules,
  sectionCode,
  type Action,
  type Analysis,
  type Code,
  type Mention,
  type Node,
  type Nonterminal,
  type SymbolUse,
} from '@ellkit/core/internal';

/** What the user's code can name besides attributes. */
export const FACILITIES = ['ahead', 'yyuser', 'yystart', 'yyend', 'yyerror'] as const;
export type Facility = (typeof FACILITIES)[number];

type Mentions = ReadonlyMap<string, readonly Mention[]>;

/** Which attributes the user's code names. The others are neither computed nor passed. */
export class AttributeUse {
  private readonly names = new Map<Node, string>();
  private readonly uses = new Map<Node, readonly Mention[]>();
  private readonly named = new Set<Node>();
  private readonly outside = new Map<Nonterminal, Mentions>();
  private readonly locals: readonly Code[];
  private readonly globals: readonly Code[];
  private readonly inUse = new Set<Nonterminal>();

  constructor(analysis: Analysis) {
    const { written, nonterminals } = analysis.grammar;
    this.locals = sectionCode(written, 'LOCAL');
    this.globals = [...sectionCode(written, 'EXPORT'), ...sectionCode(written, 'GLOBAL')];
    // A macro of C can name a designator for the action that expands it.
    const macros = this.globals.filter(({ text }) => /^\s*#\s*define\b/m.test(text));
    const everywhere = byName([...macros, ...sectionCode(written, 'LOCAL')]);
    for (const rule of nonterminals) {
      const own = `${rule.name}0`;
      const locals = byName(rule.rules.flatMap(({ local }) => local ?? []));
      const outside = new Map<string, readonly Mention[]>();
      const usesOf = (name: string, inActions: Mentions): Mention[] => {
        const shared = [...(everywhere.get(name) ?? []), ...(locals.get(name) ?? [])];
        if (shared.length > 0) outside.set(name, shared);
        return [...shared, ...(inActions.get(name) ?? [])];
      };
      for (const alternative of rule.body.alternatives) {
        const inActions = byName(actionsIn(alternative));
        if (usesOf(own, inActions).length > 0) this.inUse.add(rule);
        for (const [node, name] of designators<SymbolUse>(alternative)) {
          this.names.set(node, name);
          this.uses.set(node, usesOf(name, inActions));
          const label = 'label' in node && node.label;
          if (this.mentionsOf(node).length > 0 || (label && inActions.has(label.name)))
            this.named.add(node);
        }
      }
      this.outside.set(rule, outside);
    }
    for (const [rule, { extensions }] of findLoopRules(analysis)) {
      if (extensions.some(({ left }) => this.isNamed(left))) this.inUse.add(rule);
    }
  }

  /** Such as `term1`. A literal has none. */
  designatorOf(use: Node): string | undefined {
    return this.names.get(use);
  }

  mentionsOf(use: Node): readonly Mention[] {
    return this.uses.get(use) ?? [];
  }

  /** Whether code names the use, by its designator or by its label. */
  isNamed(use: Node): boolean {
    return this.named.has(use);
  }

  /** Whether a test of `rule` names no attribute or local variable. */
  standsAlone({ code }: Action, rule: Nonterminal): boolean {
    const locals = [...this.locals, ...rule.rules.flatMap(({ local }) => local ?? [])];
    const bound = new Set([
      `${rule.name}0`,
      'yystart',
      'yyend',
      ...locals.flatMap(namesDeclaredIn),
    ]);
    for (const node of descendants<SymbolUse>(rule.body)) {
      for (const name of [this.names.get(node), 'label' in node && node.label?.name]) {
        if (name) bound.add(name);
      }
    }
    return !code.mentions.some(({ name }) => bound.has(name));
  }

  /** Whether `code` in `rule` names what the parser offers. A name that the grammar declares wins. */
  needs(name: Facility, { mentions }: Code, rule: Nonterminal): boolean {
    const mentionsIt = (some: readonly Mention[]): boolean =>
      some.some((each) => each.name === name);
    const outer = [
      ...this.globals,
      ...this.locals,
      ...rule.rules.flatMap(({ local }) => local ?? []),
    ];
    const declares = (code: Code): boolean =>
      this.globals.includes(code) ? mentionsIt(code.mentions) : declaredNames(code).includes(name);
    return mentionsIt(mentions) && !outer.some(declares);
  }

  /** Whether the rule's own code reads or writes its attribute. */
  usesOwn(rule: Nonterminal): boolean {
    return this.inUse.has(rule);
  }

  /** Whether code outside the rule's alternatives, such as LOCAL, names the designator. */
  isShared(rule: Nonterminal, designator: string): boolean {
    return this.outside.get(rule)!.has(designator);
  }
}

/** In C and Modula-2, where declarations have no keyword, any name in the code may be one. */
function namesDeclaredIn(code: Code): string[] {
  const declared = declaredNames(code);
  return declared.length > 0 ? declared : code.mentions.map(({ name }) => name);
}

export function actionsIn(alternative: Node): Code[] {
  return descendants<SymbolUse>(alternative).flatMap((node) =>
    node.kind === 'action' ? [node.code] : [],
  );
}

function byName(codes: readonly Code[]): Mentions {
  const groups = new Map<string, Mention[]>();
  for (const mention of codes.flatMap(({ mentions }) => mentions)) {
    if (!groups.get(mention.name)?.push(mention)) groups.set(mention.name, [mention]);
  }
  return groups;
}
