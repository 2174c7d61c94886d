import { describe, expect, test } from 'vitest';
import { literalsMatchedBy } from '../src/internal/index.js';
import { build, cursorScriptOf, cursorsOf, drain, listerOf, scannerOf, spell } from './kit.js';
import { BLOCKS, TEMPLATES } from './languages.js';

const r = String.raw;

describe('modes', () => {
  const list = listerOf(TEMPLATES);

  test.each([
    ['a`b ${{c}}`d', 'name:a ` chars:b  ${ { name:c } } ` name:d'],
    ['}} a', '} } name:a'],
    ['"a `" b', 'string:"a `" name:b'],
    ['"a\nb', '!unfinished:"a name:b'],
    ['b "a', 'name:b !unclosed:"a'],
    ['a (* b (* c *) *) d', 'name:a name:d'],
    ['a (* b (* c *) d', 'name:a !comment:(* b (* c *) d'],
    ['@12a@b', '@ digits:12 name:a @ name:b'],
    ['?? a`?', '!stray:?? name:a ` chars:?'],
  ])('%j', (text, expected) => expect(list(text)).toBe(expected));

  test('have a limit', () => {
    expect(list('{'.repeat(100_002))).toMatch(/\{ !modes:\{\{$/);
  });

  test('run their commands in order, and a terminal stays one', () => {
    const list = listerOf("x /a/ %goto m %push n %mode m x /b/ %mode n x /c/ %pop %mode m, n 'd'");
    expect(list('adcdbc')).toBe('x:a d x:c d x:b !stray:c');
  });

  test('that nothing enters get a warning', () => {
    const { diagnostics } = build("'a' %mode m 'b' %push n %mode n 'c'");
    expect(diagnostics.map(({ message }) => message)).toEqual(
      ['m', 'n'].map((m) => `nothing enters the mode ${m}`),
    );
  });

  test('give a token that %more begins a whole sample', () => {
    const { terminals, samples } = scannerOf(TEMPLATES);
    expect(samples[terminals.find(({ name }) => name === 'string').index]).toBe('""');
  });
});

describe('contextual tokens', () => {
  const declarations = r`name /[a-z]+/ regex /\/[^\/]+\// %contextual '>>' %contextual 'if' %contextual '>' '/' '!' %contextual`;
  const list = listerOf(declarations);

  test('compete only where they are admitted, or where nothing else matches', () => {
    expect(list('/a/>>if!', ['regex', "'>>'", "'if'"])).toBe('regex:/a/ >> if !');
    expect(list('/a/>>if!', [])).toBe('/ name:a / > > name:if !');
  });

  test('are asked about once a token, and only where the text fits', () => {
    const scanner = scannerOf(`${declarations} digits /[0-9]+/ %contextual`);
    for (const form of cursorsOf(scanner)) {
      const asked = [];
      const admits = (token) => void asked.push(scanner.terminals[token].display);
      drain(Object.assign(form('a>b123>>'), { admits }));
      expect(asked).toEqual(['digits', "'>>'"]);
    }
  });

  test('that are refused fail in linear time, and still match once admitted', () => {
    for (const form of cursorsOf(scannerOf("long /a+/ %contextual 'a'"))) {
      const cursor = form('a'.repeat(200_000));
      cursor.admits = () => false;
      expect(drain(cursor)).toHaveLength(200_001);
      cursor.admits = () => true;
      expect(cursor.scanFrom({ end: 0, state: 0 }).end).toBe(200_000);
    }
  });
});

describe('indentation', () => {
  const list = listerOf(BLOCKS);
  const short = (words) =>
    words
      .replaceAll('name:', '')
      .replaceAll('newline', ';')
      .replaceAll('indent', '{')
      .replaceAll('dedent', '}');

  test.each([
    ['a\n b\n  c\nd', 'a ; { b ; { c ; } } d ;'],
    ['\ufeff a', '{ a ; }'],
    ['a (b\n  c) d\r\n\r\n # e\rf', 'a ( b c ) d ; f ;'],
    ['a \\\n  b\n  \\\nc', 'a b ; { c ; }'],
    ['a\n\tb\n        c\n   \td', 'a ; { b ; c ; d ; }'],
    ['a (b', 'a ( b ;'],
    [') a\nb', ') a ; b ;'],
    ['\n # a\n', ''],
    ['a\n    b\n   c\n   d\n    e\nf', 'a ; { b ; !misaligned c ; d ; e ; } f ;'],
    ['a\n    b\n c\n    d\ne', 'a ; { b ; !misaligned } c ; { d ; } e ;'],
    ['a\n ?\nb\n ?c', 'a !stray:? ; b ; { !stray:? c ; }'],
  ])('%j', (text, expected) => expect(short(list(text))).toBe(expected));

  /** `+name` inserts a token, `-` deletes the next, and `.` takes it. The rest is taken too. */
  function repaired(declarations, text, edits) {
    const scanner = scannerOf(declarations);
    const [first, second] = cursorsOf(scanner).map((form) => {
      const cursor = form(text);
      const events = [];
      for (const edit of edits.split(' ')) {
        const { state, end } = cursor;
        if (edit[0] === '+') {
          const { index } = scanner.terminals.find(({ display }) => display === edit.slice(1));
          cursor.state = cursor.stateAfterInsertion(state, index);
          events.push([index, end, end]);
          continue;
        }
        cursor.next();
        if (edit === '.') events.push([cursor.token, cursor.start, cursor.end]);
        else cursor.state = cursor.stateAfterDeletion(state, cursor.state, cursor.token);
      }
      return short(spell(scanner, text, [...events, ...drain(cursor)]));
    });
    expect(second).toBe(first);
    return first;
  }

  test.each([
    ['a (b\nc', ". . . +')'", "a ( b ')' ; c ;"],
    ['a (b\nc', '. -', 'a b ; c ;'],
    ['a\n b\n c\nd', '. . -', 'a ; b ; c ; d ;'],
    ['a\nb\nc', '. . +indent', 'a ; { b ; } c ;'],
    ['a\n b\nc\n d', '. . . . . -', 'a ; { b ; c ; d ; }'],
    ['a\n b\n c\nd', '. . . . . +dedent', 'a ; { b ; } c ; d ;'],
    ['a\n b\nc', '. -', 'a b ; c ;'],
    ['a\nb\nc', '. . -', 'a ; c ;'],
    ['a b', '. +newline', 'a ; b ;'],
    ['a\n b', '. . . . - -', 'a ; { b'],
  ])('follows the repair of %j by %s', (text, edits, expected) => {
    expect(repaired(BLOCKS, text, edits)).toBe(expected);
  });

  test('and modes follow repairs too', () => {
    expect(repaired(TEMPLATES, '`${a b`', ". . . +'}'")).toBe("` ${ a '}' chars: b `");
    expect(repaired(TEMPLATES, 'a ` b', '. -')).toBe('a b');
  });

  test.each([
    ['%indent a b c %indent d e f', /only one %indent/],
    ["%indent a b c %bracket '|' '|'", /one only opens/],
    ["%bracket '(' ')'", /only under %indent/],
  ])('%s is reported', (declarations, message) => {
    expect(build(declarations).diagnostics).toMatchObject([
      { message: expect.stringMatching(message) },
    ]);
  });
});

test('named comments are kept once, however often their text is scanned', () => {
  const scanner = scannerOf(
    r`'a' %skip / / %skip line /#.*\n/ %comment block '/*' '*/' %indent n i d`,
  );
  for (const form of cursorsOf(scanner)) {
    const cursor = form('#1\na /*2*/ a #3\n a/*4*/');
    cursor.peek(3);
    drain(cursor);
    cursor.scanFrom({ end: 4, state: 0 });
    expect(cursor.trivia.map(({ token, text, offset }) => [token, text, offset])).toEqual([
      ['line', '#1\n', 0],
      ['block', '/*2*/', 5],
      ['line', '#3\n', 13],
      ['block', '/*4*/', 18],
    ]);
  }
});

describe('many keywords', () => {
  const words = Array.from(
    { length: 1500 },
    (_, at) => `sk${(at * 7919).toString(26).replace(/\d/g, (d) => 'qrstuvwxyz'[d])}`,
  );
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
    .map((c) => `%define ${c} /${c}|${c.toUpperCase()}/`)
    .join(' ');
  const declared = (pattern) => words.map((word, at) => `k${at} ${pattern(word)}`).join('\n');
  const text = `${words[7].toUpperCase()} ${words[1499]} ${words[8]}_ ſ${words[9].slice(1)}`;

  test.each([
    ['with the flag i', declared((word) => `/${word}/i`), 'k9'],
    [
      'of classes',
      declared((word) => `/${word.replace(/./g, (c) => `[${c}${c.toUpperCase()}]`)}/`),
      'name',
    ],
    ['of named parts', declared((word) => `/${word.replace(/./g, '(?&$&)')}/`) + letters, 'name'],
  ])('%s are looked up by hash', (_, keywords, last) => {
    const declarations = r`${keywords} name /[\p{L}_]+/ %skip / /`;
    expect(listerOf(declarations)(text).replace(/:\S+/g, '')).toBe(`k7 k1499 name ${last}`);
    expect(cursorScriptOf(scannerOf(declarations)).length).toBeLessThan(80_000);
  });

  test('that no pattern covers are matched by a table', () => {
    const declarations = r`${declared((word) => `/${word}/i`)} '_' %skip / /`;
    expect(listerOf(declarations)(text).replace(/:\S+/g, '')).toBe('k7 k1499 k8 _ k9');
    expect(cursorScriptOf(scannerOf(declarations))).toMatch(/new yyTable/);
  });
});

test('a bare %soft means the words that the pattern matches', () => {
  const scanner = scannerOf("'if' '+' 'a1' kw /end/i name /[a-z]+/");
  const soft = literalsMatchedBy(scanner, scanner.terminals.at(-1));
  expect(soft.map(({ display }) => display)).toEqual(["'if'", 'kw']);
});
