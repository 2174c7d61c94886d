import { expect } from 'vitest';
import { ok, SANITIZERS, testWith } from '../../../test/kit/index.js';
import { compile, compileLister } from './c-kit.js';
import { scannerOf } from './kit.js';

const WORDS = String.raw`word = 5 /\p{L}+/ text = 9 /"[^"]*"/ %skip /\s+/ %comment '{' '}'`;

testWith('cc')('positions, faults and bytes that are not UTF-8', () => {
  const list = compileLister([scannerOf(WORDS), scannerOf('x /a*b/ y /(😀|é)*b/ %skip /[é😀]/')]);
  const bytes = (text) => Buffer.from(text, 'latin1');
  const listings = list([
    [0, '\ufeffé\r\n\tb\rc\n𐐀 d'],
    [0, '"\0"\0😀 {'],
    [0, bytes('a\xe9b "\xff\xc3" \xc0\x80\xed\xa0\x80\xf4\x90\x80\x80 c\xe2\x82')],
    [0, '\x01'.repeat(30)],
    // Quadratic scanning would not finish these.
    [1, 'a'.repeat(1_000_000)],
    [1, 'é😀'.repeat(200_000)],
  ]);
  expect(listings).toEqual([
    ['1:1 5 2', '2:2 5 1', '3:1 5 1', '4:1 5 4', '4:3 5 1', '4:4 0 0'],
    ['1:1 9 3', "1:4 unexpected characters '\\x00😀'", '1:7 this comment is not closed', '1:8 0 0'],
    [
      ...['1:1 5 1', "1:2 unexpected character '\\xE9'", '1:3 5 1', '1:5 9 4'],
      String.raw`1:10 unexpected characters '\xC0\x80\xED\xA0\x80\xF4\x90\x80\x80'`,
      ...['1:20 5 1', "1:21 unexpected characters '\\xE2\\x82'", '1:23 0 0'],
    ],
    [`1:1 unexpected characters '${'\\x01'.repeat(20)}'...`, '1:31 0 0'],
    [`1:1 unexpected characters '${'a'.repeat(20)}'...`, '1:1000001 0 0'],
    ['1:400001 0 0'],
  ]);
});

testWith('cc')('finds keywords of any length, in any case', () => {
  const words = [1, 2, 31, 32, 33, 64].map((length) => 'k'.repeat(length));
  const tokens = `name /[a-z]+/i '${words.join("' '")}' %skip / /`;
  const list = compileLister([scannerOf(tokens), scannerOf(`${tokens} %ignorecase`)], []);
  const text = `${words.join(' ')} ${'k'.repeat(34)} kK kq`;
  const codes = list([0, 1].map((which) => [which, text])).map((lines) =>
    lines.map((line) => line.split(' ')[1]).join(''),
  );
  expect(codes).toEqual(['2345671110', '2345671310']);
});

const TOUR = String.raw`
static void count(const char *label, int result) {
  int tokens = 0;
  if (result != 0) printf("%s: %s\n", label, errno == ENOENT ? "missing" : "unreadable");
  while (S0_ScanToken()) tokens++;
  printf("%s: %d tokens, then %d\n", label, tokens, *S0_Attribute.text);
}

int main(void) {
  S0_tScanAttribute made;
  S0_BeginScanner();
  count("input", 0);
  count("missing", S0_BeginFile("missing"));
  count("folder", S0_BeginFile("."));
  count("empty", S0_BeginFile("empty"));
  count("large", S0_BeginFile("large"));
  count("pages", S0_BeginFile("pages"));
  count("nothing", S0_BeginMemory(NULL, 0));
  count("memory", S0_BeginMemory("\n ab ? cd ef", 9));
  S0_BeginScanner();
  S0_ScanToken();
  S0_ErrorAttribute(9, &made);
  printf("%u:%u %.*s %d\n", made.Position.Line, made.Position.Column, made.length, made.text,
    made.inserted);
  S0_ErrorAttribute(77, &made);
  printf("%d %d\n", made.length, S0_ScanErrors);
  S0_CloseScanner();
  count("closed", 0);
  S0_CloseScanner();
  return 0;
}
`;

testWith('cc', 'sh')('takes its input from a pipe, files of any size and memory', () => {
  for (const flags of [SANITIZERS, ['-O2', '-DELLKIT_NO_MMAP']]) {
    const place = compile([scannerOf(WORDS)], TOUR, flags);
    place.write('empty', '');
    place.write('large', 'ab '.repeat(400_000) + 'c');
    place.write('pages', ' abc'.repeat(2 ** 18));
    const expected = [
      'input: 400001 tokens, then 0',
      ...['missing: missing', 'missing: 0 tokens, then 0'],
      ...['folder: unreadable', 'folder: 0 tokens, then 0'],
      ...['empty: 0', 'large: 400001', 'pages: 262144', 'nothing: 0'].map(
        (s) => `${s} tokens, then 0`,
      ),
      ...["2:5 unexpected character '?'", 'memory: 2 tokens, then 0'],
      ...['2:2 "" 1', '0 1', 'closed: 0 tokens, then 0', ''],
    ];
    for (const command of ['./main < large', 'cat large | ./main']) {
      expect(ok(place.run('sh', ['-c', command])).out.split('\n')).toEqual(expected);
    }
    expect(ok(place.run('sh', ['-c', './main < .'])).out).toMatch(
      /^1:1 cannot read standard input/,
    );
  }
});
