export const MOST_DIGITS = 14;

/** Blocks, statements and parentheses open at once. The parser recurses for each. */
export const DEEPEST_NESTING = 1024;

/** Within these, the tokens, the code and the listing fit in memory. */
export const MOST_CHARACTERS = 16_000_000;
export const MOST_TOKENS = 5_000_000;

/** What fits in the fields of the book's instructions. */
export const LARGEST_STRICT_NUMBER = 2047;
export const DEEPEST_STRICT_LEVEL = 3;
