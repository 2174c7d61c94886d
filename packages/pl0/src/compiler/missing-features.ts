// Many courses extend PL/0. A program in such a dialect would draw an error from each use of an
// extension, so these are found by their tokens and named once.
import { Scanner, type Token } from '../scanner.js';

export interface MissingFeature {
  /** Its first use. */
  readonly at: Token;
  readonly name: string;
  readonly hint: string;
}

const HINTS = {
  arrays: 'a variable holds one integer',
  strings: 'write prints only integers',
  types: 'every variable is an integer, so write only its name:  var x, y;',
  parameters: 'pass values in the variables of an enclosing block',
  functions: 'write a procedure that leaves its result in a variable of an enclosing block',
};

type Feature = keyof typeof HINTS;

const TYPE_NAME = /^(?:int|integer|real|float|bool|boolean|char|string)$/;
const STARTS_DECLARATIONS = /^(?:const|var|procedure|type)$/;
const STARTS_STATEMENTS = /^(?:begin|call|if|while|:=)$/;

/** In the order of the text. */
export function findMissingFeatures(text: string): MissingFeature[] {
  const scanner = new Scanner(text);
  const found = new Map<Feature, Token>();
  const window = Array.from({ length: 5 }, (_, index) =>
    index < 2 ? undefined : scanner.next(true),
  );
  let isInDeclarations = true;
  let isInParameters = false;
  for (
    let token;
    (token = window[2]!).kind !== 'end of text';
    window.shift(), window.push(scanner.next(true))
  ) {
    const word = token.text.toLowerCase();
    if (STARTS_STATEMENTS.test(word)) isInDeclarations = false;
    else if (STARTS_DECLARATIONS.test(word)) isInDeclarations = true;
    if (isInParameters) {
      isInParameters = word !== ')' && word !== 'begin';
      continue;
    }
    const feature = featureAt(window, isInDeclarations);
    if (feature && !found.has(feature)) found.set(feature, token);
    // The types of parameters and results belong to that one fault.
    isInParameters =
      isInDeclarations &&
      (feature === 'parameters' || (feature === 'functions' && window[4]!.kind === '('));
  }
  // Whoever has functions calls them with arguments.
  if (found.has('functions')) found.delete('parameters');
  return [...found].map(([name, at]) => ({ at, name, hint: HINTS[name] }));
}

/** The feature that the middle one of five tokens shows. */
function featureAt(
  tokens: readonly (Token | undefined)[],
  isInDeclarations: boolean,
): Feature | undefined {
  const [earlier, previous, word, next, later] = tokens.map(
    (token) => token?.text.toLowerCase() ?? '',
  );
  const [afterName, beforeName] = [tokens[1]?.kind === 'name', tokens[3]?.kind === 'name'];
  if (word === '[' && afterName) return 'arrays';
  if (/^['"]./.test(word!)) return 'strings';
  if (word === '(' && afterName && next !== ')') {
    if (earlier === 'procedure' || earlier === 'call') return 'parameters';
    if (isInDeclarations && (earlier === 'var' || earlier === ',') && tokens[3]?.kind === 'number')
      return 'arrays';
  }
  if (word === 'function' && beforeName && (previous === ';' || previous === ''))
    return 'functions';
  if (!isInDeclarations || !beforeName) return undefined;
  if (word === ':' && afterName) return next === 'array' ? 'arrays' : 'types';
  if (word === 'array' && previous !== '=') return 'arrays';
  return (word === 'type' && later === '=') || TYPE_NAME.test(word!) ? 'types' : undefined;
}
