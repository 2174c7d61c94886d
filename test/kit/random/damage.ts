import fc from 'fast-check';

/** `text` with up to `most` small stretches replaced, each by nothing or by one of the pieces. */
export function damaged(text, pieces, most) {
  const change = fc.tuple(fc.nat(text.length), fc.nat(3), fc.constantFrom('', '', '', ...pieces));
  return fc
    .array(change, { maxLength: most })
    .map((changes) =>
      changes.reduce(
        (old, [at, cut, piece]) => old.slice(0, at) + piece + old.slice(at + cut),
        text,
      ),
    );
}
