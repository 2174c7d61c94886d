/** Bounds on a grammar, far above real use. Past one, a tool refuses it rather than stall. */
export const LIMITS = {
  /** Characters in a grammar file. */
  grammarSize: 4_000_000,
  /** Names, literals, actions and operators in a grammar file. */
  grammarTokens: 500_000,
  /** Characters between the angle brackets of `name<Type>`. */
  typeSize: 10_000,
  /** Brackets open at once in a rule. Walks over a rule are recursive. */
  nesting: 100,
  /** Files that one grammar imports, directly or not. */
  imports: 200,
  /** Terminals. Token sets grow with their number. */
  terminals: 10_000,
  /** The largest token code. Generated parsers have an array of names indexed by code. */
  tokenCode: 16_777_215,
  /** Tokens in the shortest sentence of a rule. A repair may have to insert them all. */
  shortestSentence: 100_000,
  /** Syntax errors reported for one file. */
  syntaxErrors: 100,
  /** Conflicts reported for one grammar. Finding the input for one reads much of the grammar. */
  conflicts: 200,
} as const;
