import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  folder,
  leftRecursiveGrammar,
  ok,
  printRules,
  runs,
  testWith,
  withInputs,
} from '../../../test/kit/index.js';
import {
  buildC,
  filesFor,
  interpreterFor,
  messagesFor,
  parserInMemory,
  valueOf,
  words,
} from './helpers.js';

const N = 'n /[0-9]+/';
const brief = (value) => {
  if (Array.isArray(value)) return value.map(brief);
  if (!value || !('type' in value)) return value?.text;
  const fields = Object.entries(value).filter(([name]) => name !== 'offset' && name !== 'end');
  return Object.fromEntries(
    fields.map(([name, field]) => [name, name === 'type' ? field : brief(field)]),
  );
};

describe('labels in actions', () => {
  const ROUNDS = `( [ sign=( '+' | '-' ) ] it=n ACTION ) *`;

  test('one that has not matched in this round is undefined', async () => {
    const rules = `s<string> : { s0 = ''; } ${ROUNDS.replace('ACTION', "{ s0 += (sign?.text ?? '.') + it.text; }")} .`;
    expect(valueOf(await parserInMemory(words(N, rules)), '1 -2 3 +4')).toBe('.1-2.3+4');
  });

  testWith('cc')('and zeros in C, where alternatives may give one label two types', () => {
    const action = `{ printf("%c%c", sign.length ? sign.text[0] : '.', it.text[0]); }`;
    const rules = `s : '!' it=t { printf("%d", it); } | ${ROUNDS.replace('ACTION', action)} . t<int> : n { *t0 = 7; } .`;
    const place = buildC(
      filesFor(`GLOBAL {\n#include <stdio.h>\n}\n${words(N, rules)}`, {
        target: 'c',
        driver: true,
      }),
    );
    expect(['1 -2 3', '! 1'].map((text) => ok(place.run('./program', [], text)).out)).toEqual([
      '.1-2.3',
      '7',
    ]);
  });

  test('a label carries what is inherited, and the left operand', async () => {
    const parser = await parserInMemory(
      words(
        `${N} %leftrec`,
        `s<number> : { all = 10; } all=e { s0 = all; } .
      e<number> : left=e '-' right=n { e0 = left - +right.text; } | n { e0 = e0 * +n1.text; } .`,
      ),
    );
    expect(valueOf(parser, '5 - 3 - 1')).toBe(46);
  });

  test('tsc knows which can be absent', () => {
    const place = folder(
      filesFor(words(N, 's<string> : a=n [ b=n ] { s0 = a.text; s0 += b.text; } .')),
    );
    expect(place.typeCheck('Parser.ts').out).toMatch(/^[^\n]*'b' is possibly 'undefined'[^\n]*\n$/);
  });

  test('a word of the target is an error only where an action needs it', () => {
    const messagesWith = (action) =>
      messagesFor(words(N, `s<number> : if=n else=n { ${action} } .`));
    expect(messagesWith('if (n1.text) s0 = 1; else s0 = 2;')).toEqual([]);
    expect(messagesWith('s0 = +else.text;')).toContainEqual(
      expect.stringMatching(/^error: the label else is a word of TypeScript/),
    );
  });

  test('C cannot give one label two types', () => {
    const messages = messagesFor(words(N, "s : it=( n | t ) { use(it); } . t : '!' ."), {
      target: 'c',
    });
    expect(messages).toEqual([
      expect.stringMatching(/^error: the label it stands for attributes of two types/),
    ]);
  });
});

describe('what else actions can reach', () => {
  const KEYS = `EXPORT { export type tUser = Set<string>; }\n${words(
    `${N} %leftrec`,
    `s<string[]> : { s0 = []; } ( e ';' { s0.push(e1); } ) * .
    e<string> : e '+' key { e0 = \`\${yystart}-\${yyend}\`; } | key { e0 = \`\${yystart}-\${yyend}\`; } .
    key : n '!' { if (yyuser.has(n1.text)) yyerror('twice', n1); if (n1.text === '0') yyerror('zero'); yyuser.add(n1.text); } .`,
  )}`;

  test.each(['search', 'classic'])('yyuser, the offsets and yyerror, with %s', async (recovery) => {
    const { parse } = await parserInMemory(KEYS, { recovery });
    const { value, errors } = parse(' 1! + 2! ; ? 3!; 1!; 0!;', { user: new Set() });
    expect(value).toEqual(['1-8', '13-15', '17-19', '21-23']);
    expect(errors.map(({ message, offset, edits }) => [message, offset, edits.length])).toEqual([
      ["unexpected '?'", 11, 1],
      ['twice', 17, 0],
      ['zero', 22, 0],
    ]);
  });

  test('they are typed, and cost nothing where no action names them', () => {
    ok(folder(filesFor(KEYS)).typeCheck('Parser.ts'));
    expect(filesFor(words(N, 's<number> : n { s0 = 1; } .'))['Parser.ts']).not.toMatch(
      /yyuser|yystart|yyerror|taken:/,
    );
  });

  test('yyerror counts towards the limit', async () => {
    const { parse } = await parserInMemory(words(N, "s : ( n { yyerror('no'); } ) * ."));
    expect(parse('1 2 3 4 5', { maxErrors: 2 }).errors.map(({ message }) => message)).toEqual([
      'no',
      'no',
      'too many errors: the limit is 2',
    ]);
  });
});

describe('%ast', () => {
  const SHAPES = words(
    `${N} %ast`,
    `s : items=item * .
    item : '[' [ item || ',' ] ']' | '(' [ item ] ')' | 'nil' | 'a' 'b' | n
      | 'pair' parts=item parts=item -> Pair | 'one' parts=item -> Pair | 'none' -> Pair
      | 'map' ( keys=item ':' values=item ) * 'end' -> constructor | '?' any=~ ( 'nil' ) .`,
  );

  test('each kind of alternative has its value', async () => {
    const text = '[1, [2]] [] (3) () nil a b pair 4 5 one 6 none ? [';
    const { ast } = (await parserInMemory(SHAPES)).parse(text);
    expect(brief(ast.items)).toEqual([
      ['1', ['2']],
      [],
      '3',
      undefined,
      'nil',
      { type: 'item', any: undefined },
      { type: 'Pair', parts: ['4', '5'] },
      { type: 'Pair', parts: '6' },
      { type: 'Pair', parts: undefined },
      { type: 'item', any: '[' },
    ]);
    expect(interpreterFor(SHAPES).parse(text).ast).toStrictEqual(ast);
  });

  test('walk follows the text across fields', async () => {
    const { parse, walk } = await parserInMemory(SHAPES);
    const offsets = [];
    walk(parse('map none : one 1 [none] : none end').ast, {
      Pair: ({ offset }) => void offsets.push(offset),
    });
    expect(offsets).toEqual([4, 11, 18, 26]);
  });

  test('the types compile, also beside actions and for indirect recursion', () => {
    const mixed = words(
      `${N} %lookahead %ast`,
      `p<number> : c { p0 = 1; } | v | '(' p ')' .
      c : callee=p '(' ')' -> Call . v<string> : object=p '.' n { v0 = n1.text; } -> Member | n .`,
    );
    const place = folder({
      'shapes.ts': filesFor(SHAPES)['Parser.ts'],
      'mixed.ts': filesFor(mixed)['Parser.ts'],
    });
    ok(place.typeCheck('shapes.ts', 'mixed.ts'));
  });

  test('a lost value gets a warning', () => {
    expect(messagesFor(words(`${N} %ast`, 's : t t . t : n .'))).toEqual([
      expect.stringMatching(/^warning: the value of t is lost/),
    ]);
  });

  test('ell parse prints it, and C says that it builds none', () => {
    const place = folder({ 'g.ell': SHAPES });
    expect(ok(place.tool('ell', ['parse', 'g.ell'], 'one 1 nil')).out).toBe(
      `s\n  items:\n    - Pair\n        parts: n "1"\n    - 'nil'\n`,
    );
    expect(ok(place.tool('ell', ['-c', 'g.ell'])).err).toMatch(/note: %ast builds nothing in C/);
  });

  test('with every symbol labelled, it is the concrete tree in another form', () => {
    const concrete = (node) =>
      'type' in node
        ? {
            rule: node.type,
            offset: node.offset,
            end: node.end,
            children: [node.all ?? []].flat().map(concrete),
          }
        : node;
    const check = async ({ grammar, inputs }) => {
      const rules = printRules(grammar, () => '').replace(
        /~ *(?:\([^)]*\)|'\w')|'\w'|\br\w+\b(?! :)/g,
        'all=$&',
      );
      const text = `TOKEN %skip /\\s+/ %lookahead %ast RULE\n${rules}`;
      const { parse } = await parserInMemory(text, { tree: true });
      for (const { tokens } of inputs.filter((each) => each.tokens.length <= 12)) {
        const { ast, tree } = parse(tokens.join(' '));
        expect(concrete(ast)).toEqual(tree);
        expect(interpreterFor(text).parse(tokens.join(' ')).ast).toStrictEqual(ast);
      }
    };
    return fc.assert(
      fc.asyncProperty(withInputs(leftRecursiveGrammar, { count: 6 }), check),
      runs(20, 5),
    );
  });
});
