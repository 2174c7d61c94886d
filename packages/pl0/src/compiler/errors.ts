/** Up to 24, and 30, the numbers are those of the book's Table 5.3; 32 is from its Program 5.6. */
export const ERRORS = {
  1: "a constant is defined with '=', not ':='",
  2: 'expected a number as the value of the constant',
  3: "expected '=' after the name of the constant",
  4: 'expected a name to declare',
  5: "missing ';' or ','",
  6: 'expected another procedure or a statement after this procedure',
  7: 'expected a statement after the declarations',
  8: 'the block should have ended before this',
  9: "expected '.' to end the program",
  10: "missing ';' between two statements",
  11: 'this name is not declared',
  12: 'only a variable can be given a value',
  13: "expected ':=' after the name",
  14: "expected the name of a procedure after 'call'",
  15: 'only a procedure can be called',
  16: "expected 'then' after the condition",
  17: "expected ';' or 'end'",
  18: "expected 'do' after the condition",
  19: 'the statement should have ended before this',
  20: "expected a comparison: '=', '#', '<', '<=', '>' or '>='",
  21: 'a procedure has no value to use in an expression',
  22: "missing ')'",
  23: 'expected an operator, or the end of the expression',
  24: "expected a name, a number or '('",
  25: "expected ';' or 'until'",
  26: 'expected the name of a variable to read into',
  27: "expected the name of a variable after 'for'",
  28: "expected 'to' or 'downto'",
  30: 'the number is too large',
  32: 'the nesting is too deep',
} as const;

export type ErrorNumber = keyof typeof ERRORS;

const CODES: Partial<Record<ErrorNumber, string>> = {
  11: 'undeclared-symbol',
  12: 'not-a-variable',
  15: 'not-a-procedure',
  21: 'procedure-as-value',
  30: 'number-too-large',
  32: 'nesting-too-deep',
};

export function codeOf(number: ErrorNumber): string {
  return CODES[number] ?? 'syntax-error';
}

export function quote(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return shown.includes("'") ? `"${shown}"` : `'${shown}'`;
}

/** Ends a compilation that cannot go on. The reason has been reported. */
export class Abandoned extends Error {}
