// Quick fixes for the diagnostics whose message or hint names one cure.
import {
  displayReference,
  lineAt,
  withLineEndsOf,
  type Diagnostic,
  type Grammar,
  type Span,
} from '@ellkit/core/internal';
import type { Change, Fix } from '../quick-fix.js';

export function fixesFor(fault: Diagnostic, grammar: Grammar): Fix[] {
  const { offset, end, message, hint = '' } = fault;
  const { text } = grammar.source;
  const written = text.slice(offset, end);
  const fixes: Fix[] = [];
  const offer = (title: string, ...changes: Change[]): void => {
    if (changes.length > 0) fixes.push({ title, changes });
  };

  const meant =
    /^did you mean (.+?)\?(?: |$)/.exec(hint) ??
    /^write (\w+0);/.exec(hint) ??
    /^to repeat them, write {2}(?!\( … )(.+)/.exec(hint) ??
    /its value, write {2}(\S+ :?=) /.exec(hint) ??
    /^the keyword is (\w+)/.exec(message) ??
    /by '(.)', not by '/.exec(message);
  if (meant) offer(`Change to ${meant[1]}`, { start: offset, end, text: meant[1]! });
  if (hint.startsWith('a rule ends with a dot'))
    offer('Change to .', { start: offset, end, text: '.' });

  const missing = /^missing '(\.)'|^expected '([)\]])' but|^expected '(:)' after/.exec(message);
  const mark = missing?.slice(1).join('');
  if (mark) {
    const at = text.slice(0, offset).trimEnd().length;
    offer(`Insert '${mark}'`, { start: at, end: at, text: ` ${mark}` });
  }

  const directive = /\badd (%\w+) after TOKEN|^add {2}(%.+)/.exec(hint)?.slice(1).join('');
  if (directive) offer(`Add ${directive}`, ...declaring(directive, grammar));
  if (hint.includes('write a rule for it')) {
    const rule = withLineEndsOf(text, `${/[\r\n]$/.test(text) ? '' : '\n'}\n${written} : .\n`);
    offer(`Add a rule for ${written}`, { start: text.length, end: text.length, text: rule });
  }
  if (hint.includes('declare it after TOKEN'))
    offer(`Declare ${written} as a terminal`, ...declaring(written, grammar));

  if (message.startsWith('an empty alternative is written as nothing'))
    offer(`Remove ${written}`, { start: offset, end, text: '' });
  if (/^unreachable-(?:rule|terminal)$/.test(fault.code ?? '') && hint.includes('remove it'))
    offer(`Remove ${written}`, ...definitionsAt(offset, grammar).map(removing));
  return fixes;
}

/** Adds a line after `TOKEN`. At the front it is in the default mode, whatever `%mode`s follow. */
function declaring(declaration: string, { source, sections }: Grammar): Change[] {
  const keyword = /\(\*[^]*?\*\)|\/\*[^]*?\*\/|\b(TOKEN)\b/g;
  keyword.lastIndex = sections.findLast(({ code }) => code)?.code?.span.end ?? 0;
  const found = [...source.text.matchAll(keyword)].find((match) => match[1]);
  if (!found) return [];
  const at = found.index + found[0].length;
  const lineEnds = /^[ \t]*[\r\n]/.test(source.text.slice(at));
  const text = withLineEndsOf(source.text, `${lineEnds ? '\n  ' : ' '}${declaration}`);
  return [{ start: at, end: at, text }];
}

/** All rules or declarations of the symbol that is defined at `offset`. */
function definitionsAt(offset: number, { rules, declarations }: Grammar): Span[] {
  const all = [
    ...declarations.flatMap((each) => (each.kind === 'token' ? each : [])),
    ...rules.map(({ name, span }) => ({ symbol: name, span })),
  ].map(({ symbol, span }) => ({ name: displayReference(symbol), span }));
  const name = all.find(({ span }) => span.start === offset)?.name;
  return all.filter((each) => each.name === name).map(({ span }) => span);
}

/** It takes the lines with it if nothing else is on them. */
function removing({ source, start, end }: Span): Change {
  const lineStart = lineAt(source, start).start;
  const rest = /^[ \t]*(?:\r\n?|\n|$)/.exec(source.text.slice(end));
  return rest && source.text.slice(lineStart, start).trim() === ''
    ? { start: lineStart, end: end + rest[0].length, text: '' }
    : { start, end, text: '' };
}
