import { benchFile } from '../harness/paths.js';
import type { Workspace } from '../harness/workspace.js';
import { largeGrammar } from './grammar.js';
import { JSON_SHAPES, jsonText, type JsonShape } from './json.js';
import { readLanguage } from './language.js';
import { MistakeMaker } from './mistakes.js';
import { pl0Program } from './pl0.js';

export type LanguageName = 'json' | 'pl0';

/** A kind of text that parsers are timed on. */
export interface Workload {
  readonly name: string;
  readonly language: LanguageName;
  text(bytes: number, seed: number): string;
}

const jsonWorkload = (shape: JsonShape): Workload => ({
  name: `JSON ${shape}`,
  language: 'json',
  text: (bytes, seed) => jsonText(shape, bytes, seed),
});

export const JSON_WORKLOADS = JSON_SHAPES.map(jsonWorkload);
export const DENSE_JSON_WORKLOAD = jsonWorkload('short tokens');
export const PL0_WORKLOAD: Workload = {
  name: 'PL/0',
  language: 'pl0',
  text: (bytes, seed) => pl0Program(bytes, 'bytes', seed),
};
export const WORKLOADS = [...JSON_WORKLOADS, PL0_WORKLOAD];

export const SIZES = { '20 KB': 20e3, '2 MB': 2e6, '20 MB': 20e6 };
export type Size = keyof typeof SIZES;

export const grammarFile = (language: string, extension: string): string =>
  benchFile(`grammars/${language}.${extension}`);

/** Texts at the edges of each language, where a parser might save work by being lax. */
const EDGES: Record<LanguageName, readonly string[]> = {
  json: [
    ...['[01]', '[1.]', '[-]', '[1e]', '[-0.5E+3]', '[1,]', '{"a":1,}', '[1] 2', '[tru]', ' [ ] '],
    ...['["\\x"]', '["\\u12g4"]', '["\t"]', '["\\u00e9\\/é"]', '["a', '[1 @]', '{ "a" : { } }'],
  ],
  pl0: ['.', 'x := 1. x', 'x := 1', 'callx.', 'call end.', 'ifx := odd1.', 'x := @.', 'x : = 1.'],
};

/** The inputs of one run, as files in its workspace. */
export class Inputs {
  private readonly workspace: Workspace;
  readonly seed: number;

  constructor(workspace: Workspace, seed: number) {
    this.workspace = workspace;
    this.seed = seed;
  }

  /** A file that is made once, even if two checkouts are timed on it. */
  shared(name: string, content: () => string): string {
    return this.workspace.file(name, content);
  }

  text(workload: Workload, size: Size): string {
    const name = `${workload.name} ${size}`.replaceAll('/', '').replaceAll(' ', '-');
    return this.workspace.file(`${name}.txt`, () => workload.text(SIZES[size], this.seed));
  }

  pl0Lines(lines: number): string {
    return this.workspace.file(`lines-${lines}.pl0`, () => pl0Program(lines, 'lines', this.seed));
  }

  grammar(rules: number): string {
    return this.workspace.file(`rules-${rules}.ell`, () => largeGrammar(rules, this.seed));
  }

  /** Short texts, correct and faulty, on which all parsers of a language must agree. */
  probes(language: LanguageName): string[] {
    const maker = new MistakeMaker(readLanguage(grammarFile(language, 'ell')), this.seed);
    const correct = WORKLOADS.filter((workload) => workload.language === language).map((workload) =>
      workload.text(600, this.seed),
    );
    const changed = Array.from({ length: 60 }, () => maker.change(maker.random.pick(correct)));
    return [...correct, ...changed, ...EDGES[language]];
  }
}
