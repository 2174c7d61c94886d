// The cost of each kind of guess. They only order guesses with which the parser gets equally far.

export const COST_OF_SPELLING = 0;
export const COST_OF_QUOTE = 10;
export const COST_OF_CLOSER = 64;
export const COST_OF_COMMA = 60;
export const COST_OF_SEPARATOR = 68;
/** For a misspelling of a word that the text has used before, as `INC` is near to `IN`. */
export const COST_OF_KNOWN_WORD = 69;
export const COST_OF_KEYWORD_AS_NAME = 70;
export const COST_OF_INSERTION = 80;
export const COST_OF_DELETION = 84;
export const COST_OF_REPLACEMENT = 110;
/** Added for a name or a number, as to lose or invent one is worse than punctuation. */
export const COST_OF_CONTENT = 10;
/** Added for an edit before the token that has failed. */
export const COST_OF_GOING_BACK = 6;
