// Adapters for the parsers that ell, floyd, Peggy and Jison generate.
import type { Subject } from '../harness/subject.js';
import { digest } from './digest.js';

interface Edit {
  readonly kind: 'insert' | 'delete';
}

type Tree = { readonly children: readonly Tree[] } | { readonly token: string };

interface Parsed {
  readonly value: unknown;
  readonly tree: Tree;
  readonly errors: readonly { readonly edits: readonly Edit[] }[];
}

export interface EllkitParser {
  parse(text: string, options?: { maxErrors?: number }): Parsed;
}

/** What recovery made of a text. */
export interface Recovery {
  readonly errors: number;
  /** The real tokens that it dropped. */
  readonly deleted: number;
}

export function recogniser({ parse }: EllkitParser): Subject<Parsed> {
  return {
    run(text) {
      const parsed = parse(text);
      return parsed.errors.length === 0 ? parsed : undefined;
    },
  };
}

export function valueBuilder(parser: EllkitParser): Subject<Parsed> {
  return { ...recogniser(parser), describe: ({ value }) => digest(value) };
}

function countLeaves(tree: Tree): number {
  return 'token' in tree ? 1 : tree.children.reduce((sum, child) => sum + countLeaves(child), 0);
}

export function treeBuilder(parser: EllkitParser): Subject<Parsed> {
  return { ...recogniser(parser), describe: ({ tree }) => countLeaves(tree) };
}

export function repairer({ parse }: EllkitParser): Subject<Parsed> {
  return {
    run: (text) => parse(text, { maxErrors: Number.MAX_SAFE_INTEGER }),
    describe: ({ errors }): Recovery => ({
      errors: errors.length,
      deleted: errors.flatMap(({ edits }) => edits).filter(({ kind }) => kind === 'delete').length,
    }),
  };
}

/** Repairs each text of a JSON array. Two releases may repair differently, so it says nothing of how. */
export function batchRepairer(parser: EllkitParser): Subject<Parsed[]> {
  let texts: string[] | undefined;
  return {
    run: (all) => (texts ??= JSON.parse(all) as string[]).map((text) => parser.parse(text)),
  };
}

/** For Peggy and Jison, which reject a text by throwing. */
export function throwingRecogniser({ parse }: { parse(text: string): unknown }): Subject<true> {
  return {
    run(text) {
      try {
        parse(text);
        return true;
      } catch {
        return undefined;
      }
    },
  };
}
