// What the commands after `->` make of a lexer rule's match.
import { error, nearestName, warning, type Diagnostic, type Span } from '@ellkit/core/internal';
import type { Assembly } from './assemble.js';
import type { Rule, Word } from './syntax.js';

export interface ModeChange {
  readonly kind: 'push' | 'goto' | 'pop';
  /** Missing for the default mode. */
  readonly mode?: string;
  readonly span: Span;
}

export interface Outcome {
  /** A hidden token is on a channel that the parser does not read. */
  readonly kind: 'token' | 'hidden' | 'skip' | 'more';
  readonly type: Word;
  readonly changes: readonly ModeChange[];
}

const BARE = ['skip', 'more', 'popMode'];
const WITH_ARGUMENT = ['type', 'channel', 'mode', 'pushMode'];

/** Returns the function that reads a rule's commands. */
export function commandReader(
  { files, lexerRules }: Assembly,
  diagnostics: Diagnostic[],
): (rule: Rule) => Outcome {
  const textsOf = (words: readonly Word[]): string[] => [...new Set(words.map(({ text }) => text))];
  const modes = ['DEFAULT_MODE', ...textsOf(files.flatMap((file) => file.modes))];
  const channels = [
    'DEFAULT_TOKEN_CHANNEL',
    'HIDDEN',
    ...textsOf(files.flatMap((file) => file.channels)),
  ];
  const types = textsOf([
    ...files.flatMap((file) => file.tokens),
    ...lexerRules.flatMap(({ isFragment, name }) => (isFragment ? [] : name)),
  ]);
  const refuse = ({ span }: Word, message: string, hint?: string): void => {
    diagnostics.push(error(span, message, { code: 'invalid-lexer-command', hint }));
  };
  const check = (word: Word, what: string, known: readonly string[]): void => {
    if (known.includes(word.text)) return;
    const meant = nearestName(word.text, known);
    refuse(word, `there is no ${what} named ${word.text}`, meant && `did you mean ${meant}?`);
  };

  return ({ name: own, alternatives, isFragment }) => {
    const commands = alternatives.flatMap((each) => each.commands);
    const changes: ModeChange[] = [];
    let kind: Outcome['kind'] = 'token';
    let type = own;
    let channel: Word | undefined;
    if (commands[0] && isFragment) {
      const details = {
        code: 'ignored-lexer-command',
        hint: 'move it to the rules that use this one',
      };
      diagnostics.push(warning(commands[0].name.span, "a fragment's command never runs", details));
    } else if (commands[0] && alternatives.length > 1) {
      const hint = 'put parentheses around the alternatives';
      refuse(commands[0].name, 'a rule with a command has a single alternative', hint);
    }
    for (const { name, argument } of commands) {
      const { span } = name;
      // ANTLR also takes `Skip` for `skip`.
      const text = name.text[0]!.toLowerCase() + name.text.slice(1);
      if (!BARE.includes(text) && !WITH_ARGUMENT.includes(text))
        check(name, 'command', [...BARE, ...WITH_ARGUMENT]);
      else if (BARE.includes(text) !== !argument)
        refuse(name, `${text} takes ${argument ? 'no' : 'an'} argument`);
      else if (text === 'skip' || text === 'more') kind = text;
      else if (!argument) changes.push({ kind: 'pop', span });
      else if (text === 'type') {
        check(argument, 'token', types);
        [kind, type] = ['token', argument];
      } else if (text === 'channel') {
        if (!/^\d/.test(argument.text)) check(argument, 'channel', channels);
        channel = /^0+$/.test(argument.text) || argument.text === channels[0] ? undefined : name;
      } else {
        const mode = (/^\d/.test(argument.text) && modes[Number(argument.text)]) || argument.text;
        check({ ...argument, text: mode }, 'mode', modes);
        const target = mode === modes[0] ? undefined : mode;
        changes.push({
          kind: text === 'mode' ? 'goto' : 'push',
          mode: target,
          span: argument.span,
        });
      }
    }
    if (channel && kind === 'more') {
      const details = {
        code: 'ignored-lexer-command',
        hint: 'move it to the rule that ends the token',
      };
      diagnostics.push(warning(channel.span, 'a channel has no effect beside more', details));
    }
    return { kind: channel && kind === 'token' ? 'hidden' : kind, type, changes };
  };
}
