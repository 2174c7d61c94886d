import { matchEnd, patternEnd } from '../code/tokens.js';

// Forms from other notations that people write by habit. None of them is valid here.

export interface Habit {
  readonly end: number;
  readonly message: string;
  readonly hint: string;
}

/** A class with what follows it closely, as in `[a-z][a-z0-9]*`. */
const CLASSES = /(?:\[(?:\\.|[^\]\\\r\n]){1,200}\][*+?]?)+/y;
const RANGE = /(?:\.\.\.?|…|-)\s*(['"])(.)\1/uy;
const NOTHING = /[εϵλ](?!\p{L})/uy;

/** The habit that starts at `at`, if one does. */
export function habitAt(text: string, at: number, isInRules: boolean): Habit | undefined {
  switch (text[at]) {
    case '[':
      return characterClass(text, at);
    case '/':
      return isInRules ? slash(text, at) : undefined;
    case '+':
      if (text[at + 1] !== '=') return undefined;
      return {
        end: at + 2,
        message: "a label is followed by '=', not by '+='",
        hint: 'a label that can match more than once collects all its matches',
      };
    default:
      return range(text, at) ?? nothing(text, at);
  }
}

function characterClass(text: string, at: number): Habit | undefined {
  if (/[\s'"{(]/.test(text[at + 1] ?? ' ')) return undefined;
  const end = matchEnd(CLASSES, text, at);
  const written = text.slice(at, end);
  const inside = written.slice(1, written.indexOf(']'));
  const rest = inside.replace(/\w-\w/g, '');
  // `[else-part]` is an option with a hyphen in its name, and quotes or comments may hold anything.
  const hasRange = rest !== inside && !/[A-Za-z]{2}|["'{]|[(/]\*/.test(rest);
  if (!hasRange && !inside.startsWith('^')) return undefined;
  return {
    end,
    message: `${written} is a character class, which can stand only in a pattern`,
    hint: `after TOKEN, write  name /${written}/  and use the name in the rules; there, [ ] is an option`,
  };
}

function slash(text: string, at: number): Habit | undefined {
  if (text[at + 1] === '/' || text[at + 1] === '*') return undefined;
  const isPattern =
    /\S/.test(text[at + 1] ?? '') &&
    !/[\w'")\]]/.test(text[at - 1]!) &&
    patternEnd(text, at) !== undefined;
  if (isPattern) return undefined;
  return {
    end: at + 1,
    message: "alternatives are separated by '|', not by '/'",
    hint: "write  a | b  for a choice, and  '/'  for the character",
  };
}

function range(text: string, at: number): Habit | undefined {
  const end = matchEnd(RANGE, text, at);
  if (end === at || !/['"]\s*$/.test(text.slice(Math.max(0, at - 4), at))) return undefined;
  return {
    end,
    message: 'a range of characters can stand only in a pattern',
    hint: 'after TOKEN, write  letter /[a-z]/  or the like, and use the name in the rules',
  };
}

function nothing(text: string, at: number): Habit | undefined {
  if (matchEnd(NOTHING, text, at) === at) return undefined;
  return {
    end: at + 1,
    message: `an empty alternative is written as nothing, not as ${text[at]}`,
    hint: 'write  a : b | .  or  a : [ b ] .',
  };
}
