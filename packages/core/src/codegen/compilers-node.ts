// Loading these libraries takes longer than generating most parsers, so each waits until it is needed.
import { createRequire } from 'node:module';
import type { Program } from 'oxc-parser';
import type { transform } from 'sucrase';
import { LIMITS } from '../limits.js';

export interface Declarations {
  /** The `.d.ts` text. */
  readonly text: string;
  /** The line, from 0, and the column of each declaration whose type could not be told. */
  readonly untyped: readonly { readonly line: number; readonly column: number }[];
}

export interface Compilers {
  readonly transform: typeof transform;
  readonly declarations?: (text: string) => Declarations;
}

const require = createRequire(import.meta.url);

export function loadCompilers(): Compilers {
  return { transform: (require('sucrase') as typeof import('sucrase')).transform, declarations };
}

function declarations(module: string): Declarations {
  const oxc = require('oxc-transform') as typeof import('oxc-transform');
  const { code, errors } = oxc.isolatedDeclarationSync('module.ts', module);
  const untyped = errors.flatMap(({ message, labels: [label] }) => {
    if (!label || !message.startsWith('TS90')) return [];
    // These offsets count bytes.
    const lines = Buffer.from(module).toString('utf8', 0, label.start).split('\n');
    return { line: lines.length - 1, column: lines.at(-1)!.length };
  });
  return { text: code, untyped };
}

/** The syntax tree of TypeScript statements, unless they have a syntax error. */
export function parseScript(text: string): Program | undefined {
  const { parseSync } = require('oxc-parser') as typeof import('oxc-parser');
  const { program, errors } = parseSync('code.ts', text, { preserveParens: false });
  return errors.every(({ message }) => /'return' statement/.test(message)) ? program : undefined;
}

/** A stretch of a module. The line and the column count from 0, and the text ends with the line. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

export interface ScriptFault {
  readonly message: string;
  readonly places: readonly Place[];
}

/** The first few reasons for which a compiler or an engine would refuse a module. */
export function scriptFaults(module: string, extension: 'ts' | 'mjs' | 'cjs'): ScriptFault[] {
  const { parseSync } = require('oxc-parser') as typeof import('oxc-parser');
  const { errors } = parseSync(`module.${extension}`, module, { showSemanticErrors: true });
  return errors.slice(0, LIMITS.syntaxErrors).map(({ message, labels }) => ({
    message,
    places: labels.map(({ start, end }) => {
      const lines = module.slice(0, start).split('\n');
      const text = module.slice(start, end).split('\n', 1)[0]!;
      return { line: lines.length - 1, column: lines.at(-1)!.length, text };
    }),
  }));
}

/** The number of a terminal's columns that the text fills. */
export function displayWidth(text: string): number {
  return (require('string-width') as typeof import('string-width')).default(text);
}
