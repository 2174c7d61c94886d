// Random patterns whose order of ways matters. No loop has an empty body, where engines differ.
import fc from 'fast-check';

const oneClass = fc.constantFrom('a', 'a', 'b', 'b', 'c', '[ab]', '[^a]', '.', '[^]', '\\n');
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const grouped = (part) => part.map((text) => `(?:${text})`);
const optional = (...texts) => fc.constantFrom('', '', ...texts);
const LAZY = ['*?', '*?', '+?', '??', '{1,2}?'];

/** Never matches the empty string. */
function solid(depth, leaf = oneClass) {
  if (depth === 0) return leaf;
  const inner = solid(depth - 1, leaf);
  return fc.oneof(
    leaf,
    joined(inner, inner),
    grouped(joined(inner, fc.constant('|'), inner)),
    joined(inner, grouped(inner), fc.constantFrom('*', '+', '?', ...LAZY)),
  );
}

const lazyRun = (leaf) => joined(grouped(solid(1, leaf)), fc.constantFrom('*?', '*?', '??'));
const ending = optional('$', '(?=a)', '(?!ab)', '(?:b|(?![^]))', '(?:a|$)');
const plain = (source) => ({ source, declarations: `x /${source}/` });

/** Every way passes a lazy part before it can end, so the first way that matches wins. */
export const lazyPatterns = fc
  .oneof(
    joined(optional('^'), solid(0), lazyRun(), solid(2), ending),
    joined(
      fc.constantFrom('(a*)b', '([ab])', '(a|ab)', 'c(.+)c', '(a)?b'),
      lazyRun(),
      optional('a', 'c'),
      fc.constant('\\1'),
      ending,
    ),
  )
  .map(plain);

export const mixedPatterns = joined(optional('^'), solid(3), ending).map(plain);

/** `@` stands for the part itself. Written out seven deep, it is the same for the texts below. */
export const recursivePatterns = joined(
  fc.constantFrom('a', '[ab]'),
  fc.constantFrom('(?:@|[^])*?', '(?:[^b]|@)*?', '(?:c|@)*?', '.*?(?:@|c)', '(?:@)??.*?'),
  solid(1),
).map((body) => ({
  declarations: `x /(?&p)/ %define p /${body.replace('@', '(?&p)')}/`,
  source: Array.from({ length: 7 }).reduce((inner) => body.replace('@', inner), '[]'),
}));

export const texts = fc.string({
  unit: fc.constantFrom(...'aaabbbc\n'),
  minLength: 3,
  maxLength: 8,
});
