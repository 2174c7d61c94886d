// What pl0.ell and pl0.bnf share: ell's and floyd's parsers have one interface.
import { Emitter } from './emitter.js';
import { tokenSource } from './tokens.js';

/** The emitter of the compilation in progress, for the grammars' actions. */
export let out;

/** Returns the code, and the errors as lines of text. */
export function compileWith({ parse, tokenName }, text) {
  const tokens = tokenSource(text, tokenName);
  const misuses = [];
  out = new Emitter((message) => misuses.push({ line: tokens.attribute.line, message }));
  const { errors } = parse(tokens);
  // After a syntax error, the names that the actions saw may not be the ones that were meant.
  const faults = errors.length > 0 ? errors : misuses;
  return { code: out.code, errors: faults.map(({ line, message }) => `line ${line}: ${message}`) };
}
