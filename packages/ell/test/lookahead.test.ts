import { describe, expect, test } from 'vitest';
import { folder, ok, shapeOf, testWith } from '../../../test/kit/index.js';
import {
  buildModula2,
  filesFor,
  interpreterFor,
  messagesFor,
  parserInMemory,
  valueOf,
  words,
} from './helpers.js';

const NAME = 'name /[a-z]+/';
const show = (node) => (node.children ? `(${node.children.map(show).join(' ')})` : node.text);
const rulesOf = (grammar) => /---- Rules[^]*?---- Scanner/.exec(filesFor(grammar)['Parser.ts'])[0];
const messagesOf = ({ errors }) => errors.map(({ message }) => message);

async function treeOf(grammar, text) {
  const { tree, errors } = (await parserInMemory(grammar, { tree: true })).parse(text);
  expect(errors).toEqual([]);
  expect(shapeOf(interpreterFor(grammar).parse(text).tree)).toBe(shapeOf(tree));
  return show(tree);
}

describe('each token gets the cheapest exact method', () => {
  const methodsOf = (rules) => {
    const code = filesFor(words('%lookahead', rules))['Parser.ts'];
    return [/yy\.peek\(/.test(code) && 'peek', /Predictor/.test(code) && 'simulation'].filter(
      Boolean,
    );
  };
  test.each([
    ["s : 'a' 'b' | 'b' 'a' .", []],
    ["s : 'if' s [ 'else' s ] | 'x' .", []],
    ["s : 'if' s [ 'else' s ] | 'while' s [ 'else' s ] | 'x' .", []],
    ["s : 'a' 'b' | 'a' 'c' | 'd' .", ['peek']],
    ["s : 'a' 'b' 'c' | 'a' 'b' 'd' .", ['peek']],
    ["s : 'a' ( ',' 'a' ) * [ ',' ] .", ['peek']],
    ["s : 'a' * 'b' | 'a' * 'c' .", ['peek', 'simulation']],
    ["s : x 'a' | 'b' x . x : [ 'a' ] .", ['peek', 'simulation']],
    ["s : 'a' 'b' inner 'a' 'c' . inner : s * .", ['peek']],
  ])('%s', (rules, methods) => expect(methodsOf(rules)).toEqual(methods));

  test('a grammar that one token decides gets the same rules with and without the directive', () => {
    const rules = "s : '[' [ s || ',' ] ']' | 'x' | 'y' 'z' .";
    expect(rulesOf(words('%lookahead', rules))).toBe(rulesOf(words('', rules)));
  });
});

test('the open calls decide where the tokens alone cannot', async () => {
  const grammar = words('%lookahead', "s : x 'a' | 'b' x . x : [ 'a' ] .");
  expect(await treeOf(grammar, 'a')).toBe('(() a)');
  expect(await treeOf(grammar, 'a a')).toBe('((a) a)');
  expect(await treeOf(grammar, 'b a')).toBe('(b (a))');
});

test('left recursion may open a bracket, an option or a list', async () => {
  const grammar = words(
    NAME + ' %lookahead',
    "p : ( v | c ) '!' | name . v : p '.' name . c : [ p ] '(' ')' | p || ',' ';' .",
  );
  expect(await treeOf(grammar, 'a.b! ()!')).toBe('(((((a) . b) !) ( )) !)');
  expect(await treeOf(grammar, 'a, b; !')).toBe('(((a) , (b) ;) !)');
});

test('precedence holds within indirect recursion, and each growth starts from what was inherited', async () => {
  const parser =
    await parserInMemory(`TOKEN ${NAME} %skip /\\s+/ %lookahead OPER LEFT '+' LEFT '*' RULE
    s<string> : { e1 = '>'; } e { s0 = e1; } .
    e<string> : e '+' e { e0 = \`\${e0 ?? ''}(\${e1}+\${e2})\`; } | e '*' e { e0 = \`(\${e1}*\${e2})\`; }
      | call { e0 = call1; } | name { e0 = name1.text; } .
    call<string> : e '(' ')' { call0 = \`\${e1}()\`; } .`);
  expect(valueOf(parser, 'a + b * f()() + c')).toBe('>(>(a+(b*f()()))+c)');
  expect(valueOf(parser, 'a * b + f()')).toBe('>((a*b)+f())');
});

test('operators that share a first token keep their own precedence', async () => {
  const grammar = `TOKEN ${NAME} %skip /\\s+/ %lookahead OPER LEFT Less LEFT Sum LEFT Shift RULE
    e : e '<' e PREC Less | e '+' e PREC Sum | e '<' '<' e PREC Shift | name .`;
  expect(await treeOf(grammar, 'a < b + c < < d')).toBe('((a) < ((b) + ((c) < < (d))))');
});

describe('limits', () => {
  const HOPELESS = "s : 'a' s s 'b' | 'a' s s | 'a' s | 'a' .";
  test.each(['classic', 'search'])(
    'too much work is one located error, with %s',
    async (recovery) => {
      const { parse } = await parserInMemory(
        words('%lookahead', HOPELESS.replace("'b'", "'b' { ; }")),
        { recovery },
      );
      const [error, ...others] = parse('a'.repeat(400)).errors;
      expect([error.message, error.line, others]).toEqual([
        expect.stringMatching(/too ambiguous/),
        1,
        [],
      ]);
      expect(parse('aaab').errors).toEqual([]);
    },
  );

  test('deep nesting ahead is the error of the depth limit', async () => {
    const { parse } = await parserInMemory(
      words('%lookahead', "e : '(' e ')' 'a' | '(' e ')' 'b' | 'x' ."),
    );
    expect(parse(`${'('.repeat(500)}x${')b'.repeat(500)}`).errors).toEqual([]);
    expect(messagesOf(parse(`${'('.repeat(4000)}x${')b'.repeat(4000)}`))).toEqual([
      expect.stringMatching(/too deep|too ambiguous/),
    ]);
  });
});

test("the user's scanner is read once, and each token keeps its attribute", async () => {
  const { parse } = await parserInMemory(`TOKEN a = 1 b = 2 c = 3 %lookahead RULE
    s<string> : { s0 = ''; } ( ( a { s0 += a1.text; } ) * b | ( a { s0 += '-' + a2.text; } ) * c ) .`);
  const scannerFor = (codes) => {
    const attribute = { offset: 0, end: 0, line: 1, column: 0, text: '' };
    return {
      attribute,
      errorAttribute: () => ({ ...attribute, text: '?' }),
      getToken() {
        Object.assign(attribute, { column: attribute.column + 1, text: `${attribute.column + 1}` });
        return codes.shift() ?? 0;
      },
    };
  };
  expect(parse(scannerFor([1, 1, 1, 3]))).toEqual({ value: '-1-2-3', errors: [] });
  expect(parse(scannerFor([1, 1, 9, 2])).errors.map(({ column }) => column)).toEqual([3]);
});

describe('tests', () => {
  test.each(['', '%lookahead'])('ahead sees the tokens around it %s', async (directive) => {
    const parser = await parserInMemory(
      words(
        `${NAME} ${directive}`,
        `s<string> : { s0 = ''; }
      ( %test { ahead(2).token === "':'" } name ':' { s0 += 'L'; }
      | %test { ahead(0).text === 'to' && ahead(1).line === 2 } name { s0 += 'T'; }
      | name { s0 += 'N'; } ) * .`,
      ),
    );
    expect(valueOf(parser, 'a: to b to\nc')).toBe('LNNNT');
  });

  test.each(['classic', 'search'])(
    'if they leave no way, that is one error, with %s',
    async (recovery) => {
      const grammar = words(
        `${NAME} %lookahead`,
        `s<number> : { s0 = 0; } ( t '*' name { s0++; } | 'x' 'y' ) * .
      t : %test { ahead(1).text !== 'bad' } name .`,
      );
      const { value, errors } = (await parserInMemory(grammar, { recovery })).parse(
        'a * b bad * c',
      );
      expect([value, errors.map(({ offset, edits }) => [offset, edits])]).toEqual([2, [[6, []]]]);
    },
  );

  test('a test that names an attribute is left to its own rule', async () => {
    const parser = await parserInMemory(
      words(
        `${NAME} %lookahead`,
        `s<string> : { t1 = true; } ( t { s0 = 't'; } | name { s0 = 'n'; } ) .
      t<boolean> : %test { t0 } name .`,
      ),
    );
    expect(valueOf(parser, 'a')).toBe('t');
  });

  test('a loop ends where its test fails', async () => {
    const parser = await parserInMemory(
      words(NAME, `s<number> : { s0 = 0; } ( %test { s0 < 2 } name { s0++; } ) * name * .`),
    );
    expect(valueOf(parser, 'a b c d')).toBe(2);
  });

  test('commands that run no code say so once', () => {
    const place = folder({
      'g.ell': words(NAME, 's : %test { false } name | %test { false } name name .'),
    });
    expect(
      ok(place.tool('ell', ['parse', 'g.ell'], 'a')).err.match(/every %test as true/g),
    ).toHaveLength(1);
  });

  testWith('gm2')('Modula-2 has them, and the further forms, and labels', () => {
    const grammar = `GLOBAL { FROM StdIO IMPORT Write; VAR count: CARDINAL; } BEGIN { count := 0; }
      TOKEN a = 1 b = 2 c = 3 RULE
      s : ( %test { count < 2 } a { INC (count); Write ("1"); } | a { Write ("2"); } | it=~ ( a | c ) { Write (it.Letter); } ) *? c %eof .`;
    const scanner = {
      'Scanner.md': `DEFINITION MODULE Scanner; IMPORT Position;
        TYPE tScanAttribute = RECORD Position: Position.tPosition; Letter: CHAR END;
        VAR Attribute: tScanAttribute;
        PROCEDURE GetToken (): INTEGER;
        PROCEDURE ErrorAttribute (Token: CARDINAL; VAR Attribute: tScanAttribute); END Scanner.`,
      'Scanner.mi': `IMPLEMENTATION MODULE Scanner; FROM StdIO IMPORT Read;
        PROCEDURE GetToken (): INTEGER;
        BEGIN Read (Attribute.Letter); IF Attribute.Letter < "a" THEN RETURN 0 END; RETURN ORD (Attribute.Letter) - 96 END GetToken;
        PROCEDURE ErrorAttribute (Token: CARDINAL; VAR Attribute: tScanAttribute); BEGIN END ErrorAttribute; END Scanner.`,
    };
    const place = buildModula2(
      { ...filesFor(grammar, { target: 'modula2', driver: true }), ...scanner },
      'ParserDrv.mi',
    );
    expect(ok(place.run('./program', [], 'aabac.')).out).toBe('11b2');
  });

  test('Modula-2 names the targets that have the rest', () => {
    const messages = messagesFor('TOKEN a %lookahead RULE s : %test { ahead(1).x } a .', {
      target: 'modula2',
    });
    expect(messages).toEqual([
      expect.stringMatching(/^error: Modula-2 has no %lookahead: TypeScript.* have it/),
      expect.stringMatching(/^error: Modula-2 has no ahead/),
    ]);
  });
});

describe('soft keywords', () => {
  test('without %lookahead the literal wins, with no warning', async () => {
    const grammar = words(`${NAME} %soft`, "s : 'let' name '=' name | name '(' ')' .");
    expect(messagesFor(grammar)).toEqual([]);
    const { parse, expected } = await parserInMemory(grammar, { tree: true });
    expect(parse('let let = let').tree.children.map(({ token }) => token)).toEqual([
      "'let'",
      'name',
      "'='",
      'name',
    ]);
    expect(expected('let')).toEqual(['name']);
  });

  test('classic recovery lists the name once too', async () => {
    const { parse } = await parserInMemory(words(`${NAME} %soft`, "s : 'let' ( name | '(' ) ."), {
      recovery: 'classic',
    });
    expect(parse('let').errors[0].expected).toEqual(['name', "'('"]);
  });
});

describe('diagnostics', () => {
  test.each([
    ["s : 'a' 'b' | 'a' 'b' .", /^warning: this alternative of s is never taken/],
    ["s : 'a' [ 'b' ] | 'a' .", /^warning: this alternative of s is never taken/],
    ["s : [ 'a' ] || [ 'b' ] .", /^error: .*can be empty/],
  ])('%s', (rules, message) => {
    expect(
      messagesFor(words('%lookahead', rules)).filter((each) => message.test(each)),
    ).toHaveLength(1);
  });

  const COSTLY = words(
    '%lookahead',
    `s : 'a' 'b' | 'a' 'c' | u | v .
u : 'x' * 'y' | 'x' * 'z' .
v : 'v' ( 'p' 'q' | 'p' w ) 'end' .
w : 'q' | 'r' .`,
  );

  test('check --decisions tells how far each decision looks, and shows two parses', () => {
    const { out } = ok(folder({ 'g.ell': COSTLY }).tool('ell', ['check', '--decisions', 'g.ell']));
    expect(out.split('\n')).toEqual([
      "g.ell:3:5: choice in s: 2 tokens, on 'a'",
      "g.ell:4:5: choice in u: unbounded, on 'x'",
      "g.ell:5:9: choice in v: 2 tokens, on 'p'",
      "  two parses: 'v' • 'p' 'q' 'end'",
      "  the parser takes  'p' 'q'",
      '',
    ]);
  });

  test('check --decisions shows two parses where the ways share only some sentences', () => {
    const grammar = words('%lookahead', "e : 'a' | 'if' e | 'if' e 'else' e .");
    const { out } = ok(folder({ 'g.ell': grammar }).tool('ell', ['check', '--decisions', 'g.ell']));
    expect(out).toContain("two parses: • 'if' 'if' 'a' 'else' 'a'\n  the parser takes  'if' e\n");
  });

  test('parse --profile tells which looked furthest', () => {
    const { out } = ok(
      folder({ 'g.ell': COSTLY }).tool('ell', ['parse', '--profile', 'g.ell'], 'x x x z'),
    );
    expect(out).toBe('g.ell:4:5: u looked at 4 tokens, from <stdin>:1:1\n');
  });
});

test('a choice among thousands of keywords is no reason to give up on a faulty input', () => {
  const keywords = Array.from({ length: 2500 }, (_, at) => `'k${at}'`).join(' | ');
  const grammar = words('%lookahead', `s : ( word ';' ) * . word : ${keywords} .`);
  const { errors } = interpreterFor(grammar).parse('k1 ; ; k2 ;');
  expect(
    errors.map(({ message, expected }) => [message.includes('limit'), expected.length]),
  ).toEqual([[false, 2501]]);
});
