import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../test/kit/index.js';
import { decode, lineAt, positionAt } from '../src/index.js';

describe('decode', () => {
  const text = 'größe\r\n€😀';
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16, little-endian', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16, big-endian', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('%s', (_, bytes) => expect(decode(bytes)).toBe(text));

  test('anything else is Latin-1, not Windows-1252', () => {
    expect(decode(Uint8Array.of(0x67, 0xf6, 0x80, 0xff))).toBe('gö\x80ÿ');
  });

  test('a mark settles the encoding, even if a byte is damaged', () => {
    expect(decode(Uint8Array.of(0xef, 0xbb, 0xbf, 0xc3, 0xb6, 0xff))).toBe('ö\uFFFD');
    expect(decode(Uint8Array.of(0xff, 0xfe, 0x61, 0, 0x62))).toBe('a\uFFFD');
  });

  test('no bytes are no text', () => expect(decode(new Uint8Array())).toBe(''));
});

describe('positions', () => {
  test('agree with splitting the text into lines and code points', () => {
    const pieces = fc.array(fc.constantFrom('a', '\t', 'é', '😀', '\n', '\r\n', '\r '));
    const property = fc.property(pieces, pieces, (before, after) => {
      const source = { name: 't', text: [...before, ...after].join('') };
      const lines = before.join('').split(/\r\n|\r|\n/);
      const offset = before.join('').length;
      const column = [...lines.at(-1)].length + 1;
      expect(positionAt(source, offset)).toEqual({ line: lines.length, column });
      const { start, end } = lineAt(source, offset);
      expect(source.text.slice(start, end)).toBe(source.text.split(/\r\n|\r|\n/)[lines.length - 1]);
    });
    fc.assert(property, runs(300));
  });

  test('a byte-order mark takes no column', () => {
    const source = { name: 't', text: '\uFEFFab' };
    expect([0, 1, 2].map((offset) => positionAt(source, offset).column)).toEqual([1, 1, 2]);
  });
});
