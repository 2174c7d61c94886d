import { Random } from './random.js';

const KEYWORDS = 120;

/**
 * An LL(1) grammar in which every rule is reachable and recursion is common. It uses each
 * construct of EBNF; brackets close the parts that may be empty, so none of them conflicts.
 */
export function largeGrammar(rules: number, seed: number): string {
  const random = new Random(seed);
  const anyRule = (): string => `rule${random.between(0, rules - 1)}`;
  const lines = Array.from({ length: rules }, (_, index) => {
    const first = random.between(0, KEYWORDS - 1);
    const keyword = (offset: number): string => `'key${(first + offset) % KEYWORDS}'`;
    const child = (offset: number): string =>
      2 * index + offset < rules ? `rule${2 * index + offset}` : 'number';
    const alternatives = [
      `${keyword(0)} name`,
      `${keyword(1)} '(' ${child(1)} || ',' ')' [ ':' ${anyRule()} ] ';'`,
      `${keyword(2)} ( ${child(2)} ';' ) ${random.pick(['*', '+'])} ( 'end' | '=' ${anyRule()} )`,
    ];
    return `  rule${index} : ${alternatives.join('\n    | ')} .\n`;
  });
  return `TOKEN\n  name /[a-z][a-z0-9]*/\n  number /[0-9]+/\n  %skip /\\s+/\nRULE\n${lines.join('')}`;
}
