import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyGrammar,
  contextFreeGrammar,
  contextFreeGrammars,
  denseGrammar,
  firstParse,
  printRules,
  quoted,
  recognise,
  runs,
  shapeOf,
  tokensOf,
  withInputs,
} from '../../../test/kit/index.js';
import { generate as convert } from '../../bnf/src/index.js';
import { interpreter, load } from '../../ell/src/index.js';
import { headlines, imported, parserOf, reading } from './formats-kit.js';

const STYLES = {
  abnf: {
    from: 'abnf',
    sign: '=',
    end: '',
    bar: '/',
    gap: ' ',
    nothing: '""',
    token: (text) => `%s"${text}"`,
    star: (body) => `*( ${body} )`,
  },
  wirth: {
    from: 'ebnf',
    sign: '=',
    end: '.',
    bar: '|',
    gap: ' ',
    nothing: '',
    token: (text) => `"${text}"`,
    star: (body) => `{ ${body} }`,
  },
  iso: {
    from: 'ebnf',
    sign: '=',
    end: ';',
    bar: '|',
    gap: ', ',
    nothing: 'ε',
    token: (text) => `'${text}'`,
    star: (body) => `{${body}}`,
  },
  w3c: {
    from: 'ebnf',
    sign: '::=',
    end: '',
    bar: '|',
    gap: ' ',
    nothing: "''",
    token: (text) => `#x${text.charCodeAt(0).toString(16)}`,
    star: (body) => `( ${body} )*`,
  },
};

function written(grammar, style) {
  const text = (part) => {
    if (part.token) return style.token(part.token);
    if (part.call) return part.call;
    if (part.sequence)
      return part.sequence.map(text).filter(Boolean).join(style.gap) || style.nothing;
    if (part.choice) return `( ${part.choice.map(text).join(` ${style.bar} `)} )`;
    if (part.option)
      return style === STYLES.w3c ? `${text(part.option)}?` : `[ ${text(part.option)} ]`;
    if (part.star) return style.star(text(part.star));
    if (part.plus) return text({ sequence: [part.plus, { star: part.plus }] });
    if (part.list)
      return text({ sequence: [part.list, { star: { sequence: [part.separator, part.list] } }] });
    return style.nothing;
  };
  return Object.entries(grammar)
    .map(
      ([name, { choice }]) =>
        `${name} ${style.sign} ${choice.map(text).join(` ${style.bar} `)} ${style.end}\n`,
    )
    .join('');
}

/** On long inputs the most ambiguous of these grammars meet the limit on lookahead. */
const withShortInputs = (grammars) =>
  withInputs(grammars, { count: 15 }).map(({ grammar, inputs }) => ({
    grammar,
    inputs: inputs.filter(({ tokens }) => tokens.length <= 12),
  }));

/** Only verdicts count here, and this recovery takes the least time. */
const CLASSIC = { recovery: 'classic' };
const verdicts = (parser, inputs) =>
  inputs.map(({ tokens }) => parser.parse(tokens.join(''), { maxErrors: 1 }).errors.length === 0);
const expectedOf = (grammar, inputs) =>
  inputs.map(({ tokens }) => recognise(grammar, tokens).accepted);
const inEll = (grammar) => ({
  name: 'g.ell',
  text: `TOKEN ${quoted(tokensOf(grammar))} %skip / / %lookahead RULE ${printRules(grammar)}`,
});

test.each([
  ['any grammar', anyGrammar, 1],
  ['dense BNF', denseGrammar, 2],
])('%s keeps its language in every form, and through the import', (_, grammars, seed) => {
  let [total, parsed] = [0, 0];
  fc.assert(
    fc.property(
      withShortInputs(grammars),
      fc.constantFrom(...Object.values(STYLES)),
      ({ grammar, inputs }, style) => {
        const text = imported(style.from, written(grammar, style));
        const { language, diagnostics } = load({ name: 'g.ell', text });
        total++;
        // A cycle of several rules that takes no token is the one thing that is not rewritten.
        const errors = diagnostics.filter(
          ({ severity, code }) => severity === 'error' && code !== 'empty-cycle',
        );
        expect(headlines(errors)).toEqual([]);
        if (!language) return;
        parsed++;
        expect(verdicts(interpreter(language, CLASSIC), inputs)).toEqual(
          expectedOf(grammar, inputs),
        );
      },
    ),
    runs(40, seed),
  );
  expect(parsed).toBeGreaterThan(total / 2);
});

test('out to EBNF and in again keeps the language', () => {
  const grammars = contextFreeGrammars({ furtherForms: false });
  fc.assert(
    fc.property(withShortInputs(grammars), fc.boolean(), ({ grammar, inputs }, asCharacters) => {
      const source = asCharacters ? reading('abnf', written(grammar, STYLES.abnf)) : inEll(grammar);
      const [{ text }] = convert(source, { format: 'ebnf' }).files;
      expect(verdicts(parserOf(reading('ebnf', text), CLASSIC), inputs)).toEqual(
        expectedOf(grammar, inputs),
      );
    }),
    runs(25, 3),
  );
});

test('out to ANTLR and in again keeps the trees', () => {
  fc.assert(
    fc.property(withShortInputs(contextFreeGrammar), ({ grammar, inputs }) => {
      const { files, diagnostics } = convert(inEll(grammar), { format: 'antlr' });
      if (files.length === 0)
        return void expect(headlines(diagnostics).join()).toContain('start with %eof');
      const parser = parserOf(reading('antlr', files[0].text, Object.keys(grammar)[0]), CLASSIC);
      expect(verdicts(parser, inputs)).toEqual(expectedOf(grammar, inputs));
      for (const { tokens } of inputs.filter(({ tokens }) => recognise(grammar, tokens).accepted)) {
        expect(shapeOf(parser.parse(tokens.join('')).tree)).toBe(
          shapeOf(firstParse(grammar, tokens).tree),
        );
      }
    }),
    runs(25, 4),
  );
});

const SAMPLES = [
  [
    'abnf',
    '; top\nline = key *WSP "=" [ value ] CRLF ; one\nkey = 1*8( ALPHA / %x2D.2D )\nvalue = *( *DIGIT / %s"Ab" ) 0<x>\nvalue =/ %d33-60 line\n',
  ],
  [
    'ebnf',
    '(* top *) a b = c, { ",", c }-; c = 2 * "x" | d - "q" | ? any ? | [ a b ];\nd = "a" … "z";',
  ],
  [
    'ebnf',
    "[1] doc ::= ( name | #x20 )+ '=' text? /* c */\nname ::= [a-z_] [^#x0-#x2F]*\ntext ::= ( [#x20-#x7E] - ['\"] )* doc\n",
  ],
  ['ebnf', "<e> ::= <e> “+” <t> | <t> -- sum\n<t> → 1 | <t'> | ε\n<t'> := { [ name ] } ."],
];
const PIECES = [
  ...'()[]{}<>"\'|/*+?-=.;,:%#^\\\n 09xé😀ε…',
  '(*',
  '*)',
  '=/',
  '::=',
  '%x',
  '#x',
  '99999',
  'RULE',
  'other',
  '\ud800',
  '__proto__',
];
const damage = fc.tuple(fc.nat(400), fc.nat(3), fc.constantFrom('', ...PIECES));

test('a damaged grammar gets located messages, or else an import that can be read', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...SAMPLES),
      fc.array(damage, { minLength: 1, maxLength: 3 }),
      ([from, sample], edits) => {
        const text = edits.reduce((whole, [place, length, piece]) => {
          const at = place % whole.length;
          return whole.slice(0, at) + piece + whole.slice(at + length);
        }, sample);
        const read = reading(from, text);
        for (const { file, offset, end, code } of read.diagnostics) {
          expect({
            file,
            isInside: 0 <= offset && offset <= end && end <= text.length,
            code,
          }).toEqual({ file: 'g', isInside: true, code: expect.any(String) });
        }
        expect(read.grammar === undefined).toBe(
          read.diagnostics.some(({ severity }) => severity === 'error'),
        );
        if (!read.grammar) return;
        const again = convert({ name: 'g.ell', text: imported(from, text) }, { format: 'ebnf' });
        expect(again.files.length).toBe(convert(read, { format: 'ebnf' }).files.length);
      },
    ),
    runs(1000, 5),
  );
});
