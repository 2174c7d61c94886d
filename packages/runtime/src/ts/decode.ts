/** Browsers and Node have this class, but a project may have the types of neither. */
interface HasDecoder {
  TextDecoder: new (
    encoding: string,
    options?: { fatal: boolean },
  ) => { decode(bytes: Uint8Array | Uint16Array): string };
}

/**
 * Decodes a file as people save it: UTF-8 with or without a byte-order mark, UTF-16 with one,
 * else Latin-1. The mark is dropped and line ends are kept.
 */
export function decode(bytes: Uint8Array): string {
  const { TextDecoder } = globalThis as unknown as HasDecoder;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder('utf-8', { fatal: !marked }).decode(bytes);
  } catch {
    // TextDecoder's 'latin1' is Windows-1252 in some runtimes and Latin-1 in others.
    return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
  }
}
