// Built like the JSON parser that parse-that ships, around `dispatch` on the first character.
// That one cannot serve as it is: it accepts text after the value, and control characters.
import { dispatch, Parser, ParserState, regex, string } from '@mkbabb/parse-that';
import { regexSpan, sepBySpan, stringSpan, type Span } from '@mkbabb/parse-that';
import type { Subject } from '../harness/subject.js';
import { digest } from './digest.js';
import { NUMBER, STRING, stringValue } from './json-tokens.js';

const comma = string(',').trim();
const colon = string(':').trim();

/** Its span combinators copy no text and collect no lists. */
function spanParser(): Parser<Span> {
  const list = (open: string, item: Parser<Span>, close: string): Parser<Span> =>
    sepBySpan(item, comma).trim().wrap(string(open), string(close));
  const text = regexSpan(STRING);
  const number = regexSpan(NUMBER);
  const value: Parser<Span> = dispatch({
    '{': Parser.lazy(() => list('{', text.next(colon).next(value), '}')),
    '[': Parser.lazy(() => list('[', value, ']')),
    '"': text,
    '-': number,
    '0-9': number,
    t: stringSpan('true'),
    f: stringSpan('false'),
    n: stringSpan('null'),
  });
  return value.trim();
}

function toObject(members: readonly [unknown, unknown][]): unknown {
  const object: Record<string, unknown> = {};
  for (const member of members) object[member[0] as string] = member[1];
  return object;
}

function valueParser(): Parser<unknown> {
  const list = <Item>(open: string, item: Parser<Item>, close: string): Parser<Item[]> =>
    item.sepBy(comma).trim().wrap(string(open), string(close));
  const text = regex(STRING).map<unknown>(stringValue);
  const number = regex(NUMBER).map(Number);
  const value: Parser<unknown> = dispatch({
    '{': Parser.lazy(() => list('{', text.skip(colon).then(value), '}').map(toObject)),
    '[': Parser.lazy(() => list('[', value, ']')),
    '"': text,
    '-': number,
    '0-9': number,
    t: string('true').map(() => true),
    f: string('false').map(() => false),
    n: string('null').map(() => null),
  } as Record<string, Parser<unknown>>);
  return value.trim();
}

function subject<Value>(parser: Parser<Value>): Subject<ParserState> {
  return {
    // What `parser.parse` does, without printing its errors.
    run(text) {
      parser.reset();
      const state = new ParserState(text);
      parser.parser(state);
      return state.isError || state.offset < text.length ? undefined : state;
    },
  };
}

export const recogniser = (): Subject<ParserState> => subject(spanParser());

export const valueBuilder = (): Subject<ParserState> => ({
  ...subject(valueParser()),
  describe: ({ value }) => digest(value),
});
