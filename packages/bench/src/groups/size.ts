import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { benchFile } from '../harness/paths.js';
import { generateWithEllkit } from '../parsers/generate.js';
import { JSON_VALUE_GRAMMAR } from '../parsers/javascript.js';
import { figure, kilobytes } from '../report/rows.js';
import type { Group } from './group.js';

/** The bytes that a web page downloads for some exports of a module. */
export function shippedSize(module: string, name: string): number {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${name} } from ${JSON.stringify(module)};`,
      resolveDir: benchFile('.'),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    legalComments: 'none',
    external: ['node:*'],
    write: false,
    logLevel: 'silent',
  });
  return gzipSync(outputFiles.map(({ text }) => text).join(''), { level: 9 }).length;
}

export const size: Group = {
  name: 'size',
  title: 'Size of a parser',
  async measure({ workspace }) {
    const ours = shippedSize(generateWithEllkit(workspace, 'ell', JSON_VALUE_GRAMMAR), 'parse');
    const theirs = shippedSize(
      benchFile('src/subjects/chevrotain-json-value.ts'),
      'JsonValueParser',
    );
    const row = {
      measure: 'JSON with recovery, minified and gzipped',
      ours: kilobytes(ours),
      beside: `Chevrotain: ${kilobytes(theirs)}`,
      result: `${figure((100 * ours) / theirs)}% of the size`,
    };
    return { rows: [row] };
  },
};
