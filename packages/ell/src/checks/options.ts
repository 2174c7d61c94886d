import { describesScanner, error, type Diagnostic, type Grammar } from '@ellkit/core/internal';
import type { GenerateOptions, RecoveryKind } from '../options.js';
import { targetOf } from '../targets/index.js';
import { targetsWith } from './capabilities.js';

const NEEDS_SCANNER = 'needs a generated scanner, which a grammar gets from a pattern or %skip';

export function defaultRecovery(grammar: Grammar, options: GenerateOptions): RecoveryKind {
  return targetOf(options).prefersSearch(options) && describesScanner(grammar)
    ? 'search'
    : 'classic';
}

/** Why the options do not go together, or with the grammar. The command takes that for wrong usage. */
export function optionConflict(options: GenerateOptions, grammar?: Grammar): string | undefined {
  const target = targetOf(options);
  if (options.reentrant && !target.can('reentrant', options))
    return `--reentrant needs ${targetsWith('reentrant', 'or')}`;
  if (options.reentrant && grammar && !describesScanner(grammar))
    return `--reentrant ${NEEDS_SCANNER}`;
  if (options.tree && !target.can('tree', options))
    return `a syntax tree needs ${targetsWith('tree', 'or')}, or C with --reentrant`;
  if (!/^(?:[A-Za-z_]\w*)?$/.test(options.tokenPrefix ?? '')) {
    return `the prefix ${options.tokenPrefix} for token constants cannot start a name`;
  }
  if (options.recovery !== 'search') return undefined;
  if (!target.can('search', options)) return `search recovery needs ${targetsWith('search', 'or')}`;
  return grammar && !describesScanner(grammar) ? `search recovery ${NEEDS_SCANNER}` : undefined;
}

/** Module names that would clash with each other, with ell's other files, or with the language. */
export function checkModuleNames(grammar: Grammar, reserved: ReadonlySet<string>): Diagnostic[] {
  const { parser, scanner } = grammar;
  const [parserName, scannerName] = [parser?.name ?? 'Parser', scanner?.name ?? 'Scanner'];
  const clauses = [
    { clause: parser, others: [scannerName], isIdentifier: true },
    {
      clause: scanner,
      others: [`${parserName}Drv`, ...(parser?.name ? [] : [parserName])],
      isIdentifier: false,
    },
  ];
  return clauses.flatMap(({ clause, others, isIdentifier }) => {
    if (!clause?.name) return [];
    const { name, span } = clause;
    const hint = 'choose another name';
    if (isIdentifier && (reserved.has(name) || /^\d/.test(name))) {
      return error(span, `${name} cannot name a parser in the target language`, {
        code: 'invalid-parser-name',
        hint,
      });
    }
    // Many file systems ignore case.
    const twin = [...others, 'Errors', 'Position'].find(
      (other) => other.toLowerCase() === name.toLowerCase(),
    );
    return twin
      ? error(span, `${name} would clash with the module ${twin}`, {
          code: 'module-name-clash',
          hint,
        })
      : [];
  });
}
