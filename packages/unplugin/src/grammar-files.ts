/** The names of the files that are imported as parsers. */
export const GRAMMAR_FILE = /\.(?:ell|g4|abnf|ebnf)$/;

/** Vite adds `?v=…` to the files of a dependency. Any other query, such as `?raw`, is not for us. */
export const GRAMMAR_ID = /^[^\0]*\.(?:ell|g4|abnf|ebnf)(?:\?v=\w+)?$/;

export const fileOf = (id: string): string => id.replace(/\?v=\w+$/, '');
