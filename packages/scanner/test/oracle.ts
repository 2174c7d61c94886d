// Random scanners, and what they must do according to RegExp. Nothing here uses an automaton.
import fc from 'fast-check';

const CHARACTERS = [...'aaabbbkK01 \n\r.(*)"\0éÉſ€😀😁'];
const CLASSES =
  String.raw`a a a b b k K 0 \. " \0 é 😀 . [ab] [^a] [^"] [a-z] [^a-z] [^] \d \D \w \W
  \s \S [é-😀] [^😀] \p{L} \P{Ll} [\p{Lu}\d] \uD83D [\uDC00-\uDFFF]`.split(/\s+/);
const LITERALS = 'a b ab aba abab ba k ka kab a1 0 . .. ( * é aé 😀 "'.split(' ');
const BRACKETS = [
  ['(*', '*)'],
  ['"', '"'],
  ['ab', 'k'],
  ['é', '😀'],
];
const QUANTIFIERS = ['*', '*', '+', '+', '?', '{2}', '{0,2}', '{2,}'];

const oneClass = fc.constantFrom(...CLASSES);
const several = (part, maxLength) => fc.array(part, { minLength: 1, maxLength });
function regular(depth) {
  if (depth === 0) return oneClass;
  const inner = regular(depth - 1);
  return fc.oneof(
    oneClass,
    several(inner, 3).map((parts) => parts.map((part) => `(?:${part})`).join('')),
    several(inner, 3).map((parts) => `(${parts.join('|')})`),
    fc.tuple(inner, fc.constantFrom(...QUANTIFIERS)).map(([body, sign]) => `(?:${body})${sign}`),
  );
}

const lookahead = fc
  .tuple(fc.constantFrom('=', '!'), several(oneClass, 2))
  .map(([sign, classes]) => `(?${sign}${classes.join('')})`);
const branch = fc.record({
  body: fc
    .oneof(
      { arbitrary: fc.tuple(oneClass, regular(3)), weight: 2 },
      { arbitrary: fc.tuple(regular(3), oneClass), weight: 2 },
      fc.constantFrom(['[a-z]+'], ['\\w+'], ['\\p{L}[\\p{L}\\d]*'], ['"[^"]*"']),
    )
    .map((parts) => parts.join('')),
  ahead: fc.oneof({ arbitrary: fc.constant(''), weight: 4 }, lookahead),
});

export const descriptions = fc.record({
  patterns: several(
    fc.record({
      branches: several(branch, 2),
      flags: fc.constantFrom('', '', 'i', 's'),
      skip: fc.constantFrom(false, false, false, true),
    }),
    3,
  ),
  literals: fc.subarray(LITERALS, { maxLength: 8 }),
  comments: fc.uniqueArray(
    fc.record({ brackets: fc.constantFrom(...BRACKETS), nested: fc.boolean() }),
    { maxLength: 2, selector: ({ brackets }) => brackets[0] },
  ),
  ignoreCase: fc.boolean(),
});

const piece = fc.constantFrom(...CHARACTERS, ...LITERALS, '(*', '*)', 'AB', 'Ka');
export const wellFormedTexts = fc.array(piece, { maxLength: 10 }).map((parts) => parts.join(''));
export const texts = fc
  .array(fc.oneof(wellFormedTexts, fc.constantFrom('\ud83d', '\ude00', '\ufeff')), { maxLength: 2 })
  // Any longer, and RegExp's backtracking may never end.
  .map((parts) => parts.join('').slice(0, 10));
/** Too long for the oracle's backtracking, and long enough to leave marks. */
export const repetitiveTexts = several(fc.tuple(several(piece, 2), fc.nat(70)), 4).map((runs) =>
  runs.map(([parts, count]) => parts.join('').repeat(count)).join(''),
);

/** The terminals are numbered from 1: the patterns that are not skipped, then the literals. */
export function declarationsOf({ patterns, literals, comments, ignoreCase }) {
  return [
    ...patterns.map(({ branches, flags, skip }, index) => {
      const body = branches.map(({ body, ahead }) => body + ahead).join('|');
      return `${skip ? '%skip' : `p${index}`} /${body}/${flags}`;
    }),
    ...literals.map((literal) => `'${literal}'`),
    ...comments.map(
      ({ brackets, nested }) => `%${nested ? 'nested' : 'comment'} '${brackets.join("' '")}'`,
    ),
    ignoreCase ? '%ignorecase' : '',
  ].join('\n');
}

export function oracleFor({ patterns, literals, comments, ignoreCase }) {
  const fold = (text) => (ignoreCase ? text.toLowerCase() : text);
  const standsAt = (text, at, word) => fold(text.slice(at, at + word.length)) === word;
  const isWord = (word) => (match) => fold(match) === word;
  const named = patterns.filter(({ skip }) => !skip);
  const rules = [
    ...comments.map((comment) => ({ comment, fits: isWord(comment.brackets[0]) })),
    ...literals.map((word, index) => ({ token: named.length + index + 1, fits: isWord(word) })),
    ...patterns.flatMap((pattern) =>
      pattern.branches.map(({ body, ahead }) => {
        const whole = new RegExp(`^(?:${body})$`, `u${pattern.flags}`);
        const follower = new RegExp(`^${ahead}`, `u${pattern.flags}`);
        const fits = (match, rest) => whole.test(match) && follower.test(rest);
        return { token: named.indexOf(pattern) + 1, fits };
      }),
    ),
  ];
  const after = (text, at) => at + (text.codePointAt(at) > 0xffff ? 2 : 1);

  function longest(text, start) {
    let best;
    for (let end = after(text, start); end <= text.length; end = after(text, end)) {
      const rule = rules.find(({ fits }) => fits(text.slice(start, end), text.slice(end)));
      if (rule) best = { ...rule, end };
    }
    return best;
  }

  function commentEnd(text, at, { brackets: [open, close], nested }) {
    while (at !== undefined && at < text.length) {
      if (standsAt(text, at, close)) return at + close.length;
      const opens = nested && standsAt(text, at, open);
      at = opens ? commentEnd(text, at + open.length, { brackets: [open, close], nested }) : at + 1;
    }
  }

  return (text) => {
    const events = [];
    for (let at = text.startsWith('\ufeff') ? 1 : 0, end; at < text.length; at = end) {
      const match = longest(text, at);
      end = match?.end ?? after(text, at);
      const last = events.at(-1);
      if (!match && last?.[0] === 'stray' && last[2] === at) last[2] = end;
      else if (!match) events.push(['stray', at, end]);
      else if (match.token) events.push([match.token, at, end]);
      else if (match.comment) {
        end = commentEnd(text, end, match.comment);
        if (end === undefined) events.push(['unclosed', at, (end = text.length)]);
      }
    }
    return [...events, [0, text.length, text.length]];
  };
}
