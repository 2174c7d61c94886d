import { pathToFileURL } from 'node:url';
import type { SubjectAddress } from '../harness/subject.js';
import { grammarFile, WORKLOADS, type LanguageName } from '../inputs/files.js';
import { readLanguage } from '../inputs/language.js';
import { MistakeMaker } from '../inputs/mistakes.js';
import { generateWithEllkit } from '../parsers/generate.js';
import type { EllkitParser } from '../subjects/generated.js';
import type { Bench } from './group.js';

/** Correct texts of a language, with the means to spoil them and the parsers that recover. */
export interface Corpus {
  readonly name: string;
  readonly texts: readonly string[];
  readonly maker: MistakeMaker;
  accepts(text: string): boolean;
  readonly search: SubjectAddress;
  readonly classic: SubjectAddress;
  readonly chevrotain: SubjectAddress;
}

/** Of the candidates, only those that the grammar accepts are kept. */
export async function corpusOf(
  { workspace, inputs }: Bench,
  name: string,
  grammar: string,
  candidates: readonly string[],
): Promise<Corpus> {
  const ell = (recovery: string): SubjectAddress & { parser: string } => ({
    name: recovery,
    module: 'generated',
    factory: 'repairer',
    parser: generateWithEllkit(workspace, 'ell', grammar, ['--recovery', recovery]),
  });
  const classic = ell('classic');
  const { parse } = (await import(pathToFileURL(classic.parser).href)) as EllkitParser;
  const accepts = (text: string): boolean => parse(text).errors.length === 0;
  const texts = candidates.filter(accepts);
  if (texts.length === 0) throw new Error(`${grammar} accepts none of the ${name} texts`);
  return {
    name,
    texts,
    maker: new MistakeMaker(readLanguage(grammar), inputs.seed),
    accepts,
    search: ell('search'),
    classic,
    chevrotain: {
      name: 'Chevrotain',
      module: 'chevrotain-recovery',
      factory: 'repairer',
      argument: grammar,
    },
  };
}

const TEXTS_OF_A_KIND = 40;
const TEXT_BYTES = 4000;

export function generatedCorpus(
  bench: Bench,
  name: string,
  language: LanguageName,
): Promise<Corpus> {
  const texts = WORKLOADS.filter((workload) => workload.language === language).flatMap((workload) =>
    Array.from({ length: TEXTS_OF_A_KIND }, (_, index) =>
      workload.text(TEXT_BYTES, bench.inputs.seed + index),
    ),
  );
  return corpusOf(bench, name, grammarFile(language, 'ell'), texts);
}
